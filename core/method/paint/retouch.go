package paint

import (
	"context"
	"image"

	"impasto/core/internal/job"
	"impasto/core/internal/kernel"
	"impasto/core/internal/raster"
	"impasto/core/internal/stencil"
	"impasto/core/recipe"
)

const (
	// softEdge is the width of a brush mark's fade, in short sides of the canvas.
	softEdge = 0.02
	// dabMargin is how many pixels around a dab are searched too, so that its edge has neighbours.
	dabMargin = 12
)

// A dab is a part of the canvas painted anew, with how far it covers the coat in its alpha.
type dab = *image.NRGBA

// retouch returns the coat's picture with dabs laid over it. Each dab depends on the coat and its own
// mark alone, so a new one costs only its own pixels, and the result is that of a full run.
func (p painter) retouch(ctx context.Context, under coat, marks []recipe.Mark) (*image.NRGBA, error) {
	if len(marks) == 0 {
		return under.picture, nil
	}
	picture := raster.Pad(under.picture, under.picture.Rect)
	for i, mark := range marks {
		area := stencil.Bounds(mark, p.canvas, softEdge).Intersect(image.Rectangle{Max: p.canvas})
		if area.Empty() {
			continue
		}
		d, err := job.Keep(p.job, job.Key(p.key, i, mark), func() (dab, error) { return p.forDab(i, mark.Tool).dab(ctx, under, mark, area) })
		if err != nil {
			return nil, err
		}
		part := raster.Crop(picture, d.Rect)
		mix(part, d, part, d, 3)
	}
	raster.SetAlpha(picture, 255)
	return picture, nil
}

// forDab returns the painter of the i-th dab.
func (p painter) forDab(i int, tool string) painter {
	p.retouching, p.rng = true, p.rng.At(-1, i)
	switch tool {
	case detailTool:
		p.manner.detail, p.manner.fineness = 1, 1
	case bolderTool:
		p.manner.detail, p.manner.bold = p.manner.detail/3, true
	}
	return p
}

// dab paints an area again. More detail keeps the coat's layout; the others start afresh.
func (p painter) dab(ctx context.Context, under coat, mark recipe.Mark, area image.Rectangle) (d dab, err error) {
	top, at := min(p.levels-1, max(p.finest, 2)), stage{}
	if mark.Tool == detailTool {
		top = p.finest
		at = under.stages[top+1]
	}
	for level := top; level >= p.finest; level-- {
		at.market = under.stages[level].market
		if at, err = p.solve(ctx, level, area.Inset(-dabMargin<<level).Intersect(image.Rectangle{Max: p.canvas}), at); err != nil {
			return nil, err
		}
	}
	if d, err = p.finish(ctx, area, &at.field, func(*image.NRGBA) {}); err != nil {
		return nil, err
	}
	cover := stencil.New(p.sizeAt(p.finest), d.Rect)
	cover.Soft = softEdge
	cover.Brush(mark)
	for i, covered := range cover.Pix {
		d.Pix[4*i+3] = byte(int(covered) * kernel.UnitGain / 255)
	}
	return d, nil
}
