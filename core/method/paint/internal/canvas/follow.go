package canvas

import (
	"context"
	"image"

	"impasto/core/internal/run/job"
	"impasto/core/internal/synth"
	"impasto/core/internal/video/opticalflow"
)

// Follow is [Canvas.Solve] for a later frame of a shot. It moves the last field along the motion, and searches again
// where fresh paint is wanted. The rest is fixed to the carried paint, so that strokes continue it. A pull toward that
// everywhere would keep its blur.
func (c *Canvas) Follow(ctx context.Context, problem synth.Problem, last *synth.Field, carried job.Carried) (synth.Solution, error) {
	size := c.Job.Size
	problem.First = synth.FieldOf(problem.Source, problem.Schedule[len(problem.Schedule)-1], c.Size, func(at image.Point) image.Point {
		v := carried.Back.Sample(at.X*opticalflow.Pixel*size.X/c.Size.X, at.Y*opticalflow.Pixel*size.Y/c.Size.Y)
		whole := func(length int32) int { return (int(length)*c.Size.X/size.X + opticalflow.Pixel/2) >> 8 }
		return last.Match(at.Add(image.Pt(whole(v.X), whole(v.Y))))
	})
	paint, err := c.Job.Resize(ctx, carried.Paint, c.Size)
	if err != nil {
		return nil, err
	}
	if err := problem.Goal.Constrain(ctx, c.Job.Pool, paint, c.Levels); err != nil {
		return nil, err
	}
	solution, err := synth.Solve(ctx, c.Job.Pool, problem)
	if err != nil {
		return nil, err
	}
	solution[0].Field = problem.First.Repainted(&solution[0].Field, func(x, y int) bool {
		return paint.NRGBAAt(min(x, c.Size.X-1), min(y, c.Size.Y-1)).A < 255
	})
	return solution, nil
}
