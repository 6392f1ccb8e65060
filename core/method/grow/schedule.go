package grow

import (
	"image"
	"math/bits"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/synth"
)

const (
	// coarsestSide is the least short side of the source's coarsest level. With less, large pieces repeat, and fine
	// regular patterns blur away before their places are settled. With more, large shapes break up.
	coarsestSide = 48
	mostLevels   = 6
	// firstSide is that of the first patches, and so the least that there must be room for.
	firstSide = 12
	// coarsestHole is the least width of a hole on the coarsest level. With less, what is put there need not fit its
	// border, and the courses of a pattern slip. With more, a long line stops short.
	coarsestHole = 32
	// coarsestBorder is the same for a border, where whole objects matter more.
	coarsestBorder = 12
)

// levels returns how many levels suit the synthesis.
func (s *synthesis) levels() int {
	halvings := func(side, least int) int { return bits.Len(uint(side / least)) }
	levels := min(mostLevels, halvings(raster.ShortSide(s.source.Rect.Max), coarsestSide), halvings(raster.ShortSide(s.size), synth.LeastWrapped))
	if s.kept != nil {
		levels = min(levels, max(2, halvings(widestHole(s.kept), s.coarsestGap)))
	}
	return levels
}

// widestHole returns the side of a picture's largest clear square.
func widestHole(p *image.NRGBA) (widest int) {
	sides := make([]int, 1+p.Rect.Dx()) // of the squares that end in a row
	for y := range p.Rect.Dy() {
		diagonal := 0
		for x, pixel := range raster.Words(p, y) {
			side := 0
			if pixel == 0 {
				side = 1 + min(diagonal, sides[x], sides[x+1])
			}
			diagonal, sides[x+1], widest = sides[x+1], side, max(widest, side)
		}
	}
	return widest
}

// schedule lists the levels from the coarsest. On each, large patches carry lines and patterns across, and then small
// ones mend the joins (Kwatra et al., 2005). Evenness fades on the finest two, where a move for its sake would show.
func schedule(levels int, evenness float64) (all []synth.Level) {
	for n := levels - 1; n >= 0; n-- {
		large := synth.Level{Number: n, Patch: synth.Patch{Side: firstSide, Stride: 4}, Rounds: 4, Randoms: 6, Jitters: 5, Objective: synth.Free{Evenness: evenness}}
		small := synth.Level{Number: n, Patch: synth.Patch{Side: 8, Stride: 2}, Rounds: 6, Randoms: 6, Jitters: 5, Objective: synth.Free{Evenness: evenness}}
		switch n {
		case levels - 1:
		case 1:
			large.Patch.Side, large.Randoms, large.Jitters, large.Objective = 16, 2, 4, synth.Free{Evenness: evenness / 2}
			small.Rounds, small.Randoms, small.Jitters, small.Objective = 3, 3, 4, synth.Free{Evenness: evenness / 2}
		case 0:
			large.Rounds, large.Randoms, large.Jitters, large.Objective = 2, 0, 3, synth.Free{}
			small.Rounds, small.Randoms, small.Jitters, small.Objective = 1, 0, 2, synth.Free{}
		}
		all = append(all, large, small)
	}
	return all
}
