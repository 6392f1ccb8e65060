package paint

import (
	"context"
	"image"

	"impasto/core/internal/analysis"
	"impasto/core/internal/job"
	"impasto/core/internal/label"
	"impasto/core/internal/raster"
	"impasto/core/internal/synth"
	"impasto/core/internal/tile"
)

// A painter holds what the steps of one job have made. Each step is kept for later jobs, under a key that
// extends the keys of the steps that it builds on.
type painter struct {
	plan
	job    *job.Job
	labels label.Labels

	// photo is at the canvas's size.
	photo    *image.NRGBA
	analysed analysis.Photo
	steering tile.Shared[synth.Steering]

	paintings paintings
	goal      synth.Goal
	// key names all that the synthesis of the whole canvas depends on.
	key string
}

func newPainter(j *job.Job) (p *painter, err error) {
	p = &painter{job: j}
	if p.plan, err = newPlan(j); err != nil {
		return nil, err
	}
	p.labels, err = label.Of(j, j.MarksOf(pairPaintingTool), j.MarksOf(pairPhotoTool), p.canvas, p.sizes)
	return p, err
}

// share is the synthesis's part of the job's time. Delivering a pixel costs a tenth of painting one.
func (p *painter) share() float64 {
	return 1 / (1 + float64(raster.Area(p.job.Size))/float64(10*raster.Area(p.canvas)))
}

// problem returns the synthesis of an area, from a level down to the finest that the result needs.
func (p *painter) problem(with parameters, area image.Rectangle, top int) synth.Problem {
	problem := synth.Problem{
		Source: p.paintings.source, Goal: p.goal, Steering: p.steering, Area: area,
		Finish: with.finish(p.paintings.Gamut), Random: p.job.Random,
	}
	for level := top; level >= p.finest; level-- {
		problem.Schedule = append(problem.Schedule, with.level(level))
	}
	return problem
}

func (p *painter) parameters() parameters {
	return newParameters(p.job.Settings, p.breadth, p.paintings.Drawn)
}

// synthesise paints the whole canvas, and passes on its parts as they are finished.
func (p *painter) synthesise(ctx context.Context, finished func(*image.NRGBA)) (synth.Solution, error) {
	j, kept := p.job, true
	p.key = job.Key(p.key, p.steering.ID(), p.parameters(), j.Random, p.finest)
	whole, err := job.Keep(j, p.key, func() (synth.Solution, error) {
		kept = false
		problem := p.problem(p.parameters(), image.Rectangle{Max: p.canvas}, p.levels-1)
		problem.Watcher = synth.Watcher{Fraction: func(done float64) { j.Report(done * p.share()) }, Finished: finished}
		if j.Watcher.Frame != nil {
			problem.Watcher.Preview = j.Show
		}
		return synth.Solve(ctx, j.Pool, problem)
	})
	if kept {
		finished(whole.Picture)
	}
	return whole, err
}
