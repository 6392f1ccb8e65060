package analogy

import (
	"image"
	"math/bits"

	"impasto/core/internal/raster"
	"impasto/core/internal/synth"
)

const (
	// coarsestSide is the least short side of a level. Below it a patch would cover most of the picture.
	coarsestSide = 16
	mostLevels   = 7
)

// levelsOf returns how many levels a picture of a size has.
func levelsOf(size image.Point) int {
	return max(1, min(mostLevels, bits.Len(uint(raster.ShortSide(size)/coarsestSide))))
}

// schedule lists the levels from the coarsest. The coarse ones are cheap and settle the shapes, so they get small
// patches at every pixel, as ebsynth has throughout. On the finest two, larger patches first join the pieces up, and
// evenness fades, since a move for its sake would show as a speck.
func schedule(levels int, evenness float64) (all []synth.Level) {
	dense, small, large := synth.Patch{Side: 4, Stride: 1}, synth.Patch{Side: 4, Stride: 2}, synth.Patch{Side: 8, Stride: 4}
	for n := levels - 1; n >= 3; n-- {
		all = append(all, synth.Level{Number: n, Patch: dense, Rounds: 8, Randoms: 4, Jitters: 4, Evenness: evenness})
	}
	for _, l := range []synth.Level{
		{Number: 2, Patch: dense, Rounds: 5, Randoms: 2, Jitters: 3, Evenness: evenness / 2},
		{Number: 1, Patch: large, Rounds: 1, Randoms: 2, Jitters: 4, Evenness: evenness / 5},
		{Number: 1, Patch: small, Rounds: 3, Randoms: 2, Jitters: 3, Evenness: evenness / 5},
		{Number: 0, Patch: large, Rounds: 2, Jitters: 3},
		{Number: 0, Patch: small, Rounds: 1, Jitters: 2},
	} {
		if l.Number < levels {
			all = append(all, l)
		}
	}
	return all
}
