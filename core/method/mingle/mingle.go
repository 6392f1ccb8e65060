// Package mingle weaves two pictures into one, pixel by pixel, after Gary R. Greenfield,
// "Combining Abstract Images using Texture Transfer". The paper's source is the painting, and its
// destination the photo.
package mingle

import (
	"context"
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
)

// Method is the mingle method.
var Method = job.Method{Spec: spec, Paint: paint}

// paint runs the paper's scan as a wavefront, and delivers each band of rows when its last tile is done.
func paint(ctx context.Context, j *job.Job) error {
	s, err := newSource(j)
	if err != nil {
		return err
	}
	photo, err := j.Resized(ctx, j.Photo(), j.Size)
	if err != nil {
		return err
	}
	task := scanTask{rules: rulesOf(j), source: s.indices}
	origins := raster.NewPlane[int32](photo.Rect)
	for _, wave := range waves(j.Size) {
		err := scanOp.Run(ctx, j.Pool, len(wave), func(i int) scanTask {
			around := wave[i].bounds(j.Size).Inset(-1)
			soFar := origins.Crop(around) // Its corners belong to other tiles of the wave.
			task.tile, task.photo, task.origins = wave[i], raster.Crop(photo, around), soFar.Clone()
			return task
		}, func(i int, scanned raster.Plane[int32]) {
			wave[i].paste(&origins, &scanned)
			if t := wave[i]; t.endsBand(j.Size) {
				j.Deliver(s.pixels(origins.Crop(image.Rect(0, t.top, j.Size.X, t.bottom))))
				j.Report(float64(t.bottom) / float64(j.Size.Y))
			}
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func rulesOf(j *job.Job) rules {
	r := rules{
		sourceWeight:      j.Settings.Integer("source-weight"),
		destinationWeight: j.Settings.Integer("destination-weight"),
		random:            uint64(j.Settings.Number("random") * certain),
		grey:              j.Settings.Switch("grey"),
		rng:               j.Random,
		size:              j.Size,
	}
	if j.Settings.Switch("reverse") {
		r.sourceWeight, r.destinationWeight = r.destinationWeight, r.sourceWeight
	}
	return r
}

// A scanTask transfers the pixels of one tile.
type scanTask struct {
	rules
	source scheduler.Shared[raster.Plane[index]]
	tile   slant
	// photo and origins cover the tile and one pixel around it.
	photo   *image.NRGBA
	origins raster.Plane[int32]
}

var scanOp = scheduler.Define("mingle.scan", func(t scanTask) raster.Plane[int32] {
	s := scanner{rules: t.rules, source: t.source.Value(), destination: indices(t.photo, t.grey), origins: t.origins.Clone()}
	for y := t.tile.top; y < t.tile.bottom; y++ {
		from, to := t.tile.row(y, t.size.X)
		s.scan(y, from, to)
	}
	return s.origins
})
