package faithful

import (
	"context"
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/method/paint/internal/look"
)

const (
	// bristles is how much of the painting's finest marks a much enlarged stroke gets. More looks gritty.
	bristles = 0.9
	// photoEdges is how much of the photo's detail beyond the canvas's size comes back, at the default detail.
	photoEdges = 0.4
)

// Draw resizes the picture, and adds what an enlarged one lacks.
func (c composition) Draw(ctx context.Context, out look.Delivery) error {
	j := c.Job
	if out.CoversAll() && c.SizeAt(c.Finest) == j.Size {
		_, err := c.finished(ctx, j.Deliver)
		return err
	}
	picture, err := c.finished(ctx, nil)
	if err != nil {
		return err
	}
	if raster.Area(j.Size) <= raster.Area(picture.Rect.Size()) {
		return out.Run(ctx, c.Surface(func(area image.Rectangle) look.Layer { return resized{raster.ViewOf(picture, j.Size, area)} }))
	}
	band := finestBandOf(j, c.Paintings)
	surface := c.Surface(func(area image.Rectangle) look.Layer {
		small := raster.ViewOf(c.Photo, j.Size, area)
		return enlarged{
			raster.ViewOf(picture, j.Size, area), small,
			newGrain(band, &c.solution[c.Finest].Field, small.Scale, area), c.parameters("").scaled(photoEdges),
		}
	})
	surface.ReadsPhoto = true
	return out.Run(ctx, surface)
}

type resized struct{ picture raster.View }

func (l resized) Draw(area image.Rectangle, _ *image.NRGBA) *image.NRGBA { return l.picture.At(area) }

type enlarged struct {
	// small is the photo at the canvas's size.
	picture, small raster.View
	grain          grain
	edges          float64
}

var _, _ = scheduler.Register[resized](), scheduler.Register[enlarged]()

func (l enlarged) Draw(area image.Rectangle, photo *image.NRGBA) *image.NRGBA {
	paint, factor := l.picture.At(area), float64(l.small.Scale.To.X)/float64(l.small.Scale.From.X)
	l.grain.add(paint, bristles*(1-1/factor))
	raster.MixEvenly(paint, photo, l.small.At(area), l.edges)
	return paint
}
