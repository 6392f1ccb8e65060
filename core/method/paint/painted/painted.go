// Package painted is the look that is all patches of the painting: the photo only steers the search. It is searched on
// a canvas of a fifth of a megapixel, and drawn at any size straight from the painting.
package painted

import (
	"context"
	"image"

	"impasto/core/internal/run/job"
	"impasto/core/internal/synth"
	"impasto/core/method/paint/internal/canvas"
	"impasto/core/method/paint/internal/look"
	"impasto/core/recipe"
)

// followedLevel is the coarsest that is searched once a shot has a field.
const followedLevel = 2

// A composition is a field of level 0, with all that led to it.
type composition struct {
	*canvas.Canvas
	shot     *shot
	target   target
	solution synth.Solution
	field    synth.Field
}

// Compose is the look.
func Compose(ctx context.Context, j *job.Job) (look.Composition, error) {
	return composition{shot: &shot{}}.Move(ctx, j, job.Carried{})
}

// Move moves the field along the motion, and searches again where fresh paint is wanted.
func (c composition) Move(ctx context.Context, j *job.Job, carried job.Carried) (_ look.Composition, err error) {
	last := c.field
	if err := c.prepare(ctx, j); err != nil {
		return nil, err
	}
	if carried.Paint == nil {
		problem := c.problem("", c.Bounds(), c.Levels-1, nil)
		problem.Watcher = c.Watcher().Within(0, synth.SearchShare)
		c.solution, err = c.Solve(ctx, problem)
	} else {
		c.solution, err = c.Follow(ctx, c.problem("", c.Bounds(), min(followedLevel, c.Levels-1), nil), &last, carried)
	}
	if err != nil {
		return nil, err
	}
	c.field = c.solution[0].Field
	return c, nil
}

// Repaint searches each dab's area again, and takes the cells whose centres it covers.
func (c composition) Repaint(ctx context.Context, marks []recipe.Mark) (look.Composition, error) {
	for _, dab := range c.Dabs(marks) {
		field, err := job.Keep(c.Job, dab.Key, func() (synth.Field, error) {
			solution, err := synth.Solve(ctx, c.Job.Pool, dab.Problem(c.solution, c.problem))
			if err != nil {
				return synth.Field{}, err
			}
			return solution[0].Field, nil
		})
		if err != nil {
			return nil, err
		}
		cover := dab.Cover()
		c.field = c.field.Repainted(&field, func(x, y int) bool { return image.Pt(x, y).In(cover.Rect) && cover.Covers(x, y) })
	}
	return c, nil
}
