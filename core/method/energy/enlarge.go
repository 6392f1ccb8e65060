package energy

import (
	"context"
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
)

// enlargeSide is the side of an enlarging task's tile.
const enlargeSide = 512

// enlarge delivers a result past the method's limit. The patches' share of Eq. 7 is enlarged, but
// the photo's comes from the photo at full size, so that an α of 0 still gives the photo.
func enlarge(ctx context.Context, j *job.Job, small *image.NRGBA) error {
	photo := j.Photo()
	coarse, err := j.Resized(ctx, photo, small.Rect.Size())
	if err != nil {
		return err
	}
	patch := j.Settings.Number("patch")
	task := enlargeTask{
		up: raster.Scale{From: small.Rect.Size(), To: j.Size}, fit: raster.Scale{From: photo.Rect.Size(), To: j.Size},
		share: 1 / (1 + float64(j.Settings.Number("alpha")*patch*patch)),
	}
	tiles := scheduler.Grid(image.Rectangle{Max: j.Size}, enlargeSide, 0)
	return enlargeOp.Run(ctx, j.Pool, len(tiles), func(i int) enlargeTask {
		footprint := task.up.Footprint(tiles[i])
		task.area, task.output, task.coarse = tiles[i], raster.Crop(small, footprint), raster.Crop(coarse, footprint)
		task.photo = raster.Crop(photo.NRGBA, task.fit.Footprint(tiles[i]))
		return task
	}, func(_ int, part *image.NRGBA) { j.Deliver(part) })
}

type enlargeTask struct {
	area image.Rectangle
	// up leads to the result from output and from the coarse photo, and fit from the photo itself.
	output, coarse, photo *image.NRGBA
	up, fit               raster.Scale
	// share is 1/(1 + αN).
	share float64
}

var enlargeOp = scheduler.Define("energy.enlarge", func(t enlargeTask) *image.NRGBA {
	part := t.up.Apply(t.output, t.area)
	raster.MixEvenly(part, t.fit.Apply(t.photo, t.area), t.up.Apply(t.coarse, t.area), t.share)
	return part
})
