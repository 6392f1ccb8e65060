// Package analogy paints a photo as a painting renders its original: image analogies (Hertzmann et al., 2001),
// solved by guided texture optimisation (Fišer et al., 2016).
package analogy

import (
	"context"
	"image"

	"impasto/core/internal/run/job"
	"impasto/core/internal/synth"
)

// Method paints by analogy.
var Method = job.Method{Spec: spec, Paint: paint, Shot: shot}

// paint pairs up the guides, and builds the result from those patches of the painting whose guides are like
// the photo's. Nothing else pulls it.
func paint(ctx context.Context, j *job.Job) error {
	size := exampleSize(j)
	guides, err := guidesOf(ctx, j, size)
	if err != nil {
		return err
	}
	e, err := newExample(ctx, j, j.Painting(), size, guides.key, guides.painting)
	if err != nil {
		return err
	}
	problem, err := e.problem(ctx, j, guides.photo...)
	if err != nil {
		return err
	}
	problem.Watcher = synth.Watcher{Fraction: j.Report, Finished: j.Deliver}
	if j.Watcher.Frame != nil {
		problem.Watcher.Preview = j.Show
	}
	_, err = synth.Synthesise(ctx, j.Pool, problem)
	return err
}

// An example is a painting with its guides, ready to be searched.
type example struct{ source synth.Source }

// problem poses the synthesis of one picture, from a fresh start. Its guides have its size, and the order of the example's.
func (e example) problem(ctx context.Context, j *job.Job, guides ...*image.NRGBA) (synth.Problem, error) {
	canvas, steps := guides[0].Rect, schedule
	if j.Settings.Switch("filter") {
		steps = filterSchedule
	}
	p := synth.Problem{
		Source: e.source, Goal: synth.Goal{Size: canvas.Max}, Area: canvas, Random: j.Random,
		Schedule: steps(min(e.source.Levels, levelsOf(canvas.Max)), j.Settings.Number("evenness")),
	}
	err := p.Goal.Guide(ctx, j.Pool, e.source, guides...)
	return p, err
}
