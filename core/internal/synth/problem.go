// Package synth builds a picture out of the patches of a source, by texture optimisation (Kwatra et al.,
// 2005; Wexler et al., 2007). From coarse to fine, it alternates a vote, which blends the matches into a
// picture, with a search for patches more like that picture.
//
// [Solve] finds the matches. What they should aim for, and what they cost beyond their distance, it asks of
// an [Objective].
package synth

import (
	"image"

	"impasto/core/internal/numeric/random"
)

// A Problem is what to synthesise. Level 0 has the canvas's size, and each further level half the last one's.
type Problem struct {
	Source Source
	// Goal gives the canvas its size, its guides and its constraint.
	Goal Goal
	// Area is the part of the canvas that is wanted.
	Area image.Rectangle
	// Wrap joins the canvas's opposite edges. The area must be all of it, and its sides [LeastWrapped] or more on every level.
	Wrap bool
	// First is the field to start from, of any level and patch. Without one the search starts afresh.
	First Field
	// Schedule lists the levels to work on, from coarse to fine. One may come twice, with another patch.
	Schedule []Level
	Random   random.Stream
	Watcher  Watcher
}

func (p *Problem) last() Level { return p.Schedule[len(p.Schedule)-1] }

// A Level says how one level of the pyramid is worked on.
type Level struct {
	Number int
	Patch  Patch
	// Rounds is how often it is voted and searched. With none, it keeps the coarser level's matches.
	Rounds int
	// InPlace has each tile go through all the rounds in one task, with its halo as it was. That spares
	// messages and measuring, and leaves the tiles' borders to the next level.
	InPlace bool
	// Randoms and Jitters are how many places a round tries anywhere, and ever further around the match.
	Randoms, Jitters int
	Objective        Objective
}

// LeastWrapped is the least side of a level that wraps.
const LeastWrapped = 8

// A Watcher follows a solution as it grows. Any function may be nil.
type Watcher struct {
	// Fraction is how much of the work is done.
	Fraction func(float64)
	// Preview is a part of a level, which has the given size. The last level and the Unshown before it have none.
	Preview func(size image.Point, part *image.NRGBA)
	Unshown int
	// Finished is a tile of the picture.
	Finished func(part *image.NRGBA)
}

// Within returns the watcher of a step that takes the work from one fraction to another.
func (w Watcher) Within(from, to float64) Watcher {
	whole := w
	w.Fraction = func(done float64) { whole.Report(from + float64(done*(to-from))) }
	return w
}

// Report passes on a fraction, if anyone watches that.
func (w Watcher) Report(fraction float64) {
	if w.Fraction != nil {
		w.Fraction(fraction)
	}
}

// A State is where the search stands between two rounds.
type State struct {
	Field Field
	// Tally is nil before the first round.
	Tally Tally
}

// A Solution has the state at the end of each level, by its number.
type Solution []State
