package colourmap

import (
	"image"
	"math"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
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

// Relief returns the root mean square of a sketch's fine shapes in tone, where it is opaque.
func Relief(sketch *image.NRGBA) float64 {
	soft, sum, n := raster.AllWords(raster.Blur(sketch, 1.5)), 0, 1
	for i, pixel := range raster.AllWords(sketch) {
		if soft[i] >= raster.Solid {
			d := colour.Tone(pixel) - colour.Tone(soft[i])
			sum, n = sum+d*d, n+1
		}
	}
	return math.Sqrt(float64(sum) / float64(n))
}

// A Lift lightens where the photo is lighter than its surround, and darkens where it is darker.
type Lift struct {
	// Surround is a grey blur of the photo, of any size.
	Surround *image.NRGBA
	// Differences of up to Floor levels are left alone.
	Gain, Floor float64
	// No tone is lifted more than Reach of its way to the darkest or the lightest of a gamut.
	Reach float64
	Gamut Gamut
}

// LiftToRelief returns the lift that gives a photo's sketch, once recoloured, about the relief that a painting's asks for.
func LiftToRelief(sketch, surround *image.NRGBA, colours Table, g Gamut, painting float64) Lift {
	l, mapped := Lift{Surround: surround, Gain: 1, Reach: liftReach, Gamut: g}, colours.Apply(sketch)
	raster.SetAlpha(mapped, 255)
	without := Relief(mapped)
	l.apply(mapped, sketch, mapped.Rect.Max)
	l.Gain = max(leastLift, min(mostLift, (float64(reliefGoal*painting)-without)/max(0.01, Relief(mapped)-without)))
	return l
}

// apply lifts dst, and leaves it opaque. Its bounds are those of a part of the photo as scaled to a size.
func (l Lift) apply(dst, photo *image.NRGBA, size image.Point) {
	var change [512]int32
	for d := range int32(256) {
		excess := max(0, float64(d)-l.Floor)
		change[256+d] = int32(math.Round(l.Gain * excess * liftKnee / (liftKnee + excess)))
		change[256-d] = -change[256+d]
	}
	var up, down [256]int32 // by tone
	for tone := range 256 {
		up[tone] = int32(l.Reach * float64(int(l.Gamut.lightest.tone())-tone))
		down[tone] = int32(l.Reach * float64(int(l.Gamut.darkest.tone())-tone))
	}
	surround := raster.ViewOf(l.Surround, size, dst.Rect).At(dst.Rect)
	for y := dst.Rect.Min.Y; y < dst.Rect.Max.Y; y++ {
		row, own, around := raster.Words(dst, y), raster.Words(photo, y), raster.Words(surround, y)
		for x, pixel := range row {
			d := change[(256+colour.Tone(own[x])-int(around[x]&255))&511]
			tone := colour.Tone(pixel)
			d = max(down[tone], min(up[tone], d))
			r, g, b := int32(pixel&255)+d, int32(pixel>>8&255)+d, int32(pixel>>16&255)+d
			if uint32(r|g|b) > 255 {
				r, g, b = max(0, min(255, r)), max(0, min(255, g)), max(0, min(255, b))
			}
			row[x] = uint32(r|g<<8|b<<16) | raster.Solid
		}
	}
}
