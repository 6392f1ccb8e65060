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

// paint analyses both pictures, maps the photo's colours to the painting's, synthesises that target from the
// painting's patches, repaints what the user has brushed over, and brings the canvas to the result's size.
func paint(ctx context.Context, j *job.Job) error {
	out, err := newDelivery(j)
	if err != nil {
		return err
	}
	if out.strength == 0 {
		return j.ResizeTiles(ctx, j.Photo().NRGBA, j.Size, j.Deliver)
	}
	p, err := newPainter(j)
	if err != nil {
		return err
	}
	err = job.Overlap(
		func() error { return p.preparePaintings(ctx) },
		func() error { return p.analysePhoto(ctx) })
	if err != nil {
		return err
	}
	if err := p.makeTarget(ctx); err != nil {
		return err
	}
	dabs := j.MarksOf(detailTool, bolderTool, againTool)
	if len(dabs) == 0 && out.changesNothing(p) {
		_, err := p.synthesise(ctx, j.Deliver) // Each tile is shown as soon as it is finished.
		return err
	}
	whole, err := p.synthesise(ctx, func(*image.NRGBA) {})
	if err != nil {
		return err
	}
	picture, err := p.retouch(ctx, whole, dabs)
	if err != nil {
		return err
	}
	return out.run(ctx, p, picture, &whole.Fields[p.finest])
}
