package grow

import (
	"context"
	"image"
	"slices"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
)

// resizeTiles resamples a picture and passes on the tiles of one grid. One that wraps stays seamless: it is
// resampled as the middle of nine copies.
func resizeTiles(ctx context.Context, j *job.Job, p *image.NRGBA, size image.Point, wrap bool, done func(*image.NRGBA)) error {
	if !wrap {
		return j.ResizeTiles(ctx, p, size, done)
	}
	scale := raster.Scale{From: p.Rect.Max.Mul(3), To: size.Mul(3)}
	for _, area := range scheduler.Grid(image.Rectangle{Max: size}, scheduler.Side, 0) {
		if err := ctx.Err(); err != nil {
			return err
		}
		around := image.NewNRGBA(scale.Footprint(area.Add(size)))
		for i := range 3 * 3 {
			raster.Copy(around, raster.Moved(p, image.Pt(i%3*p.Rect.Dx(), i/3*p.Rect.Dy())))
		}
		done(raster.Moved(scale.Apply(around, area.Add(size)), area.Min))
	}
	return nil
}

// halved returns a picture, if there is one, at half its size. What touches a hole is a hole.
func halved(p *image.NRGBA) *image.NRGBA {
	if p == nil {
		return nil
	}
	return raster.Cleared(raster.Halve(raster.Pad(p, image.Rectangle{Max: raster.Halved(p.Rect, 1).Max.Mul(2)})), 255)
}

func mirrored(p *image.NRGBA) *image.NRGBA {
	out := raster.Pad(p, p.Rect)
	for y := range p.Rect.Dy() {
		slices.Reverse(raster.Words(out, y))
	}
	return out
}
