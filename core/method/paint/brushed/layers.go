package brushed

import (
	"context"
	"fmt"
	"os"

	"impasto/core/internal/brush"
	"impasto/core/internal/numeric/exact"
)

var oil = brush.Tip{Head: 0.45, Tail: 0.9, Softness: 0.05, Ragged: 0.3, Streaks: 5, Thickness: 50}

var subjectLayers = []brush.Layer{
	{Width: T("w0", 12), Length: 5, Fineness: 0, Tolerance: T("t0", 1), Loose: 1},
	{Width: T("w1", 7), Length: 6, Fineness: 0.25, Tolerance: T("t1", 1), Loose: 0.9, Covers: true},
	{Width: T("w2", 3.8), Length: 7, Fineness: 0.7, Tolerance: T("t2", 1), Loose: 0.6},
	{Width: T("w3", 1.9), Length: 8, Fineness: 1, Tolerance: T("t3", 1.4), Loose: 0.3},
}

// faceLayers have their widths in radii.
var faceLayers = []brush.Layer{
	{Width: T("f0", 0.17), Length: 4, Fineness: 0, Tolerance: 1.5, Loose: 1, Covers: true},
	{Width: T("f1", 0.09), Length: 5, Fineness: 0.2, Tolerance: 1, Loose: 0.8},
	{Width: T("f2", 0.047), Length: 6, Fineness: 0.7, Tolerance: 0.9, Loose: 0.4},
	{Width: T("f3", 0.024), Length: 6, Fineness: 1, Tolerance: 1, Loose: 0.15},
}

func (c *composition) paint(ctx context.Context) error {
	j := c.Job
	ground, under, err := c.ground(ctx)
	if err != nil {
		return err
	}
	c.underpainting, c.layers = under, [][]brush.Stroke{ground}
	if T("only", 9) == 0 {
		return nil
	}
	faces, textures := c.faces(), c.library.Textures
	work := brush.Begin(c.sheet(&c.subject.structure, brush.FrameOf(c.Size, c.subject.size), faces), under, ground, textures)
	size := j.Settings.Number("brush")
	for n, l := range subjectLayers {
		l.Width *= c.unit() * exact.Pow(size, 1-0.6*l.Fineness)
		l.Tip, l.Turn, l.Random = oil, 1, j.Random.At(-3, n)
		strokes, err := brush.Plan(ctx, j.Pool, []brush.Work{work}, []brush.Layer{l}, c.library)
		if err != nil {
			return err
		}
		c.layers, work = append(c.layers, strokes[0]), work.With(strokes[0], textures)
	}
	var works []brush.Work
	for i := range faces {
		works = append(works, brush.Begin(c.faceSheet(&faces[i], faces), under, c.strokes(), textures))
	}
	for n, l := range faceLayers {
		var layers []brush.Layer
		for _, f := range faces {
			own := l
			// A small face has fewer and so relatively broader strokes.
			own.Width *= f.radius * exact.Pow(50*c.unit()/f.radius, T("facePow", 0.3))
			own.Tip, own.Turn, own.Random = oil, 1, j.Random.At(-4, n)
			layers = append(layers, own)
		}
		strokes, err := brush.Plan(ctx, j.Pool, works, layers, c.library)
		if err != nil {
			return err
		}
		var all []brush.Stroke
		for i := range works {
			works[i], all = works[i].With(strokes[i], textures), append(all, strokes[i]...)
		}
		c.layers = append(c.layers, all)
	}
	if T("count", 0) > 0 {
		for _, l := range c.layers {
			fmt.Fprint(os.Stderr, len(l), " ")
		}
		fmt.Fprintln(os.Stderr, c.library.Grain, c.library.Variety)
	}
	return nil
}
