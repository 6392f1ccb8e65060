package faithful

import (
	"context"
	"image"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
	"impasto/core/method/paint/internal/analysis"
	"impasto/core/method/paint/internal/steer"
)

const (
	// surroundWidth is the blur that a shape's tone is compared with, in long sides of the photo.
	surroundWidth = 0.02
	// flowWidth is how far a form sets the direction of plain areas around it, in long sides.
	// With less they swirl more.
	flowWidth = 0.05
)

// A measuredPhoto is what is made of the photo before a painting is looked at.
type measuredPhoto struct {
	// Tiles are the photo itself, with the halo that a goal needs.
	Tiles scheduler.Picture
	// Surround is a grey blur, at half the sketch's size.
	Sketch, Surround *image.NRGBA
	// Skin says where there may be faces.
	Skin steer.Map[uint8]
	// Flow has the direction of the nearest large forms.
	Flow steer.Map[steer.Direction]
}

// measurePhoto sends a photo to the workers, and measures it there.
func measurePhoto(ctx context.Context, pool *scheduler.Pool, photo *image.NRGBA) (p measuredPhoto, err error) {
	p.Tiles = scheduler.Scatter(photo, synth.GoalHalo)
	if p.Sketch, err = p.Tiles.Shrink(ctx, pool, analysis.SketchSize(p.Tiles.Size)); err != nil {
		return p, err
	}
	found, err := formsOp.Call(ctx, pool, p.Sketch)
	if p.Surround, p.Flow = found.surround, found.flow; err != nil {
		return p, err
	}
	p.Skin.Step = analysis.SketchScale
	p.Skin.Plane, err = skinOp.Call(ctx, pool, p.Sketch)
	return p, err
}

type forms struct {
	surround *image.NRGBA
	flow     steer.Map[steer.Direction]
}

var formsOp = scheduler.Define("faithful.forms", func(sketch *image.NRGBA) forms {
	small := colour.Greys(raster.Resize(sketch, raster.Times(sketch.Rect.Size(), 0.5)))
	long := float64(max(small.Rect.Dx(), small.Rect.Dy()))
	// Even a faint direction is better than a scribble.
	directions := analysis.Forms(raster.Blur(small, 1.5), 1+int(flowWidth*long/analysis.FormStep), 0.02)
	return forms{raster.Blur(small, surroundWidth*long), steer.Map[steer.Direction]{Plane: directions, Step: analysis.FlowStep}}
})
