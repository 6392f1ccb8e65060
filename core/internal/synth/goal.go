package synth

import (
	"cmp"
	"context"
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

const (
	// GoalHalo is how many pixels past its own a tile of a goal must have, for it to be worked on where it lies.
	GoalHalo = 20
	// GoalReach is how many pixels past its area a [GoalPart] has of the picture, so that it can be blurred.
	GoalReach = 6
)

// A Goal is the canvas, with what a solution should resemble there. One with a size alone leaves it free.
type Goal struct {
	Size image.Point

	picture, constraint pyramid
	guides              []pyramid
}

// NewGoal returns the goal with so many levels of an opaque picture, whose tiles have a halo of [GoalHalo].
// What the picture is good for is up to each level's [Objective].
func NewGoal(ctx context.Context, pool *scheduler.Pool, picture scheduler.Picture, levels int) (Goal, error) {
	p, err := newPyramid(ctx, pool, picture, levels)
	return Goal{Size: picture.Size, picture: p}, err
}

// A GoalPart is what a task is sent of a goal.
type GoalPart struct {
	picture, constraint pyramidPart
	guides              []pyramidPart
}

// Part returns what it takes to make an area of a level.
func (g *Goal) Part(level int, area image.Rectangle) GoalPart {
	p := GoalPart{picture: g.picture.part(level, area.Inset(-GoalReach)), constraint: g.constraint.part(level, area)}
	for i := range g.guides {
		p.guides = append(p.guides, g.guides[i].part(level, area))
	}
	return p
}

// Home has a task run where its tiles lie.
func (p GoalPart) Home() scheduler.ID {
	home := cmp.Or(p.picture.Home(), p.constraint.Home())
	for _, guide := range p.guides {
		home = cmp.Or(home, guide.Home())
	}
	return home
}

// Picture returns the part of the goal's picture, or nil if it has none.
func (p GoalPart) Picture(a *raster.Arena) *image.NRGBA { return p.picture.pixels(a) }
