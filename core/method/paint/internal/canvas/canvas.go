// Package canvas sets up a look's patch synthesis: the sizes that it works at, its source and its steering.
package canvas

import (
	"context"
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/synth"
	"impasto/core/method/paint/internal/label"
	"impasto/core/method/paint/internal/look"
	"impasto/core/method/paint/internal/steer"
)

// A Canvas holds what the steps of one job have made. Each step is kept for later jobs, under a key that
// extends the keys of the steps that it builds on.
type Canvas struct {
	Plan
	Job    *job.Job
	Labels label.Labels

	// Photo is at the canvas's size.
	Photo     *image.NRGBA
	Paintings Paintings
	// Key names all that the target depends on, and after [Canvas.Solve] all that the solution does.
	Key string

	limits   Limits
	steering steer.SharedSteering
}

// New plans a job's canvas.
func New(j *job.Job, limits Limits) (c *Canvas, err error) {
	c = &Canvas{Job: j, limits: limits}
	if c.Plan, err = newPlan(j, limits); err != nil {
		return nil, err
	}
	c.Labels, err = label.Of(j, j.MarksOf(look.PairPainting), j.MarksOf(look.PairPhoto), c.Size, c.PaintingSizes)
	return c, err
}

// Prepare makes the paintings a source, unless it is given those of an earlier frame. Meanwhile the look analyses the photo.
func (c *Canvas) Prepare(ctx context.Context, sourcing Sourcing, earlier *Paintings, analyse func() (Analysis, error)) error {
	var analysis Analysis
	err := job.Overlap(func() (err error) {
		if earlier != nil {
			c.Paintings = *earlier
			return nil
		}
		c.Paintings, err = c.preparePaintings(ctx, sourcing)
		return err
	}, func() (err error) {
		if c.Photo, err = c.Resized(ctx, c.Job.Photo(), c.Size); err != nil {
			return err
		}
		if analysis, err = analyse(); err != nil {
			return err
		}
		return c.steer(analysis)
	})
	c.Levels = c.Paintings.Source.Levels
	c.Finest = min(c.Finest, c.Levels-2)
	c.Key = job.Key(c.Paintings.Key, c.Job.Photo().ID, c.Size, analysis.Key, c.Job.MarksOf(look.PairPhoto))
	return err
}

// Resized returns an input at a size, as the look resizes it. The result is kept, and read-only.
func (c *Canvas) Resized(ctx context.Context, input job.Picture, size image.Point) (*image.NRGBA, error) {
	if input.Rect.Size() == size {
		return input.NRGBA, nil
	}
	return job.Keep(c.Job, job.Key("paint input", c.Job.Settings.Choice("look"), input.ID, size), func() (*image.NRGBA, error) {
		return c.limits.Resize(ctx, c.Job, input.NRGBA, size)
	})
}

// Share is the part of the job's time that passes before delivery. Delivering a pixel costs a tenth of painting one.
func (c *Canvas) Share() float64 {
	return 1 / (1 + float64(raster.Area(c.Job.Size))/float64(10*raster.Area(c.Size)))
}

// Watcher returns the watcher of all the work before delivery.
func (c *Canvas) Watcher() synth.Watcher {
	w := synth.Watcher{Fraction: func(done float64) { c.Job.Report(done * c.Share()) }}
	if c.Job.Watcher.Frame != nil {
		w.Preview = c.Job.Show
	}
	return w
}

// Problem returns the synthesis of an area, for the look to give a schedule.
func (c *Canvas) Problem(goal synth.Goal, area image.Rectangle) synth.Problem {
	return synth.Problem{Source: c.Paintings.Source.Source, Goal: goal, Area: area, Random: c.Job.Random}
}

// Objective returns what any look's objective has on a level. A dab keeps the penalties that the whole canvas settled on.
func (c *Canvas) Objective(level int, settled synth.Solution) steer.Objective {
	o := steer.Objective{Source: c.Paintings.Source, Steering: c.steering}
	if settled != nil {
		o.Settled = settled[level].Tally
	}
	return o
}

// Solve searches the whole canvas, or finds that done.
func (c *Canvas) Solve(ctx context.Context, problem synth.Problem) (synth.Solution, error) {
	j := c.Job
	c.Key = job.Key(c.Key, c.steering.ID(), j.Settings.Number("detail"), j.Settings.Number("turn"), c.Breadth, j.Random, c.Finest)
	return job.Keep(j, c.Key, func() (synth.Solution, error) { return synth.Solve(ctx, j.Pool, problem) })
}

// Surface returns the surface of some layers, over the photo.
func (c *Canvas) Surface(layer func(area image.Rectangle) look.Layer) look.Surface {
	s := look.Surface{Layer: layer, Photo: c.Job.Photo().NRGBA, MarkSize: c.SizeAt(c.Finest), Done: c.Share()}
	if c.Job.Size == c.Size {
		s.Photo = c.Photo
	}
	return s
}
