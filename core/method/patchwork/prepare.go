package patchwork

import (
	"context"
	"image"

	"impasto/core/internal/colour"
	"impasto/core/internal/job"
	"impasto/core/internal/material"
	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
)

// begin prepares the pictures, divides the photo and sows the seeds.
func begin(ctx context.Context, j *job.Job) (w *work, err error) {
	w = &work{job: j, zoom: newZoom(j.Photo().Rect.Size(), j.Size), byBrightness: j.Settings.Choice("match") == "brightness"}
	l := newLayout(w.largestSpacing(j.Settings.Integer("piece"), j.Photo().Rect.Size()), j.Settings.Integer("levels"))
	if w.photo, err = j.Resized(ctx, j.Photo(), w.plan); err != nil {
		return nil, err
	}
	area := image.Rectangle{Max: material.Size(j.Painting().Rect.Size(), w.plan.X*w.plan.Y, 2*l.side(0))}
	if w.painting, err = w.paintingAt(ctx, area.Inset(-l.margin()), area.Max); err != nil {
		return nil, err
	}
	w.stock, _ = job.Keep(j, job.Key("patchwork stock", j.Painting().ID, area, l, w.byBrightness), func() (tile.Shared[*stock], error) {
		return tile.Share(newStock(l, w.painting, area)), nil
	})

	photo := raster.Pad(w.photo, l.cover(w.plan).Inset(-l.overlap/2))
	if w.byBrightness {
		photo = colour.Greys(photo)
	}
	photo = colour.LabPicture(photo)
	distances, _ := job.Keep(j, job.Key("patchwork edges", j.Photo().ID, w.plan, photo.Rect, w.byBrightness), func() (raster.Plane[uint16], error) {
		return edgeDistances(photo), nil
	})
	adapt(photo, w.stock.Value().tones, j.Settings.Number("adapt"))
	seeds := seedsOf(j, l, w.plan, area.Max)
	w.quilt = divide(l, photo, distances, j.Settings.Number("epsilon"), seeds)
	w.sow(seeds, distances)
	w.wear = newWear(area.Max)
	if !w.byBrightness {
		photo = nil
	}
	w.pattern = tile.Share(photo)
	if j.Watcher.Overlay != nil {
		j.Watcher.Overlay(w.quadtree(w.plan))
	}
	return w, nil
}

// paintingAt returns the pixels that pieces are cut from: the painting at a size, padded to bounds.
func (w *work) paintingAt(ctx context.Context, bounds image.Rectangle, size image.Point) (*image.NRGBA, error) {
	painting, err := material.Resized(ctx, w.job, size)
	if err != nil {
		return nil, err
	}
	if w.byBrightness {
		painting = colour.Greys(painting)
	}
	return raster.Pad(painting, bounds), nil
}
