package energy

import (
	"bytes"
	"context"
	"image"
	"math"

	"impasto/core/internal/job"
	"impasto/core/internal/kernel"
	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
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
		share: uint8(math.Round(kernel.UnitGain / (1 + float64(j.Settings.Number("alpha")*patch*patch)))),
	}
	tiles := tile.Grid(image.Rectangle{Max: j.Size}, enlargeSide, 0)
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
	// share is 1/(1 + αN), as the kernel's gain.
	share uint8
}

var enlargeOp = tile.Define("energy.enlarge", func(t enlargeTask) *image.NRGBA {
	part, gain := t.up.Apply(t.output, t.area), kernel.Rows{Pix: bytes.Repeat([]byte{t.share}, 4*t.area.Dx())}
	fine, coarse := t.fit.Apply(t.photo, t.area), t.up.Apply(t.coarse, t.area)
	kernel.Mix(raster.Rows(part), raster.Rows(fine), raster.Rows(coarse), gain, 0, t.area.Size())
	return part
})
