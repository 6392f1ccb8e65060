// Package synth builds a picture out of the patches of a source, by texture optimisation (Kwatra et al.,
// 2005; Wexler et al., 2007). From coarse to fine, it alternates a vote, which blends the matches into a
// picture, with a search for patches more like that picture.
//
// [Solve] is its one call. What the pictures show is the caller's business.
package synth

import (
	"cmp"
	"image"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/run/scheduler"
)

// A Problem is what to synthesise. Level 0 has the canvas's size, and each further level half the last one's.
type Problem struct {
	Source Source
	// Goal gives the canvas its size, its guides and its constraint.
	Goal Goal
	// Steering, if any, has the goal's picture measured, and the solution pulled toward it band by band. Without it
	// nothing is measured, and a level's Pull, HalfBusy, Turn and Rough, the Finish and the Penalties have no part.
	Steering scheduler.Shared[Steering]
	// Area is the part of the canvas that is wanted.
	Area image.Rectangle
	// Wrap joins the canvas's opposite edges. The area must be all of it, and its sides [LeastWrapped] or more on every level.
	Wrap bool
	// First is the field to start from, of any level and patch. Without one the search starts afresh.
	First Field
	// Penalties, if any, are the reuse penalties of each level, from an earlier solution. They stay as they are.
	Penalties []Penalty
	// Schedule lists the levels to work on, from coarse to fine. One may come twice, with another patch.
	Schedule []Level
	Finish   Finish
	// FieldOnly leaves the solution without a picture. See [Renderer].
	FieldOnly bool
	Random    random.Stream
	Watcher   Watcher
}

// A Level says how one level of the pyramid is worked on.
type Level struct {
	Number int
	// Patch is 8 pixels with a stride of 4 where it is zero.
	Patch Patch
	// Rounds is how often it is voted and searched. With none, it keeps the coarser level's matches.
	Rounds int
	// InPlace has each tile go through all the rounds in one task, with its halo as it was. That spares
	// messages and measuring, and leaves the tiles' borders to the next level.
	InPlace bool
	// Randoms and Jitters are how many places a round tries anywhere, and ever further around the match.
	Randoms, Jitters int
	// Evenness is how firmly all parts of the source are used equally often; 1 is ebsynth's default.
	Evenness float64
	// HalfBusy is how many times the source's usual contrast the goal needs to count as half busy.
	HalfBusy float64
	Pull     Pull
	// Feedback, if any, takes the place of HalfBusy and Pull, and Fees that of the usual costs of a match.
	Feedback Feedback
	Fees     Fees
	// Indexed draws the random places from those that resemble the wanted picture.
	Indexed bool
	// Turn, from 0 to 1, is how firmly texture follows the goal's lines.
	Turn float64
	// Rough seeks out the source's roughest texture, wherever the goal is plain.
	Rough bool
}

func (l Level) patch() Patch { return cmp.Or(l.Patch, usual) }

func (l Level) fedBack() bool { return l.Feedback != Feedback{} }

// LeastWrapped is the least side of a level that wraps.
const LeastWrapped = 8

// A Finish says how the last level's field becomes pixels.
type Finish struct {
	// Small patches take over where the goal is busy. They aim for these shares of its two lower bands,
	// and of all three.
	SoftPull, SharpPull float64
	// Pull is on the finished picture itself.
	Pull Pull
	// Clip is the range that the picture is brought within.
	Clip colourmap.Gamut
}

// A Watcher follows a solution as it grows. Any field may be nil.
type Watcher struct {
	// Fraction is how much of the work is done.
	Fraction func(float64)
	// Preview is a part of a coarse level, which has the given size.
	Preview func(size image.Point, part *image.NRGBA)
	// Finished is a tile of the picture.
	Finished func(part *image.NRGBA)
}

// A Solution is the picture of a problem's area at its last level, and what led to it.
type Solution struct {
	Picture *image.NRGBA
	// Fields and Penalties are those at the end of each level, by its number.
	Fields    []Field
	Penalties []Penalty
}
