package brushed

import (
	"context"
	"image"
	"math"

	"impasto/core/internal/brush"
	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/method/paint/internal/analysis"
	"impasto/core/method/paint/internal/steer"
)

// sheetZoom is how many times larger than the usual canvas the sheet of the whole photo is.
const sheetZoom = 1.5

// A subject is what is measured of the photo alone.
type subject struct {
	// size is the photo's on the sheet, which pads it.
	size image.Point
	structure
	forms steer.Map[steer.Direction]
}

// A structure is a part of the photo as a sheet has it, with the lines and the contrast of each cell.
type structure struct {
	photo       *image.NRGBA
	broad, fine orientation.Field
	contrasts   raster.Plane[contrast]
}

// A contrast has gradients, in levels a pixel.
type contrast struct {
	// fine is that of the cell, shapes that of the larger shapes near it, and clutter the fine one of its wider surround.
	fine, shapes, clutter float32
}

func (c *composition) measure(ctx context.Context) (subject, error) {
	j := c.Job
	size := raster.Times(c.Size, sheetZoom/c.unit())
	if j.Draft {
		size = raster.Times(c.Size, sheetZoom)
	}
	return job.Keep(j, job.Key("brushed", j.Photo().ID, c.Size, size), func() (s subject, err error) {
		s.size = size
		photo := raster.Reduce(j.Photo().NRGBA, size)
		s.structure, err = structureOp.Call(ctx, j.Pool, raster.Pad(photo, image.Rect(0, 0, raster.RoundUp(size.X, brush.SheetUnit), raster.RoundUp(size.Y, brush.SheetUnit))))
		small := raster.Reduce(c.Photo, raster.Times(c.Size, 0.25))
		s.forms = steer.Map[steer.Direction]{Plane: analysis.Forms(small, 3, 0.05), Step: 4 * analysis.FormStep}
		return s, err
	})
}

var structureOp = scheduler.Define("brushed.structure", structureOf)

func structureOf(photo *image.NRGBA) structure {
	raster.SetAlpha(photo, 255)
	half := raster.Halve(photo)
	fine := orientation.Measure(raster.Blur(photo, 0.7), brush.CellSide)
	edges := orientation.Measure(raster.Blur(half, 1.2), brush.CellSide/2)
	shapes := edges.Smoothed(1)
	wide, near, clutter := shapes.Smoothed(5), fine.Smoothed(1), fine.Smoothed(6)
	s := structure{photo: photo, broad: shapes.Plus(0.25, wide).Plus(0.5, near).Field(), fine: fine.Plus(0.7, near).Plus(0.05, shapes).Field()}
	s.broad.Step, s.contrasts = brush.CellSide, raster.NewPlane[contrast](s.fine.Cells.Rect)
	for i := range s.contrasts.Pix {
		x, y := i%s.contrasts.Stride, i/s.contrasts.Stride
		s.contrasts.Pix[i] = contrast{float32(math.Sqrt(near.Energy(x, y))), float32(math.Sqrt(0.7*edges.Energy(x, y)+0.3*shapes.Energy(x, y)) / 2), float32(math.Sqrt(clutter.Energy(x, y)))}
	}
	return s
}

// cells returns the tolerances of a sheet with no faces.
func (s *structure) cells(variety float64) raster.Plane[brush.Cell] {
	cells := raster.NewPlane[brush.Cell](s.contrasts.Rect)
	for i, c := range s.contrasts.Pix {
		plain := exact.Ramp(float64(c.shapes), T("shapesBy", 2.6), T("shapesFrom", 0.9))
		broad := T("broad", 12) + T("bclutter", 0.6)*float64(c.clutter) + plain*(T("plainTol", 16)+T("plainVar", 2.5)*variety)
		fine := T("fine", 14) + T("clutter", 3)*float64(c.clutter) + plain*60
		cells.Pix[i] = brush.Cell{Broad: uint8(exact.Lesser(254, broad)), Fine: uint8(exact.Lesser(254, fine))}
	}
	return cells
}
