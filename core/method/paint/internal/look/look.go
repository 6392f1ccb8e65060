// Package look is what the paint method knows of a look: a composition that can be repainted in places, moved along
// a clip's motion, and drawn at any size.
package look

import (
	"context"

	"impasto/core/internal/run/job"
	"impasto/core/recipe"
)

// A Look turns a job's photo, paintings and marks into a composition. It leaves the dabs to [Composition.Repaint].
type Look func(context.Context, *job.Job) (Composition, error)

// A Composition is a painting that has no size yet. It never changes.
type Composition interface {
	// Repaint returns it with dabs laid over it, in their order: marks of [Detail], [Bolder] and [Again].
	Repaint(ctx context.Context, dabs []recipe.Mark) (Composition, error)
	// Move returns the composition of a later frame of the same shot, which continues the paint that was carried there.
	Move(ctx context.Context, frame *job.Job, carried job.Carried) (Composition, error)
	// Draw delivers it at the size of its job.
	Draw(context.Context, Delivery) error
}

// The tools' names.
const (
	Keep         = "keep"
	Detail       = "detail"
	Bolder       = "bolder"
	Again        = "again"
	Direction    = "direction"
	PairPainting = "pair-painting"
	PairPhoto    = "pair-photo"
	Avoid        = "avoid"
	Face         = "face"
)

// SoftEdge is the width of a brush mark's fade, in short sides of the photo.
const SoftEdge = 0.02
