package brushed

import (
	"context"
	"image"
	"math"

	"impasto/core/internal/brush"
	"impasto/core/internal/measure/feature"
	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/method/paint/internal/analysis"
	"impasto/core/method/paint/internal/steer"
)

// sheetZoom is how many times larger than the usual canvas the sheet of the whole photo is.
const sheetZoom = 1.25

// A subject is what is measured of the photo alone.
type subject struct {
	// size is the photo's on the sheet, which pads it.
	size image.Point
	structure
	features
}

// features are in pixels of the canvas.
type features struct {
	forms    steer.Map[steer.Direction]
	contours []feature.Contour
	spots    []feature.Spot
}

// A contour has at least shortestContour points, and a spot faintestSpot levels of contrast.
const shortestContour, faintestSpot = 9, 22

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

func (m *materials) measure(ctx context.Context) (subject, error) {
	j := m.Job
	size := raster.Times(m.Size, sheetZoom/m.unit())
	if j.Draft {
		size = raster.Times(m.Size, sheetZoom)
	}
	return job.Keep(j, job.Key("brushed", j.Photo().ID, m.Size, size), func() (s subject, err error) {
		s.size = size
		err = job.Overlap(func() (err error) {
			whole := image.Rect(0, 0, raster.RoundUp(size.X, brush.SheetUnit), raster.RoundUp(size.Y, brush.SheetUnit))
			photo := raster.Pad(raster.Reduce(j.Photo().NRGBA, size), whole)
			raster.SetAlpha(photo, 255)
			s.structure, err = structureOp.Call(ctx, j.Pool, photo)
			s.photo = photo
			return err
		}, func() (err error) {
			s.features, err = featuresOp.Call(ctx, j.Pool, m.Photo)
			return err
		})
		return s, err
	})
}

var featuresOp = scheduler.Define("brushed.features", func(photo *image.NRGBA) features {
	forms := analysis.Forms(raster.Reduce(photo, raster.Times(photo.Rect.Size(), 0.25)), 3, 0.05)
	return features{
		steer.Map[steer.Direction]{Plane: forms, Step: 4 * analysis.FormStep},
		feature.Contours(photo, shortestContour), feature.Spots(photo, 4, faintestSpot),
	}
})

var structureOp = scheduler.Define("brushed.structure", func(photo *image.NRGBA) structure {
	s := structureOf(photo)
	s.photo = nil // The caller has it.
	return s
})

func structureOf(photo *image.NRGBA) structure {
	half := raster.Halve(photo)
	fine := orientation.Measure(raster.Blur(photo, 0.7), brush.CellSide)
	edges := orientation.Measure(raster.Blur(half, 1.2), brush.CellSide/2)
	shapes := edges.Smoothed(1)
	wide, near, clutter := shapes.Smoothed(5), fine.Smoothed(1), fine.Smoothed(6)
	s := structure{photo: photo, broad: shapes.Plus(0.25, wide).Plus(0.5, near).Field(), fine: fine.Plus(0.7, near).Plus(0.05, shapes).Field()}
	s.broad.Step, s.contrasts = brush.CellSide, raster.NewPlane[contrast](s.fine.Cells.Rect)
	for i := range s.contrasts.Pix {
		x, y := i%s.contrasts.Stride, i/s.contrasts.Stride
		s.contrasts.Pix[i] = contrast{float32(math.Sqrt(near.Energy(x, y))), float32(math.Sqrt(float64(0.7*edges.Energy(x, y))+float64(0.3*shapes.Energy(x, y))) / 2), float32(math.Sqrt(clutter.Energy(x, y)))}
	}
	return s
}

// contrastAt returns that of the whole photo's sheet at a place of the canvas.
func (c *composition) contrastAt(at vec) contrast {
	scale := float64(c.subject.size.X) / float64(brush.CellSide*c.Size.X)
	return c.subject.contrasts.Nearest(int(at.X*scale), int(at.Y*scale))
}
