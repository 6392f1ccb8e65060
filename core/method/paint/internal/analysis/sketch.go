package analysis

import (
	"image"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/pixel/raster"
	"impasto/core/method/paint/internal/steer"
)

const (
	// SketchScale is how many times smaller the copies are on which whole pictures are measured.
	SketchScale = 4
	// FlowStep is the side in pixels of the squares that share one direction.
	FlowStep = 16
)

// SketchSize returns the size of a picture's sketch.
func SketchSize(size image.Point) image.Point { return raster.Times(size, 1.0/SketchScale) }

// SketchOf returns the small copy of a picture that its broad shapes are measured on.
func SketchOf(p *image.NRGBA) *image.NRGBA { return raster.Resize(p, SketchSize(p.Rect.Size())) }

// FormStep is the side in pixels of the squares that [Forms] gives a direction.
const FormStep = FlowStep / (2 * SketchScale)

// Forms returns the direction of the forms within a radius of each square, or else of those further off. One whose
// coherence is faint counts by half.
func Forms(p *image.NRGBA, radius int, faint float64) raster.Plane[steer.Direction] {
	near := orientation.Measure(p, FormStep).Smoothed(radius)
	field := near.Plus(0.05, near.Smoothed(4*radius)).Field().Cells
	directions := raster.NewPlane[steer.Direction](field.Rect)
	for i, v := range field.Pix {
		directions.Pix[i] = steer.DirectionOf(v, 1/(v.Coherence()+faint))
	}
	return directions
}
