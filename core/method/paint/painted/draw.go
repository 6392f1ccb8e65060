package painted

import (
	"context"
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/method/paint/internal/base"
	"impasto/core/method/paint/internal/look"
	"impasto/core/method/paint/internal/render"
)

// Draw draws the field from the paintings' own files.
func (c composition) Draw(ctx context.Context, out look.Delivery) error {
	j := c.Job
	renderer, err := c.Renderer(ctx)
	if err != nil {
		return err
	}
	var wash *image.NRGBA
	if colours := j.Settings.Number("colours"); c.Paintings.Drawn && colours > 0 {
		wash = base.Wash(raster.Resize(c.Photo, raster.Times(c.Size, 0.5)), colours)
	}
	return out.Run(ctx, c.Surface(func(area image.Rectangle) look.Layer {
		return layer{renderer.Part(&c.field, j.Size, area), raster.ViewOf(wash, j.Size, area)}
	}))
}

// A layer is a rendering under any wash.
type layer struct {
	rendering *render.Rendering
	wash      raster.View
}

var _ = scheduler.Register[layer]()

func (l layer) Draw(image.Rectangle, *image.NRGBA) *image.NRGBA {
	paint := l.rendering.Draw()
	base.Add(paint, l.wash)
	return paint
}
