package paint

import (
	"context"
	"image"

	"impasto/core/internal/measure/label"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
)

// A painter holds what the steps of one job have made. Each step is kept for later jobs, under a key that
// extends the keys of the steps that it builds on.
type painter struct {
	plan
	look   *look
	job    *job.Job
	labels label.Labels

	// photo is at the canvas's size.
	photo    *image.NRGBA
	analysed analysed
	steering scheduler.Shared[synth.Steering]

	paintings paintings
	target    target
	fitted    *fitted
	// key names all that the synthesis of the whole canvas depends on.
	key string
}

func newPainter(j *job.Job) (p *painter, err error) {
	p = &painter{job: j, fitted: &fitted{}, look: looks[j.Settings.Choice("look")]}
	if p.plan, err = newPlan(j, p.look.sizes); err != nil {
		return nil, err
	}
	p.labels, err = label.Of(j, j.MarksOf(pairPaintingTool), j.MarksOf(pairPhotoTool), p.canvas, p.sizes)
	return p, err
}

// prepare analyses both pictures, and makes the target.
func (p *painter) prepare(ctx context.Context) error {
	err := job.Overlap(
		func() error { return p.preparePaintings(ctx) },
		func() error { return p.analysePhoto(ctx) })
	if err != nil {
		return err
	}
	return p.makeTarget(ctx)
}

// resizedInput returns an input at a size, as the look resizes it. The result is kept, and read-only.
func (p *painter) resizedInput(ctx context.Context, input job.Picture, size image.Point) (*image.NRGBA, error) {
	if input.Rect.Size() == size {
		return input.NRGBA, nil
	}
	return job.Keep(p.job, job.Key("paint input", p.job.Settings.Choice("look"), input.ID, size), func() (*image.NRGBA, error) {
		return p.look.sizes.resize(ctx, p.job, input.NRGBA, size)
	})
}

// share is the synthesis's part of the job's time. Delivering a pixel costs a tenth of painting one.
func (p *painter) share() float64 {
	return 1 / (1 + float64(raster.Area(p.job.Size))/float64(10*raster.Area(p.canvas)))
}

// problem returns the synthesis of an area from a level down, for a tool or for none.
func (p *painter) problem(tool string, area image.Rectangle, top int) synth.Problem {
	problem := synth.Problem{Source: p.paintings.source, Goal: p.target.Goal, Steering: p.steering, Area: area, Random: p.job.Random}
	problem.FieldOnly = !p.look.finishes
	p.look.schedule(p, &problem, top, tool)
	return problem
}

// A target is what the paint should look like.
type target struct {
	synth.Goal
	// contrasts has the mean of each level, if the look needs them.
	contrasts []float64
}

func (p *painter) makeTarget(ctx context.Context) (err error) {
	j := p.job
	p.levels = p.paintings.source.Levels
	p.finest = min(p.finest, p.levels-2)
	p.key = job.Key(p.paintings.key, j.Photo().ID, p.canvas, p.analysed.key, j.MarksOf(pairPhotoTool))
	p.target, err = job.Keep(j, p.key, func() (target, error) { return p.look.target(p, ctx) })
	return err
}

// synthesise paints the whole canvas, and passes on its parts as they are finished.
func (p *painter) synthesise(ctx context.Context, finished func(*image.NRGBA)) (synth.Solution, error) {
	j, kept := p.job, true
	p.key = job.Key(p.key, p.steering.ID(), j.Settings.Number("detail"), j.Settings.Number("turn"), p.breadth, j.Random, p.finest)
	whole, err := job.Keep(j, p.key, func() (synth.Solution, error) {
		kept = false
		problem := p.problem("", image.Rectangle{Max: p.canvas}, p.levels-1)
		problem.Watcher = synth.Watcher{Fraction: func(done float64) { j.Report(done * p.share()) }, Finished: finished}
		if j.Watcher.Frame != nil {
			problem.Watcher.Preview = j.Show
		}
		return synth.Solve(ctx, j.Pool, problem)
	})
	if kept && whole.Picture != nil {
		finished(whole.Picture)
	}
	return whole, err
}
