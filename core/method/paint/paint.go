// Package paint repaints a photo with a painting's own brushwork and colours.
//
// It extends the energy method of Tsunematsu et al. (2016); docs/methods/paint.md says how and why.
package paint

import (
	"context"
	"image"

	"impasto/core/internal/pixel/stencil"
	"impasto/core/internal/run/job"
	"impasto/core/internal/synth"
)

// Method is the default method.
var Method = job.Method{Spec: spec, Paint: paint, Shot: newShot, Cover: cover}

// A look picks the stages of [paint], and their parameters.
type look struct {
	sizes  sizes
	source sourcing
	// analyse measures the photo, and target makes what the paint should look like.
	analyse func(*painter, context.Context) (analysed, error)
	target  func(*painter, context.Context) (target, error)
	// schedule says how to work from a level down: for the whole canvas, or for a mark of a tool.
	schedule func(p *painter, problem *synth.Problem, top int, tool string)
	// cover lays a part that was painted again over the whole.
	cover func(whole *synth.Solution, part synth.Solution, where *stencil.Stencil)
	// finishes says that a solution has a picture, of the size of its last level.
	finishes bool
	// surface says how a solution becomes the result's pixels.
	surface func(*painter, context.Context, synth.Solution) (surface, error)
}

var looks = map[string]*look{"painted": &painted, "faithful": &faithful}

// paint analyses both pictures, maps the photo's colours to the painting's, synthesises that target from the
// painting's patches, repaints what the user has brushed over, and draws the canvas at the result's size.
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
	if err := p.prepare(ctx); err != nil {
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
	if whole, err = p.retouch(ctx, whole, dabs); err != nil {
		return err
	}
	return out.run(ctx, p, whole)
}
