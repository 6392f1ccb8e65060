// Package patchwork rebuilds a photo from whole pieces of a painting, after Nishiyama, Ichino,
// Nakamura and Kanoh, "画像修復の概念を導入した事例参照型非写実的画像合成" (example-based
// non-photorealistic rendering with the ideas of inpainting).
package patchwork

import (
	"context"
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
)

// Method is the patchwork method.
var Method = job.Method{Spec: spec, Paint: paint}

// paint is Fig. 3.
func paint(ctx context.Context, j *job.Job) error {
	w, err := prepare(ctx, j) // §3.2
	if err != nil {
		return err
	}
	for level := range w.levels {
		if err := w.fill(ctx, level); err != nil { // §3.3 and §3.4
			return err
		}
	}
	if err := w.fill(ctx, everyLevel); err != nil { // Each square chooses again.
		return err
	}
	if j.Watcher.Overlay != nil {
		j.Watcher.Overlay(w.origins(w.plan, w.painting.size))
	}
	return w.stitch(ctx)
}

// A work is a patchwork in the making.
type work struct {
	*quilt
	job *job.Job
	zoom
	// byBrightness says that only the painting's light and dark is laid.
	byBrightness bool

	photo    *image.NRGBA // at the plan's scale
	painting painting
	pattern  scheduler.Shared[*image.NRGBA]
	usage    usage
	// laid counts the cells that have been filled or revisited.
	laid int
}

// fill gives every square of a level its piece (§3.3), wave by wave.
func (w *work) fill(ctx context.Context, level int) error {
	task := blockTask{
		source: w.painting.source, pattern: w.pattern, weights: weightsFor(w.job.Settings, &w.painting.tones, w.painting.size),
		rng: w.job.Random.At(level, 0), level: level,
	}
	if level != everyLevel {
		task.index = w.painting.indices[level]
	}
	for _, wave := range w.waves(level) {
		task.usage = w.usage.clone()
		err := blockOp.Run(ctx, w.job.Pool, len(wave), func(i int) blockTask {
			task.block, task.quilt = wave[i], quilt{w.layout, w.cells.Crop(wave[i].Inset(-1))}
			return task
		}, func(_ int, r blockResult) {
			w.cells.Paste(r.cells)
			w.usage.merge(task.usage, r.usage)
			w.show(r.cells.Rect, level)
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// show reports a block that has had a pass: its pieces so far, without their seams, on the photo. The
// levels between the first and the last pass too quickly to be worth their frames.
func (w *work) show(block image.Rectangle, level int) {
	const choosing = 0.8 // of all the work
	w.laid += block.Dx() * block.Dy()
	w.job.Report(choosing * float64(w.laid) / float64((w.levels+1)*len(w.cells.Pix)))
	area := image.Rectangle{Min: block.Min.Mul(w.unit()), Max: block.Max.Mul(w.unit())}.Intersect(w.photo.Rect)
	if w.job.Watcher.Frame == nil || level != 0 && level != w.levels-1 {
		return
	}
	arena := raster.NewArena()
	defer arena.Free()
	part := arena.Pad(w.photo, area)
	w.lay(part, w.painting.pixels.Value(), w.squares(block), zoom{w.plan, w.plan})
	if w.byBrightness {
		tint(part, raster.Crop(w.photo, area))
	}
	w.job.Show(w.plan, part)
}
