package steer

import "impasto/core/internal/synth"

const (
	// Forbidden is the cost of a site that must not be used; it outweighs all else.
	Forbidden = 1 << 40
	// allowance is how many times the goal's own roughness a site may have in excess for free.
	allowance = 2
	// visibility caps a site's reuse penalty at this many times its roughness: blank paper may repeat.
	visibility = 14
)

// Costs are what the search adds to a candidate's distance, in the distance's units.
type Costs struct {
	// Seam is for each neighbour that it does not continue. More keeps larger pieces of the source whole.
	Seam int
	// Turned and Halved are for those poses, and Askew for texture straight across a preference of full firmness.
	Turned, Halved, Askew int
	// A zone's [Penalty] is rounded to whole PenaltyUnits, and then multiplied by Reuse in 256ths.
	PenaltyUnit float64
	Reuse       int
	// Repeat is for each even share of the matches at hand that its zone has past the first. With the penalty it is
	// at most MostReuse, or a scarce colour would give way to a wrong one. An outlier pays its excess more.
	Repeat, MostReuse int
	// Outlier multiplies a site's excess of roughness, in 256ths. It keeps eyes, masts and signatures out of plain areas;
	// much more and it keeps bold strokes out too.
	Outlier int
	// Dull is the same for the square of a shortfall in amplitude. By distance alone a flat patch beats
	// a stroke that is slightly off, and shapes would be built of flat blocks.
	Dull int
}

// cost is never negative. The present match needs no usable site, since it lies within one of a coarser level.
func (t *Term) cost(p *Preference, candidate synth.Position, present bool) int {
	st := t.site(candidate)
	if !st.usable && !present {
		return Forbidden
	}
	askew := int(p.Firmness)*(128-int(p.discount)*max(0, 128-int(st.coherence))>>8) - int(p.X)*int(st.direction.x) - int(p.Y)*int(st.direction.y)
	amplitude := int(st.amplitude)
	reuse := int(t.penalties[st.zone])*t.costs.Reuse>>8 + t.costs.Repeat*max(0, int(t.usage.byZone[st.zone])<<8-t.even)/t.even
	dull := max(0, int(p.Amplitude)-amplitude)
	cost := min(reuse, t.costs.MostReuse+max(0, int(st.excess)), visibility*amplitude*amplitude)*int(p.reuse)>>8 + int(t.mismatch[p.label][st.label]) +
		t.costs.Askew*max(0, askew)>>15 + (t.costs.Outlier*max(0, int(st.excess-allowance*p.rough))+t.costs.Dull*dull*dull)>>8
	if st.turned {
		cost += t.costs.Turned
	}
	if st.halved {
		cost += t.costs.Halved * int(p.reuse) >> 8
	}
	return cost
}

// continuations returns the matches that would continue each neighbour's. At the field's edge, one has none.
func continuations(f *synth.Field, x, y int) (all [4]synth.Position) {
	i, step := f.Offset(x, y), uint16(f.Patch.Stride)
	if x > f.Rect.Min.X {
		all[0] = synth.Position{X: f.Pix[i-1].X + step, Y: f.Pix[i-1].Y}
	}
	if x+1 < f.Rect.Max.X {
		all[1] = synth.Position{X: f.Pix[i+1].X - step, Y: f.Pix[i+1].Y}
	}
	if y > f.Rect.Min.Y {
		all[2] = synth.Position{X: f.Pix[i-f.Stride].X, Y: f.Pix[i-f.Stride].Y + step}
	}
	if y+1 < f.Rect.Max.Y {
		all[3] = synth.Position{X: f.Pix[i+f.Stride].X, Y: f.Pix[i+f.Stride].Y - step}
	}
	return all
}

// seams counts the continuations that a match is not. It has no branch, which would often be mispredicted.
func seams(p synth.Position, c *[4]synth.Position) int {
	return differs(p, c[0]) + differs(p, c[1]) + differs(p, c[2]) + differs(p, c[3])
}

func differs(p, q synth.Position) int { return int(-uint64(p.X^q.X|(p.Y^q.Y)) >> 63) }
