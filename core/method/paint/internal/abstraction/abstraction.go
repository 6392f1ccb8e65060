// Package abstraction simplifies a photo as a painter sees it: smooth along its lines, with its shapes standing out
// from their surround and its main contours drawn.
package abstraction

import (
	"context"
	"image"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/method/paint/internal/analysis"
	"impasto/core/method/paint/internal/steer"
)

// cell is the side in pixels of the squares that share a direction, a surround and a gain.
const cell = 4

const (
	// softness is the blur that takes the photo's own grain away, in pixels. With less, the paint copies it.
	softness = 0.75
	// flowReach is how far a form sets the direction of plain areas around it, in steps of the flow.
	flowReach = 3
	// flowFaint is the coherence at which a direction counts by half.
	flowFaint = 0.05
)

// An Abstraction is a simplified photo. It suits a photo of some 500 pixels a side.
type Abstraction struct {
	// Picture has the strength of its outlines in its alpha.
	Picture *image.NRGBA
	// Shapes are samples of its colours that favour the places where there are shapes.
	Shapes []colourmap.Colour
	// Flow has the direction of the nearest large forms.
	Flow    steer.Map[steer.Direction]
	Balance Balance
}

// Of simplifies a photo. The frames of one shot share the first one's balance; with the zero value it is measured.
func Of(ctx context.Context, pool *scheduler.Pool, photo *image.NRGBA, b Balance) (Abstraction, error) {
	return op.Call(ctx, pool, task{photo, b})
}

type task struct {
	photo   *image.NRGBA
	balance Balance
}

var op = scheduler.Define("abstraction", func(t task) Abstraction {
	a := raster.NewArena()
	defer a.Free()
	whole := image.Rect(0, 0, raster.RoundUp(t.photo.Rect.Dx(), 2*cell), raster.RoundUp(t.photo.Rect.Dy(), 2*cell))
	soft := raster.Blur(a.Pad(t.photo, whole.Inset(-streak)), softness)
	half := raster.Halve(raster.Crop(soft, whole))
	lines := orientation.Measure(half, cell/2).Smoothed(1)
	field := lines.Field().Cells

	picture := smoothAlong(a, soft, &field)
	tones := tonesOf(picture)
	shapes := measure(&tones, lines, &field)
	if t.balance == (Balance{}) {
		t.balance = shapes.balance()
	}
	shapes.relieve(picture, &tones, outlines(&tones, &field, &shapes.contour, t.balance.contour), t.balance)
	picture = raster.Crop(picture, t.photo.Rect)
	forms := analysis.Forms(raster.Halve(half), flowReach, flowFaint)
	return Abstraction{picture, shapes.sample(picture, t.balance), steer.Map[steer.Direction]{Plane: forms, Step: analysis.FormStep * cell}, t.balance}
})
