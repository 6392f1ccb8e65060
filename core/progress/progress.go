// Package progress describes what a job reports while it runs.
package progress

import (
	"image"

	"impasto/core/recipe"
)

// A Watcher follows a job. Any field may be nil, and the job then skips work done only to report.
// Calls come one at a time from the goroutine that runs the job. Pixels are valid only during a call.
type Watcher struct {
	// Fraction is how much of the work is done. It rises from 0 to 1.
	Fraction func(float64)
	// Frame is a part of the picture so far. Its bounds lie within a canvas of the given size,
	// which covers the whole result and is small at first.
	Frame func(canvas image.Point, part *image.NRGBA)
	// Notice is a sentence for the user about something that is no error.
	Notice func(string)
	// Found is the choice that a setting's "auto" came to.
	Found   func(setting, value string)
	Overlay func(Overlay)
	Sample  func(Sample)
	Sprite  func(Sprite)
}

// An Overlay is the content of one of a method's views. It replaces the earlier one of that view
// and group.
type Overlay struct {
	View string `json:"view"`
	// Group, unless zero, is the object on whose photo the lines lie.
	Group int `json:"group,omitempty"`
	// Lines are paths on the result.
	Lines [][]recipe.Point `json:"lines,omitempty"`
	// Origins say where pieces came from, bottom piece first.
	Origins []Origin `json:"origins,omitempty"`
}

// An Origin ties a box of the result to a box of the painting. A box is its top left and its
// bottom right corner.
type Origin struct {
	To   [2]recipe.Point `json:"to"`
	From [2]recipe.Point `json:"from"`
}

// A Sample is the energy of an optimisation after one round. Level 0 is the finest.
type Sample struct {
	Level  int     `json:"level"`
	Round  int     `json:"round"`
	Energy float64 `json:"energy"`
}

// A Sprite is an object as cut out: upright, and cropped to the bounds that a Place mark positions.
// A stage draws it under the pointer while the paint catches up.
type Sprite struct {
	Group  int
	Cutout *image.NRGBA
}
