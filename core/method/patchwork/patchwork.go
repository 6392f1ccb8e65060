// Package patchwork rebuilds a photo from whole pieces of a painting, after Nishiyama, Ichino,
// Nakamura and Kanoh, "画像修復の概念を導入した事例参照型非写実的画像合成" (example-based
// non-photorealistic rendering with the ideas of inpainting).
package patchwork

import (
	"context"
	"image"

	"impasto/core/internal/colour"
	"impasto/core/internal/job"
	"impasto/core/internal/raster"
	"impasto/core/internal/swatch"
	"impasto/core/tile"
)

// Method is the patchwork method.
var Method = job.Method{Spec: spec, Paint: paint}

const (
	// planPixels is the largest plan. A larger result has the same pieces, two or three times as large.
	planPixels = 1_600_000
	sewSide    = 256
)

// paint is Fig. 3.
func paint(ctx context.Context, j *job.Job) error {
	w, err := begin(ctx, j)
	if err != nil {
		return err
	}
	for level := range w.levels {
		if err := w.fill(ctx, level); err != nil {
			return err
		}
	}
	if err := w.fill(ctx, everyLevel); err != nil {
		return err
	}
	if j.Watcher.Overlay != nil {
		j.Watcher.Overlay(w.origins(w.size, w.stock.Value().area.Max))
	}
	return w.sew(ctx)
}

// A work is a patchwork in the making. Pieces are chosen on a plan, which is the result reduced by
// a whole factor.
type work struct {
	*quilt
	job  *job.Job
	size image.Point // of the plan
	zoom int
	// byBrightness says that only the painting's light and dark is laid.
	byBrightness bool

	photo, painting *image.NRGBA // at the plan's scale
	stock           tile.Shared[*stock]
	pattern         tile.Shared[*image.NRGBA]
	wear            wear
	// laid counts the cells that have been filled or revisited.
	laid int
}

// begin prepares the pictures, divides the photo and sows the seeds.
func begin(ctx context.Context, j *job.Job) (w *work, err error) {
	l := newLayout(j.Settings.Integer("piece"), j.Settings.Integer("levels"))
	w = &work{job: j, zoom: 1, byBrightness: j.Settings.Choice("match") == "brightness"}
	for j.Size.X*j.Size.Y > planPixels*w.zoom*w.zoom {
		w.zoom++
	}
	w.size = j.Size.Add(image.Pt(w.zoom-1, w.zoom-1)).Div(w.zoom)
	if w.photo, err = j.Resized(ctx, j.Photo(), w.size); err != nil {
		return nil, err
	}
	area := image.Rectangle{Max: swatch.Size(j.Painting().Rect.Size(), w.size.X*w.size.Y, 2*l.side(0))}
	if w.painting, err = w.paintingAt(ctx, area.Max, l.margin()); err != nil {
		return nil, err
	}
	w.stock, _ = job.Keep(j, job.Key("patchwork stock", j.Painting().ID, area, l, w.byBrightness), func() (tile.Shared[*stock], error) {
		return tile.Share(newStock(l, w.painting, area, j.Painting().NRGBA)), nil
	})

	photo := raster.Pad(w.photo, l.cover(w.size).Inset(-l.overlap/2))
	if w.byBrightness {
		photo = colour.Greys(photo)
	}
	photo = colour.LabPicture(photo)
	distances, _ := job.Keep(j, job.Key("patchwork edges", j.Photo().ID, w.size, photo.Rect, w.byBrightness), func() (raster.Plane[uint16], error) {
		return edgeDistances(photo), nil
	})
	adapt(photo, w.stock.Value().tones, j.Settings.Number("adapt"))
	seeds := seedsOf(j, l, w.size, area.Max)
	w.quilt = divide(l, photo, distances, j.Settings.Number("epsilon"), seeds)
	w.sow(seeds, distances)
	w.wear = newWear(area.Max)
	if !w.byBrightness {
		photo = nil
	}
	w.pattern = tile.Share(photo)
	if j.Watcher.Overlay != nil {
		j.Watcher.Overlay(w.quadtree(w.size))
	}
	return w, nil
}

// paintingAt returns the pixels that pieces are cut from, with a margin.
func (w *work) paintingAt(ctx context.Context, size image.Point, margin int) (*image.NRGBA, error) {
	painting, err := swatch.Resized(ctx, w.job, size)
	if err != nil {
		return nil, err
	}
	if w.byBrightness {
		painting = colour.Greys(painting)
	}
	return raster.Pad(painting, painting.Rect.Inset(-margin)), nil
}

// fill gives every square of a level its piece (§3.3), wave by wave.
func (w *work) fill(ctx context.Context, level int) error {
	task := blockTask{stock: w.stock, pattern: w.pattern, weights: weightsFor(w.job.Settings, w.stock.Value()), dice: w.job.Dice.At(level, 0), level: level}
	for _, wave := range w.waves(level) {
		task.wear = w.wear.clone()
		err := blockOp.Run(ctx, w.job.Pool, len(wave), func(i int) blockTask {
			task.block, task.quilt = wave[i], quilt{w.layout, w.cells.Crop(wave[i].Inset(-1))}
			return task
		}, func(_ int, r blockResult) {
			w.cells.Paste(r.cells)
			w.wear.merge(task.wear, r.wear)
			w.show(r.cells.Rect, level)
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// show reports a block that has had a pass: its pieces so far, unsewn, on the photo.
func (w *work) show(block image.Rectangle, level int) {
	const choosing = 0.8 // of all the work
	w.laid += block.Dx() * block.Dy()
	w.job.Report(choosing * float64(w.laid) / float64((w.levels+1)*len(w.cells.Pix)))
	area := image.Rectangle{Min: block.Min.Mul(w.unit()), Max: block.Max.Mul(w.unit())}.Intersect(w.photo.Rect)
	if w.job.Watcher.Frame == nil || level == everyLevel {
		return
	}
	part := raster.Pad(w.photo, area)
	w.lay(part, w.painting, w.squares(block), 1)
	if w.byBrightness {
		tint(part, raster.Crop(w.photo, area))
	}
	w.job.Show(w.size, part)
}

// sew draws the result at its own size.
func (w *work) sew(ctx context.Context) error {
	j := w.job
	painting, err := w.paintingAt(ctx, w.stock.Value().area.Max.Mul(w.zoom), w.margin()*w.zoom)
	if err != nil {
		return err
	}
	var photo *image.NRGBA
	if w.byBrightness {
		if photo, err = j.Resized(ctx, j.Photo(), j.Size); err != nil {
			return err
		}
	}
	task := sewTask{painting: tile.Share(painting), zoom: w.zoom}
	largest := w.largest * w.zoom
	tiles := tile.Grid(image.Rectangle{Max: j.Size}, sewSide/w.largest*largest, 0)
	return sewOp.Run(ctx, j.Pool, len(tiles), func(i int) sewTask {
		task.area = tiles[i]
		near := image.Rectangle{Min: task.area.Min.Div(largest), Max: task.area.Max.Div(largest)}.Inset(-1)
		task.quilt = quilt{w.layout, w.cells.Crop(image.Rectangle{Min: near.Min.Mul(w.span(0)), Max: near.Max.Mul(w.span(0))})}
		if photo != nil {
			task.photo = raster.Crop(photo, task.area)
		}
		return task
	}, func(_ int, part *image.NRGBA) { j.Deliver(part) })
}
