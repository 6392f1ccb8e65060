package analogy

import (
	"image"
	"math/bits"
	"slices"

	"impasto/core/internal/pixel/raster"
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

// The patches. A dense one lies at every pixel, as all of ebsynth's do.
var (
	dense      = synth.Patch{Side: 4, Stride: 1}
	denseLarge = synth.Patch{Side: 8, Stride: 1}
	small      = synth.Patch{Side: 4, Stride: 2}
	large      = synth.Patch{Side: 8, Stride: 4}
)

// schedule lists the levels from the coarsest. Large patches join the pieces up, and then small ones follow the guides.
// The coarse levels are cheap and settle the shapes, so they are searched densely. On the fine ones evenness fades,
// since a move for its sake would show as a speck. The last step only votes, and softens the patches' borders.
func schedule(levels int, evenness float64) (all []synth.Level) {
	for n := levels - 1; n >= min(3, levels-1); n-- {
		all = append(all,
			synth.Level{Number: n, Patch: denseLarge, Rounds: max(2, n-1), Randoms: 2, Jitters: 4, Objective: synth.Free{Evenness: evenness}},
			synth.Level{Number: n, Patch: dense, Rounds: 6, Randoms: 4, Jitters: 4, Objective: synth.Free{Evenness: evenness}})
	}
	return append(all, below(levels,
		synth.Level{Number: 2, Patch: dense, Rounds: 4, Randoms: 2, Jitters: 3, Objective: synth.Free{Evenness: evenness / 2}},
		synth.Level{Number: 1, Patch: large, Rounds: 1, Randoms: 2, Jitters: 4, Objective: synth.Free{Evenness: evenness / 5}},
		synth.Level{Number: 1, Patch: small, Rounds: 3, Randoms: 2, Jitters: 3, Objective: synth.Free{Evenness: evenness / 5}},
		synth.Level{Number: 1, Patch: dense, Rounds: 1, Jitters: 2, Objective: synth.Free{Evenness: evenness / 5}},
		synth.Level{Number: 0, Patch: large, Rounds: 1, Jitters: 3, Objective: synth.Free{}},
		synth.Level{Number: 0, Patch: small, Rounds: 2, Randoms: 1, Jitters: 2, Objective: synth.Free{}},
		synth.Level{Number: 0, Patch: dense, Objective: synth.Free{}})...)
}

// below returns the steps that a pyramid of so many levels has.
func below(levels int, steps ...synth.Level) []synth.Level {
	return slices.DeleteFunc(steps, func(l synth.Level) bool { return l.Number >= levels })
}
