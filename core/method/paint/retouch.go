package paint

import (
	"context"
	"image"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/pixel/stencil"
	"impasto/core/internal/run/job"
	"impasto/core/internal/synth"
	"impasto/core/recipe"
)

// softEdge is the width of a brush mark's fade, in short sides of the canvas.
const softEdge = 0.02

// retouch returns the whole canvas with dabs laid over it. Each dab depends on that canvas and its own
// mark alone, so a new one costs only its own pixels, and the result is that of a full run.
func (p *painter) retouch(ctx context.Context, whole synth.Solution, marks []recipe.Mark) (synth.Solution, error) {
	out := whole
	if len(marks) > 0 && whole.Picture != nil {
		out.Picture = raster.Pad(whole.Picture, whole.Picture.Rect)
	}
	for i, mark := range marks {
		area := stencil.Bounds(mark, p.canvas, softEdge).Intersect(image.Rectangle{Max: p.canvas})
		if area.Empty() {
			continue
		}
		d, err := job.Keep(p.job, job.Key(p.key, i, mark), func() (dab, error) { return p.dab(ctx, whole, i, mark, area) })
		if err != nil {
			return out, err
		}
		p.look.cover(&out, d.Solution, d.cover)
	}
	return out, nil
}

// A dab is a part of the canvas painted anew, with how far it covers the rest.
type dab struct {
	synth.Solution
	cover *stencil.Stencil
}

// dab paints the area of the i-th mark again. More detail keeps the layout; the others start afresh.
func (p *painter) dab(ctx context.Context, whole synth.Solution, i int, mark recipe.Mark, area image.Rectangle) (d dab, err error) {
	top, first := min(p.levels-1, max(p.finest, 2)), synth.Field{}
	if mark.Tool == detailTool {
		top, first = p.finest, whole.Fields[p.finest+1]
	}
	problem := p.problem(mark.Tool, area, top)
	problem.First, problem.Penalties, problem.Random = first, whole.Penalties, problem.Random.At(-1, i)
	d.cover = stencil.New(p.sizeAt(p.finest), raster.Halved(area, p.finest))
	d.cover.Soft = softEdge
	d.cover.Brush(mark)
	d.Solution, err = synth.Solve(ctx, p.job.Pool, problem)
	return d, err
}

// blend fades a part's picture into the whole's.
func blend(whole *synth.Solution, part synth.Solution, where *stencil.Stencil) {
	gains, under := image.NewNRGBA(where.Rect), raster.Crop(whole.Picture, where.Rect)
	for i, covered := range where.Pix {
		gains.Pix[4*i] = byte(int(covered) * kernel.UnitGain / 255)
	}
	raster.Mix(under, part.Picture, under, gains, 0)
}
