package paint

import (
	"context"
	"image"

	"impasto/core/internal/job"
	"impasto/core/internal/kernel"
	"impasto/core/internal/raster"
	"impasto/core/internal/stencil"
	"impasto/core/internal/synth"
	"impasto/core/recipe"
)

// softEdge is the width of a brush mark's fade, in short sides of the canvas.
const softEdge = 0.02

// A dab is a part of the canvas painted anew, with how far it covers the rest in its alpha.
type dab = *image.NRGBA

// retouch returns the whole canvas with dabs laid over it. Each dab depends on that canvas and its own
// mark alone, so a new one costs only its own pixels, and the result is that of a full run.
func (p *painter) retouch(ctx context.Context, whole synth.Solution, marks []recipe.Mark) (*image.NRGBA, error) {
	if len(marks) == 0 {
		return whole.Picture, nil
	}
	picture := raster.Pad(whole.Picture, whole.Picture.Rect)
	for i, mark := range marks {
		area := stencil.Bounds(mark, p.canvas, softEdge).Intersect(image.Rectangle{Max: p.canvas})
		if area.Empty() {
			continue
		}
		d, err := job.Keep(p.job, job.Key(p.key, i, mark), func() (dab, error) { return p.dab(ctx, whole, i, mark, area) })
		if err != nil {
			return nil, err
		}
		part := raster.Crop(picture, d.Rect)
		raster.Mix(part, d, part, d, 3)
	}
	raster.SetAlpha(picture, 255)
	return picture, nil
}

// dab paints the area of the i-th mark again. More detail keeps the layout; the others start afresh.
func (p *painter) dab(ctx context.Context, whole synth.Solution, i int, mark recipe.Mark, area image.Rectangle) (dab, error) {
	with, top, first := p.parameters(), min(p.levels-1, max(p.finest, 2)), synth.Field{}
	switch mark.Tool {
	case detailTool:
		with.detail, with.fineness = 1, 1
		top, first = p.finest, whole.Fields[p.finest+1]
	case bolderTool:
		with.detail, with.bold = with.detail/3, true
	}
	problem := p.problem(with, area, top)
	problem.First, problem.Penalties, problem.Random = first, whole.Penalties, problem.Random.At(-1, i)
	again, err := synth.Solve(ctx, p.job.Pool, problem)
	if err != nil {
		return nil, err
	}
	d := again.Picture
	cover := stencil.New(p.sizeAt(p.finest), d.Rect)
	cover.Soft = softEdge
	cover.Brush(mark)
	for i, covered := range cover.Pix {
		d.Pix[4*i+3] = byte(int(covered) * kernel.UnitGain / 255)
	}
	return d, nil
}
