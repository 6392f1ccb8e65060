package paint

import (
	"context"
	"image"

	"impasto/core/internal/abstraction"
	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/synth"
	"impasto/core/internal/video/opticalflow"
)

// followedLevel is the coarsest that is searched once a shot has a field.
const followedLevel = 2

// fitted is what is measured once for all the frames of a shot, so that its colours hold. Each step fills in
// what is still missing.
type fitted struct {
	paintings *paintings
	balance   abstraction.Balance
	palette   *abstraction.Palette
	contrasts []float64
	tables    []colourmap.Table
}

// A shot is what one frame of a clip hands on to the next that is painted.
type shot struct {
	fitted
	field synth.Field
}

func newShot() job.Repaint { return new(shot).repaint }

// repaint is [paint] for a frame of a clip. It covers all of it; see [cover].
func (s *shot) repaint(ctx context.Context, j *job.Job, c job.Carried) error {
	p, err := newPainter(j)
	if err != nil {
		return err
	}
	p.fitted = &s.fitted
	if err := p.prepare(ctx); err != nil {
		return err
	}
	var whole synth.Solution
	if c.Paint == nil || p.look.finishes {
		whole, err = p.synthesise(ctx, func(*image.NRGBA) {})
	} else {
		whole, err = s.follow(ctx, p, c)
	}
	if err != nil {
		return err
	}
	s.field = whole.Fields[0]
	if whole, err = p.retouch(ctx, whole, j.MarksOf(detailTool, bolderTool, againTool)); err != nil {
		return err
	}
	return delivery{strength: 1}.run(ctx, p, whole)
}

// follow moves the last field along the motion, and searches again where fresh paint is wanted. The rest is
// fixed to the carried paint, so that strokes continue it. A pull toward that everywhere would keep its blur.
func (s *shot) follow(ctx context.Context, p *painter, c job.Carried) (synth.Solution, error) {
	size := p.job.Size
	problem := p.problem("", image.Rectangle{Max: p.canvas}, min(followedLevel, p.levels-1))
	problem.First = synth.FieldOf(problem.Source, problem.Schedule[len(problem.Schedule)-1], p.canvas, func(at image.Point) image.Point {
		v := c.Back.Sample(at.X*opticalflow.Pixel*size.X/p.canvas.X, at.Y*opticalflow.Pixel*size.Y/p.canvas.Y)
		whole := func(length int32) int { return (int(length)*p.canvas.X/size.X + opticalflow.Pixel/2) >> 8 }
		return s.field.Match(at.Add(image.Pt(whole(v.X), whole(v.Y))))
	})
	last, err := p.job.Resize(ctx, c.Paint, p.canvas)
	if err != nil {
		return synth.Solution{}, err
	}
	if err := problem.Goal.Constrain(ctx, p.job.Pool, last, p.levels); err != nil {
		return synth.Solution{}, err
	}
	whole, err := synth.Solve(ctx, p.job.Pool, problem)
	if err == nil {
		whole.Fields[0] = problem.First.Repainted(&whole.Fields[0], func(x, y int) bool {
			return last.NRGBAAt(min(x, p.canvas.X-1), min(y, p.canvas.Y-1)).A < 255
		})
	}
	return whole, err
}

// cover returns how far the paint covers a clip's frames, or nil if it does wholly. What is kept of the photo stays
// in its place in the frame, so it can't be carried along with the paint.
func cover(j *job.Job) (*image.NRGBA, error) {
	d, err := newDelivery(j)
	if err != nil || d.coversAll() {
		return nil, err
	}
	whole := image.Rectangle{Max: j.Size}
	of := func(p *image.NRGBA) raster.View { return raster.ViewOf(p, j.Size, whole) }
	return (&deliverTask{area: whole, strength: d.strength, mask: of(d.mask), kept: of(d.kept(whole))}).gains(), nil
}
