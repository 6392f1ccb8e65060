package grow

import (
	"image"
	"math/bits"

	"impasto/core/internal/raster"
	"impasto/core/internal/synth"
)

const (
	// coarsestSide is the least short side of the source's coarsest level. With less, large pieces repeat, and fine
	// regular patterns blur away before their places are settled. With more, large shapes break up.
	coarsestSide = 48
	mostLevels   = 6
	// firstSide is that of the first patches, and so the least that there must be room for.
	firstSide = 12
)

// levelsOf returns how many levels suit a source and a canvas of some sizes.
func levelsOf(source, canvas image.Point) int {
	return min(mostLevels, bits.Len(uint(raster.ShortSide(source)/coarsestSide)), bits.Len(uint(raster.ShortSide(canvas)/synth.LeastWrapped)))
}

// schedule lists the levels from the coarsest. On each, large patches carry lines and patterns across, and then small
// ones mend the joins (Kwatra et al., 2005). Evenness fades on the finest two, where a move for its sake would show.
func schedule(levels int, evenness float64) (all []synth.Level) {
	for n := levels - 1; n >= 0; n-- {
		large := synth.Level{Number: n, Patch: synth.Patch{Side: firstSide, Stride: 4}, Rounds: 4, Randoms: 6, Jitters: 5, Evenness: evenness}
		small := synth.Level{Number: n, Patch: synth.Patch{Side: 8, Stride: 2}, Rounds: 6, Randoms: 6, Jitters: 5, Evenness: evenness}
		switch n {
		case levels - 1:
		case 1:
			large.Patch.Side, large.Randoms, large.Jitters, large.Evenness = 16, 2, 4, evenness/2
			small.Rounds, small.Randoms, small.Jitters, small.Evenness = 2, 2, 4, evenness/2
		case 0:
			large.Rounds, large.Randoms, large.Jitters, large.Evenness = 2, 0, 3, 0
			small.Rounds, small.Randoms, small.Jitters, small.Evenness = 1, 0, 2, 0
		}
		all = append(all, large, small)
	}
	return all
}
