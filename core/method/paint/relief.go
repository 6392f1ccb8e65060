package paint

import (
	"image"
	"math"

	"impasto/core/internal/colour"
	"impasto/core/internal/raster"
)

const (
	// A painter exaggerates light against dark, so the photo's shapes are lifted from their surround
	// until their relief is reliefGoal times the painting's. More keeps the subject clearer, and draws
	// halos around it.
	reliefGoal = 1.45
	leastLift  = 0.2
	mostLift   = 3.0
	// liftKnee is the difference in tone that is lifted by half, so that strong edges get no halo.
	liftKnee = 30
)

// reliefOf returns the root mean square of a sketch's fine shapes in tone, where it is opaque.
func reliefOf(sketch *image.NRGBA) float64 {
	soft, sum, n := raster.AllWords(raster.Blur(sketch, 1.5)), 0, 1
	for i, pixel := range raster.AllWords(sketch) {
		if soft[i] >= opaque {
			d := toneOf(pixel) - toneOf(soft[i])
			sum, n = sum+d*d, n+1
		}
	}
	return math.Sqrt(float64(sum) / float64(n))
}

func toneOf(pixel uint32) int { return int(colour.Luma(colour.Channels(pixel))) }

// liftGain returns the lift that gives a sketch of the photo about the wanted relief.
func liftGain(sketch, surround *image.NRGBA, colours palette, painting float64) float64 {
	mapped := colours.apply(sketch)
	raster.SetAlpha(mapped, 255)
	without := reliefOf(mapped)
	lift(mapped, sketch, surround, 1)
	return max(leastLift, min(mostLift, (float64(reliefGoal*painting)-without)/max(0.01, reliefOf(mapped)-without)))
}

// lift lightens dst where the photo is lighter than its surround and darkens it where it is darker.
// It leaves dst opaque. All three have the same bounds.
func lift(dst, photo, surround *image.NRGBA, gain float64) {
	var change [512]int32
	for i := range change {
		d := float64(i - 256)
		change[i] = int32(math.Round(gain * d * liftKnee / (liftKnee + math.Abs(d))))
	}
	for y := dst.Rect.Min.Y; y < dst.Rect.Max.Y; y++ {
		row, own, around := raster.Words(dst, y), raster.Words(photo, y), raster.Words(surround, y)
		for x, pixel := range row {
			d := change[(256+toneOf(own[x])-int(around[x]&255))&511]
			r, g, b := int32(pixel&255)+d, int32(pixel>>8&255)+d, int32(pixel>>16&255)+d
			if uint32(r|g|b) > 255 {
				r, g, b = max(0, min(255, r)), max(0, min(255, g)), max(0, min(255, b))
			}
			row[x] = uint32(r|g<<8|b<<16) | opaque
		}
	}
}
