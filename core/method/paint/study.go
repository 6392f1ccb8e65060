package paint

import (
	"image"

	"impasto/core/internal/colour"
	"impasto/core/internal/flow"
	"impasto/core/internal/raster"
)

const (
	// sketchScale is how many times smaller the copies are on which whole pictures are measured.
	sketchScale = 4
	// surroundWidth is the blur that a shape's tone is compared with, in long sides of the photo.
	surroundWidth = 0.02
	// driftWidth is how far a form sets the direction of plain areas around it, in long sides.
	// With less they swirl more.
	driftWidth = 0.05
)

// A study is what is made of the photo before a painting is looked at.
type study struct {
	// surround is a grey blur, at half the sketch's size.
	sketch, surround *image.NRGBA
	care             raster.Plane[uint8]
	// drift has the direction of the nearest large forms, for each square of wayStep pixels.
	drift raster.Plane[direction]
}

func newStudy(photo *image.NRGBA) study {
	sketch := sketchOf(photo)
	small := colour.Greys(raster.Resize(sketch, raster.Times(sketch.Rect.Size(), 0.5)))
	long := float64(max(small.Rect.Dx(), small.Rect.Dy()))
	return study{sketch, raster.Blur(small, surroundWidth*long), careOf(sketch), driftOf(raster.Blur(small, 1.5), long)}
}

func sketchOf(p *image.NRGBA) *image.NRGBA {
	return raster.Resize(p, raster.Times(p.Rect.Size(), 1.0/sketchScale))
}

func driftOf(small *image.NRGBA, long float64) raster.Plane[direction] {
	const step = wayStep / (2 * sketchScale)
	radius := 1 + int(driftWidth*long/step)
	near := flow.Measure(small, step).Smoothed(radius)
	field := near.Plus(0.05, near.Smoothed(4*radius)).Field().Cells
	drift := raster.NewPlane[direction](field.Rect)
	for i, v := range field.Pix {
		drift.Pix[i] = directionOf(v, 1/(v.Coherence()+0.02)) // Even a faint direction is better than a scribble.
	}
	return drift
}
