// Package paint repaints a photo with a painting's own brushwork and colours, in one of several looks.
// docs/methods/paint.md says how and why.
package paint

import (
	"context"

	"impasto/core/internal/run/job"
	"impasto/core/method/paint/internal/look"
)

// Method is the default method.
var Method = job.Method{Spec: spec, Paint: paint, Shot: newShot, Cover: look.Cover}

func paint(ctx context.Context, j *job.Job) error {
	out, err := look.NewDelivery(j)
	if err != nil {
		return err
	}
	if out.CoversNothing() {
		return j.ResizeTiles(ctx, j.Photo().NRGBA, j.Size, j.Deliver)
	}
	c, err := compose(ctx, j)
	if err != nil {
		return err
	}
	_, err = finish(ctx, j, c, out)
	return err
}

func compose(ctx context.Context, j *job.Job) (look.Composition, error) {
	return looks[j.Settings.Choice("look")](ctx, j)
}

// finish repaints what the user has brushed over, and draws the result.
func finish(ctx context.Context, j *job.Job, c look.Composition, out look.Delivery) (look.Composition, error) {
	c, err := c.Repaint(ctx, j.MarksOf(look.Detail, look.Bolder, look.Again))
	if err != nil {
		return nil, err
	}
	return c, c.Draw(ctx, out)
}

// newShot returns [paint] for the frames of one shot. Its paint covers all of each; see [look.Cover].
func newShot() job.Repaint {
	var last look.Composition
	return func(ctx context.Context, j *job.Job, carried job.Carried) (err error) {
		var next look.Composition
		if last == nil {
			next, err = compose(ctx, j)
		} else {
			next, err = last.Move(ctx, j, carried)
		}
		if err == nil {
			next, err = finish(ctx, j, next, look.Covering(j))
		}
		if err == nil {
			last = next
		}
		return err
	}
}
