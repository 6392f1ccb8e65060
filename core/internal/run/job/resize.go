package job

import (
	"context"
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// resizeSide is the side of a resizing task's tile in the larger of its two pictures.
const resizeSide = 512

type resizeTask struct {
	source *image.NRGBA
	scale  raster.Scale
	area   image.Rectangle
}

var resizeOp = scheduler.Define("resize", func(t resizeTask) *image.NRGBA { return t.scale.Apply(t.source, t.area) })

// ResizeTiles resamples a picture on the pool and passes on the tiles of one grid as they finish.
func (j *Job) ResizeTiles(ctx context.Context, source *image.NRGBA, size image.Point, done func(*image.NRGBA)) error {
	scale := raster.Scale{From: source.Rect.Size(), To: size}
	side := max(16, min(resizeSide, resizeSide*size.X/scale.From.X))
	tiles := scheduler.Grid(image.Rectangle{Max: size}, side, 0)
	return resizeOp.Run(ctx, j.Pool, len(tiles), func(i int) resizeTask {
		return resizeTask{raster.Crop(source, scale.Footprint(tiles[i])), scale, tiles[i]}
	}, func(_ int, part *image.NRGBA) { done(part) })
}

// Resize resamples a picture on the pool. One that has the size already is returned as it is.
func (j *Job) Resize(ctx context.Context, source *image.NRGBA, size image.Point) (*image.NRGBA, error) {
	if source.Rect.Size() == size {
		return source, nil
	}
	resized := image.NewNRGBA(image.Rectangle{Max: size})
	return resized, j.ResizeTiles(ctx, source, size, func(part *image.NRGBA) { raster.Copy(resized, part) })
}

// Resized is Resize for an input, kept for later jobs. The result is read-only.
func (j *Job) Resized(ctx context.Context, p Picture, size image.Point) (*image.NRGBA, error) {
	if p.Rect.Size() == size {
		return p.NRGBA, nil
	}
	return Keep(j, Key("resized", p.ID, size), func() (*image.NRGBA, error) { return j.Resize(ctx, p.NRGBA, size) })
}

// Solid is Resized for an input whose transparent parts must not count. Those are clear black, and the rest is opaque.
func (j *Job) Solid(ctx context.Context, p Picture, size image.Point) (*image.NRGBA, error) {
	if raster.Opaque(p.NRGBA) {
		return j.Resized(ctx, p, size)
	}
	// Clearing comes first too, or resizing would bleed hidden colours into the visible part.
	resized, err := j.Resize(ctx, raster.Cleared(p.NRGBA, 128), size)
	if err != nil {
		return nil, err
	}
	return raster.Cleared(resized, 250), nil
}
