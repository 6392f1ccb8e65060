// Package analysis measures a photo or a painting as a whole, before anything is painted.
package analysis

import (
	"context"
	"image"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
)

const (
	// SketchScale is how many times smaller the copies are on which whole pictures are measured.
	SketchScale = 4
	// FlowStep is the side in pixels of the squares that share one direction.
	FlowStep = 16
	// surroundWidth is the blur that a shape's tone is compared with, in long sides of the photo.
	surroundWidth = 0.02
	// flowWidth is how far a form sets the direction of plain areas around it, in long sides.
	// With less they swirl more.
	flowWidth = 0.05
)

// A Photo is what is made of the photo before a painting is looked at.
type Photo struct {
	// Tiles are the photo itself, with the halo that a goal needs.
	Tiles scheduler.Picture
	// Surround is a grey blur, at half the sketch's size.
	Sketch, Surround *image.NRGBA
	// Flow has the direction of the nearest large forms.
	Flow synth.Map[synth.Direction]
}

// OfPhoto sends a photo to the workers, and measures it there.
func OfPhoto(ctx context.Context, pool *scheduler.Pool, photo *image.NRGBA) (p Photo, err error) {
	p.Tiles = scheduler.Scatter(photo, synth.GoalHalo)
	if p.Sketch, err = p.Tiles.Shrink(ctx, pool, sketchSize(p.Tiles.Size)); err != nil {
		return p, err
	}
	found, err := formsOp.Call(ctx, pool, p.Sketch)
	p.Surround, p.Flow = found.surround, found.flow
	return p, err
}

func sketchSize(size image.Point) image.Point { return raster.Times(size, 1.0/SketchScale) }

func sketchOf(p *image.NRGBA) *image.NRGBA { return raster.Resize(p, sketchSize(p.Rect.Size())) }

type forms struct {
	surround *image.NRGBA
	flow     synth.Map[synth.Direction]
}

var formsOp = scheduler.Define("analysis.photo", func(sketch *image.NRGBA) forms {
	small := colour.Greys(raster.Resize(sketch, raster.Times(sketch.Rect.Size(), 0.5)))
	long := float64(max(small.Rect.Dx(), small.Rect.Dy()))
	// Even a faint direction is better than a scribble.
	directions := Forms(raster.Blur(small, 1.5), 1+int(flowWidth*long/FormStep), 0.02)
	return forms{raster.Blur(small, surroundWidth*long), synth.Map[synth.Direction]{Plane: directions, Step: FlowStep}}
})

// FormStep is the side in pixels of the squares that [Forms] gives a direction.
const FormStep = FlowStep / (2 * SketchScale)

// Forms returns the direction of the forms within a radius of each square, or else of those further off. One whose
// coherence is faint counts by half.
func Forms(p *image.NRGBA, radius int, faint float64) raster.Plane[synth.Direction] {
	near := orientation.Measure(p, FormStep).Smoothed(radius)
	field := near.Plus(0.05, near.Smoothed(4*radius)).Field().Cells
	directions := raster.NewPlane[synth.Direction](field.Rect)
	for i, v := range field.Pix {
		directions.Pix[i] = synth.DirectionOf(v, 1/(v.Coherence()+faint))
	}
	return directions
}
