// Package paint repaints a photo with a painting's own brushwork and colours.
//
// It extends the energy method of Tsunematsu et al. (2016); docs/methods/paint.md says how and why.
package paint

import (
	"context"
	"image"

	"impasto/core/internal/job"
)

// Method is the default method.
var Method = job.Method{Spec: spec, Paint: paint}

func paint(ctx context.Context, j *job.Job) error {
	finishing, err := newFinishing(j)
	if err != nil {
		return err
	}
	if finishing.strength == 0 {
		return j.ResizeTiles(ctx, j.Photo().NRGBA, j.Size, j.Deliver)
	}
	p, err := newPainter(ctx, j)
	if err != nil {
		return err
	}
	dabs, delivered := j.MarksOf(detailTool, bolderTool, againTool), false
	first, err := job.Keep(j, p.key, func() (coat, error) {
		if delivered = len(dabs) == 0 && finishing.changesNothing(p); delivered {
			return p.firstCoat(ctx, j.Deliver)
		}
		return p.firstCoat(ctx, func(*image.NRGBA) {})
	})
	if err != nil || delivered {
		return err
	}
	picture, err := p.retouch(ctx, first, dabs)
	if err != nil {
		return err
	}
	return finishing.deliver(ctx, p, picture, &first.stages[p.finest].field)
}
