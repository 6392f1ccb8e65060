package brushed

import (
	"context"
	"slices"

	"impasto/core/internal/brush"
	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/exact"
)

// paint lays all the layers, from the ground to the last details.
func (c *composition) paint(ctx context.Context, g ground, s sheets, w wishes) error {
	firmer := c.firmness()
	g.turn(func(at vec) orientation.Vector {
		p, wanted := s.whole.Frame.To(at), w.at(at).way
		return wanted.Plus(firmer*float32(2*(1-exact.Clamped(wanted.Coherence()))), s.whole.Broad.At(p.X, p.Y))
	}, w)
	c.underpainting, c.layers = g.underpainting(), nil
	c.addLoose(brush.InOrder(g.Pix))

	size, whole := c.job.Settings.Number("brush"), []brush.Sheet{s.whole}
	for _, all := range [][]brush.Sheet{whole, s.heads, s.details} {
		for i := range all {
			c.adjust(&all[i], g, w)
		}
	}
	if c.medium == &drawing {
		if err := c.plan(ctx, s.tint, wash.subject[:2], func(l *brush.Layer, _ int) { l.Width *= c.unit() * size }); err != nil {
			return err
		}
	}
	err := c.plan(ctx, whole, c.medium.subject, func(l *brush.Layer, _ int) {
		l.Width, l.Slip = l.Width*c.unit()*exact.Pow(size, exact.Between(1, 0.4, l.Fineness)), l.Slip*c.unit()*c.looseness()
	})
	if err != nil {
		return err
	}
	c.addLoose(c.contours(&whole[0], s.faces, w))
	if !c.medium.onPaper {
		c.addLoose(c.lights(&whole[0], w))
	}
	err = c.plan(ctx, s.heads, c.medium.face, func(l *brush.Layer, i int) {
		// A small face has fewer and so relatively broader strokes.
		radius := s.faces[i].radius
		l.Width *= radius * exact.Pow(50*c.unit()/radius, 0.1) * exact.Pow(size, exact.Between(0.6, 0.1, l.Fineness))
	})
	if err != nil {
		return err
	}
	return c.plan(ctx, s.details, c.medium.detail, func(l *brush.Layer, _ int) { l.Width *= c.unit() })
}

// addLoose adds a layer that was not planned against the paint.
func (c *composition) addLoose(strokes []brush.Stroke) {
	c.layers = append(c.layers, c.inherited.join(len(c.layers), c.aimed(strokes)))
}

// plan adds some layers on each of some sheets. scale gives a layer its size on the i-th.
func (c *composition) plan(ctx context.Context, sheets []brush.Sheet, layers []brush.Layer, scale func(l *brush.Layer, i int)) error {
	works, sized, textures := make([]brush.Work, len(sheets)), make([]brush.Layer, len(sheets)), c.paired.library.Textures
	for i := range sheets {
		c.inherited.restrict(&sheets[i], len(c.layers)+max(0, slices.IndexFunc(layers, func(l brush.Layer) bool { return l.Covers })))
		works[i] = brush.Begin(sheets[i], textures, c.layers...)
	}
	for _, l := range layers {
		kept := c.inherited.layer(len(c.layers))
		l.Random = c.job.Random.At(-3, len(c.layers))
		for i := range works {
			sized[i], works[i] = l, works[i].With(kept, textures)
			scale(&sized[i], i)
		}
		fresh, err := brush.Plan(ctx, c.job.Pool, works, sized, c.paired.library)
		if err != nil {
			return err
		}
		for i := range works {
			works[i] = works[i].With(fresh[i], textures)
		}
		c.layers = append(c.layers, slices.Concat(kept, c.aimed(slices.Concat(fresh...))))
		c.job.Report(c.Share() * exact.Between(groundShare, 1, float64(len(c.layers))/float64(3+len(c.medium.subject)+len(c.medium.face)+len(c.medium.detail))))
	}
	return nil
}
