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
	// liftReach keeps light shapes short of the painting's white, where brushwork would be clipped away.
	liftReach = 0.7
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

// A lift lightens where the photo is lighter than its surround, and darkens where it is darker.
type lift struct {
	// surround is a grey blur of the photo, of any size.
	surround *image.NRGBA
	// Differences of up to floor levels are left alone.
	gain, floor float64
	// No tone is lifted more than reach of its way to the darkest or the lightest of a gamut.
	reach float64
	gamut gamut
}

// liftToRelief returns the lift that gives the photo, in a palette, about the relief that a painting's asks for.
func liftToRelief(seen study, colours palette, g gamut, painting float64) lift {
	l, mapped := lift{surround: seen.surround, gain: 1, reach: liftReach, gamut: g}, colours.apply(seen.sketch)
	raster.SetAlpha(mapped, 255)
	without := reliefOf(mapped)
	l.apply(mapped, seen.sketch, mapped.Rect.Max)
	l.gain = max(leastLift, min(mostLift, (float64(reliefGoal*painting)-without)/max(0.01, reliefOf(mapped)-without)))
	return l
}

// apply lifts dst, and leaves it opaque. Its bounds are those of a part of the photo as scaled to a size.
func (l lift) apply(dst, photo *image.NRGBA, size image.Point) {
	var change [512]int32
	for d := range int32(256) {
		excess := max(0, float64(d)-l.floor)
		change[256+d] = int32(math.Round(l.gain * excess * liftKnee / (liftKnee + excess)))
		change[256-d] = -change[256+d]
	}
	var up, down [256]int32 // by tone
	for tone := range 256 {
		up[tone] = int32(l.reach * float64(int(l.gamut.lightest.tone())-tone))
		down[tone] = int32(l.reach * float64(int(l.gamut.darkest.tone())-tone))
	}
	surround := viewOf(l.surround, size, dst.Rect).at(dst.Rect)
	for y := dst.Rect.Min.Y; y < dst.Rect.Max.Y; y++ {
		row, own, around := raster.Words(dst, y), raster.Words(photo, y), raster.Words(surround, y)
		for x, pixel := range row {
			d := change[(256+toneOf(own[x])-int(around[x]&255))&511]
			tone := toneOf(pixel)
			d = max(down[tone], min(up[tone], d))
			r, g, b := int32(pixel&255)+d, int32(pixel>>8&255)+d, int32(pixel>>16&255)+d
			if uint32(r|g|b) > 255 {
				r, g, b = max(0, min(255, r)), max(0, min(255, g)), max(0, min(255, b))
			}
			row[x] = uint32(r|g<<8|b<<16) | opaque
		}
	}
}
