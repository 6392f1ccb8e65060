package analogy

import (
	"context"
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/synth"
	"impasto/core/internal/video/opticalflow"
)

// The weights of a frame's further guides (Jamriška et al., 2019).
const (
	// lastWeight is that of the paint so far. More is steadier, and keeps its faults.
	lastWeight = 0.5
	// positionWeight keeps paint on the part of the scene that it was painted for. More leaves out what the key lacks.
	positionWeight = 1
)

// followedLevels is how many levels are searched from where the motion leads. Evenness is left out there: it would move
// paint from its place.
const followedLevels = 4

// mostKeys bounds the memory that a clip takes.
const mostKeys = 24

func shot() job.Repaint { return repaint }

// repaint is paint with two more guides: the paint that was carried to the frame, and where in the key each place
// came from. The search starts there too.
func repaint(ctx context.Context, j *job.Job, c job.Carried) error {
	size := exampleSize(j)
	guides, err := guidesOf(ctx, j, size)
	if err != nil {
		return err
	}
	if c.Paint != nil {
		painting, err := j.Solid(ctx, j.Painting(), size)
		if err != nil {
			return err
		}
		last := raster.Pad(c.Paint, c.Paint.Rect)
		raster.SetAlpha(last, 255)
		guides.add(painting, last, lastWeight, "last")
	}
	if c.ToKey != nil {
		guides.add(positions(new(opticalflow.Still(j.Size)), size), positions(c.ToKey, j.Size), positionWeight, "position")
	}
	e, err := newExample(ctx, j, j.Painting(), size, guides.key, guides.painting)
	if err != nil {
		return err
	}
	problem, err := e.problem(ctx, j, guides.photo...)
	if err == nil && c.Paint != nil {
		err = problem.Goal.Constrain(ctx, j.Pool, c.Paint, e.source.Levels)
	}
	if err != nil {
		return err
	}
	if c.ToKey != nil && size == j.Size {
		problem.Schedule = schedule(min(e.source.Levels, levelsOf(size), followedLevels), 0)
		problem.First = synth.FieldOf(e.source, problem.Schedule[0], size, func(p image.Point) image.Point {
			v := c.ToKey.Sample(p.X*opticalflow.Pixel, p.Y*opticalflow.Pixel)
			return p.Add(image.Pt(int(v.X+opticalflow.Pixel/2)>>8, int(v.Y+opticalflow.Pixel/2)>>8))
		})
	}
	problem.Watcher.Finished = j.Deliver
	_, err = synth.Synthesise(ctx, j.Pool, problem)
	return err
}

// positions returns a picture of a size whose red and green say where a flow leads.
func positions(flow *opticalflow.Flow, size image.Point) *image.NRGBA {
	nodes := image.NewNRGBA(flow.Rect)
	long := max(flow.Rect.Max.X, flow.Rect.Max.Y) * opticalflow.Spacing * opticalflow.Pixel
	level := func(place int) uint32 { return uint32(max(0, min(255, place*255/long))) }
	for i, v := range flow.Pix {
		x, y := v.Target(i%flow.Stride, i/flow.Stride)
		raster.AllWords(nodes)[i] = level(x) | level(y)<<8 | raster.Solid
	}
	return raster.Resize(nodes, size)
}
