package brushed

import (
	"context"
	"slices"

	"impasto/core/internal/brush"
	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/exact"
)

var (
	oil   = brush.Tip{Head: 0.45, Tail: 0.9, Softness: 0.05, Ragged: 0.3, Streaks: 5, Thickness: 50}
	liner = brush.Tip{Head: 1.2, Tail: 2, Softness: 0.05, Ragged: 0.45, Streaks: 5, Thickness: 40}
)

// subjectLayers and detailLayers have their widths in pixels of the usual canvas, and faceLayers in radii.
var (
	subjectLayers = []brush.Layer{
		{Width: T("w0", 12), Length: 5, Fineness: 0, Tolerance: T("t0", 1), Loose: 1, Slip: T("slip", 3)},
		{Width: T("w1", 7), Length: 6, Fineness: 0.25, Tolerance: T("t1", 1), Loose: 0.9, Slip: T("slip", 3), Covers: true},
		{Width: T("w2", 3.8), Length: 7, Fineness: 0.7, Tolerance: T("t2", 1), Loose: 0.6, Slip: T("slip", 3)},
		{Width: T("w3", 1.9), Length: 8, Fineness: 1, Tolerance: T("t3", 1.4), Loose: 0.3, Slip: T("slip", 3) / 2},
	}
	faceLayers = []brush.Layer{
		{Width: T("f0", 0.24), Length: 4, Fineness: 0, Tolerance: 1.5, Loose: 1, Covers: true},
		{Width: T("f1", 0.12), Length: 5, Fineness: 0.2, Tolerance: T("ft1", 1), Loose: 0.8},
		{Width: T("f2", 0.06), Length: 6, Fineness: 0.7, Tolerance: T("ft2", 0.9), Loose: 0.4},
		{Width: T("f3", 0.028), Length: 6, Fineness: 1, Tolerance: T("ft3", 1), Loose: 0.15},
	}
	detailLayers = []brush.Layer{
		{Width: 2.6, Length: 5, Fineness: 0.3, Tolerance: 1, Loose: 0.4},
		{Width: 1.2, Length: 6, Fineness: 0.8, Tolerance: 1, Loose: 0.2},
		{Width: 0.55, Length: 6, Fineness: 1, Tolerance: 1, Loose: 0.1},
	}
)

// paint lays all the layers, from the ground to the last details.
func (c *composition) paint(ctx context.Context, g ground, s sheets, w wishes) error {
	firmer := float32(exact.Ramp(c.job.Settings.Number("turn"), 0.5, 1))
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
	err := c.plan(ctx, whole, subjectLayers, func(l *brush.Layer, _ int) {
		l.Width, l.Slip = l.Width*c.unit()*exact.Pow(size, exact.Between(1, 0.4, l.Fineness)), l.Slip*c.unit()*c.looseness()
	})
	if err != nil {
		return err
	}
	c.addLoose(c.contours(&whole[0], s.faces, w))
	c.addLoose(c.lights(&whole[0], w))
	err = c.plan(ctx, s.heads, faceLayers, func(l *brush.Layer, i int) {
		// A small face has fewer and so relatively broader strokes.
		radius := s.faces[i].radius
		l.Width *= radius * exact.Pow(50*c.unit()/radius, T("facePow", 0.1)) * exact.Pow(size, exact.Between(0.6, 0.1, l.Fineness))
	})
	if err != nil {
		return err
	}
	return c.plan(ctx, s.details, detailLayers, func(l *brush.Layer, _ int) { l.Width *= c.unit() })
}

// addLoose adds a layer that was not planned against the paint.
func (c *composition) addLoose(strokes []brush.Stroke) {
	c.layers = append(c.layers, c.inherited.join(len(c.layers), c.aimed(strokes)))
}

// plan adds some layers on each of some sheets. scale gives a layer its size on the i-th.
func (c *composition) plan(ctx context.Context, sheets []brush.Sheet, layers []brush.Layer, scale func(l *brush.Layer, i int)) error {
	works, sized, textures := make([]brush.Work, len(sheets)), make([]brush.Layer, len(sheets)), c.library.Textures
	for i := range sheets {
		c.inherited.restrict(&sheets[i], len(c.layers)+slices.IndexFunc(layers, func(l brush.Layer) bool { return l.Covers }))
		works[i] = brush.Begin(sheets[i], textures, c.layers...)
	}
	for _, l := range layers {
		kept := c.inherited.layer(len(c.layers))
		l.Tip, l.Random = oil, c.job.Random.At(-3, len(c.layers))
		for i := range works {
			sized[i], works[i] = l, works[i].With(kept, textures)
			scale(&sized[i], i)
		}
		fresh, err := brush.Plan(ctx, c.job.Pool, works, sized, c.library)
		if err != nil {
			return err
		}
		for i := range works {
			works[i] = works[i].With(fresh[i], textures)
		}
		c.layers = append(c.layers, slices.Concat(kept, c.aimed(slices.Concat(fresh...))))
		c.job.Report(c.Share() * exact.Between(groundShare, 1, float64(len(c.layers))/float64(3+len(subjectLayers)+len(faceLayers)+len(detailLayers))))
	}
	return nil
}
