package synth

// The usual costs. The first two are in multiples of the mean distance between a patch and its match.
const (
	// turnedPenalty favours texture as it lies in the source, where turning gains little.
	turnedPenalty = 0.15
	// askewPenalty is for texture straight across the goal's clearest lines, at a Turn of 0.5.
	askewPenalty = 1.0
	// outlierPenalty is how many times a site's excess roughness is added to its distance. It keeps eyes,
	// masts and signatures out of plain areas; much more and it keeps bold strokes out too.
	outlierPenalty = 3
	// dullPenalty is the same for the square of a shortfall in amplitude. By distance alone a flat patch beats
	// a stroke that is slightly off, and shapes would be built of flat blocks.
	dullPenalty = 1
)

// Fees are what a match costs besides its distance, in multiples of the roughness of the source's middling patches.
type Fees struct {
	// Seam is for each neighbour that it does not continue. More keeps larger pieces of the source whole.
	Seam float64
	// Reuse multiplies its zone's [Penalty]. Turned and Halved are for those poses.
	Reuse, Turned, Halved float64
	// Repeat is for each even share of the matches at hand that its zone has past the first.
	// The two together are at most MostReuse, or a scarce colour would give way to a wrong one. An outlier pays its excess more.
	Repeat, MostReuse float64
	// Askew is for lines across the goal's. Texture without lines pays a share of it.
	Askew, Lineless float64
	// Outlier and Dull are multiples of an excess of roughness, and of a shortfall from Lively times that of lively patches.
	Outlier, Dull, Lively float64
}

// smoothest is added to the roughness that fees are counted in, so that they count in a blank source too.
const smoothest = 3800

// costs are what the search adds to a candidate's distance, in the distance's units.
type costs struct {
	reuse []int32 // by zone
	// calm is for the feedback.
	calm float64

	seam, turned, halved, repeat, mostReuse int
	askew                                   int // for texture straight across a preference of full firmness
	// These are in 256ths, and reuseScale multiplies reuse.
	reuseScale, outlier, dull int
}

// costs returns as much of a level's costs as does not depend on the source.
func (p Penalty) costs(level Level) costs {
	c := costs{
		reuse: make([]int32, len(p.byZone)), turned: int(turnedPenalty * p.unit), askew: int(askewPenalty * p.unit),
		mostReuse: forbidden, reuseScale: in256ths(1), outlier: in256ths(outlierPenalty), dull: in256ths(dullPenalty),
	}
	unit := p.unit
	switch {
	case level.fedBack():
		unit, c.calm = 256, level.Feedback.calm(p.shortfall)
	case level.Number == 0: // A move for the penalty's sake would show as a blot.
		unit = 0
	}
	for zone, penalty := range p.byZone {
		c.reuse[zone] = int32(penalty * unit)
	}
	return c
}

// on returns the costs with a level's fees, if it has feedback.
func (c costs) on(level Level, src *source) costs {
	if !level.fedBack() {
		return c
	}
	f, area := level.Fees, float64(level.patch().Side*level.patch().Side)/(patchSide*patchSide)
	unit := float64(area * float64(src.statisticsAt(level.Number).rough+smoothest))
	c.seam, c.turned, c.halved, c.askew, c.reuseScale = int(f.Seam*unit), int(f.Turned*unit), int(f.Halved*unit), int(f.Askew*unit), int(f.Reuse*unit)
	c.repeat, c.mostReuse = int(f.Repeat*unit), int(f.MostReuse*unit)
	c.outlier, c.dull = in256ths(f.Outlier*area), in256ths(f.Dull*area*(1-c.calm))
	return c
}

func in256ths(share float64) int { return int(256 * share) }
