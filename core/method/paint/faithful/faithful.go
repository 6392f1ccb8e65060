// Package faithful is the look that keeps every shape of the photo, by blending some of each of its bands into the
// paint. It extends the energy method of Tsunematsu et al. (2016).
package faithful

import (
	"context"
	"image"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/synth"
	"impasto/core/method/paint/internal/base"
	"impasto/core/method/paint/internal/canvas"
	"impasto/core/method/paint/internal/look"
	"impasto/core/recipe"
)

var (
	limits   = canvas.Limits{Size: canvasSize, OnePainting: 2_100_000, AllPaintings: 3_200_000, StopsEarly: true, Resize: resample}
	sourcing = canvas.Sourcing{Poses: []synth.Pose{{Angle: 1.05}, {Angle: -1.05}}, Drawings: thinLines{}, Filter: withoutUnderpainting}
)

func resample(ctx context.Context, j *job.Job, p *image.NRGBA, size image.Point) (*image.NRGBA, error) {
	return j.Resize(ctx, p, size)
}

// canvasSize keeps a photo's size up to 2.1 megapixels. The brushwork has no finer shapes to offer than
// 1280 pixels across hold, or a megapixel.
func canvasSize(_ canvas.Limits, j *job.Job) image.Point {
	photo := j.Photo().Rect.Size()
	if raster.Area(photo) <= 2_100_000 {
		return photo
	}
	return raster.WithArea(photo, max(1_000_000, raster.Area(raster.WithLongSide(photo, 1280))))
}

// A composition is a solution, and once that is finished its picture at the finest level.
type composition struct {
	*canvas.Canvas
	shot     *shot
	target   target
	solution synth.Solution
	picture  *image.NRGBA
}

// A shot has what is measured once for all its frames, so that its colours hold.
type shot struct {
	paintings *canvas.Paintings
	tables    []colourmap.Table
}

// Compose is the look.
func Compose(ctx context.Context, j *job.Job) (look.Composition, error) {
	return composition{shot: &shot{}}.Move(ctx, j, job.Carried{})
}

// Move paints a frame afresh, in the shot's colours. The photo's shapes hold it in place.
func (c composition) Move(ctx context.Context, j *job.Job, _ job.Carried) (_ look.Composition, err error) {
	if err := c.prepare(ctx, j); err != nil {
		return nil, err
	}
	problem := c.problem("", c.Bounds(), c.Levels-1, nil)
	problem.Watcher = c.Watcher().Within(0, synth.SearchShare)
	if show := problem.Watcher.Preview; show != nil {
		problem.Watcher.Unshown = 1 // The finished tiles follow it too closely.
		problem.Watcher.Preview = func(size image.Point, part *image.NRGBA) {
			base.Add(part, raster.ViewOf(c.target.base, size, part.Rect))
			show(size, part)
		}
	}
	c.picture = nil
	c.solution, err = c.Solve(ctx, problem)
	return c, err
}

// finished returns the picture, and passes on its parts as they are finished.
func (c composition) finished(ctx context.Context, part func(*image.NRGBA)) (*image.NRGBA, error) {
	picture, kept, err := c.picture, true, error(nil)
	if picture == nil {
		picture, err = job.Keep(c.Job, c.Key, func() (*image.NRGBA, error) {
			problem := c.problem("", c.Bounds(), c.Finest, nil)
			problem.Watcher = c.Watcher().Within(synth.SearchShare, 1)
			problem.Watcher.Finished, kept = part, false
			return c.finish(ctx, "", problem, c.solution)
		})
	}
	if kept && part != nil {
		part(picture)
	}
	return picture, err
}

// Repaint fades each dab's own picture into the whole.
func (c composition) Repaint(ctx context.Context, marks []recipe.Mark) (look.Composition, error) {
	if len(marks) == 0 {
		return c, nil
	}
	whole, err := c.finished(ctx, nil)
	if err != nil {
		return nil, err
	}
	c.picture = raster.Pad(whole, whole.Rect)
	for _, dab := range c.Dabs(marks) {
		part, err := job.Keep(c.Job, dab.Key, func() (*image.NRGBA, error) {
			problem := dab.Problem(c.solution, c.problem)
			solution, err := synth.Solve(ctx, c.Job.Pool, problem)
			if err != nil {
				return nil, err
			}
			return c.finish(ctx, dab.Tool, problem, solution)
		})
		if err != nil {
			return nil, err
		}
		cover := dab.Cover()
		gains, under := image.NewNRGBA(cover.Rect), raster.Crop(c.picture, cover.Rect)
		for i, covered := range cover.Pix {
			gains.Pix[4*i] = byte(int(covered) * kernel.UnitGain / 255)
		}
		raster.Mix(under, part, under, gains, 0)
	}
	return c, nil
}
