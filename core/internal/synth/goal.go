package synth

import (
	"cmp"
	"context"
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// GoalHalo is how many pixels past its own a tile of a goal must have, for it to be finished where it lies.
const GoalHalo = 20

// A Goal is the canvas, with what a solution should resemble there. One with a size alone leaves it free.
type Goal struct {
	Size image.Point
	// Base, if any, is added to the solution. It may have any size. See [BaseShare].
	Base *image.NRGBA

	picture, constraint pyramid
	guides              []pyramid
}

// NewGoal returns the goal with so many levels of an opaque picture, whose tiles have a halo of [GoalHalo].
// A steered problem is pulled toward that picture.
func NewGoal(ctx context.Context, pool *scheduler.Pool, picture scheduler.Picture, levels int) (Goal, error) {
	p, err := newPyramid(ctx, pool, picture, levels)
	return Goal{Size: picture.Size, picture: p}, err
}

// A goalPart is what a task is sent of a goal.
type goalPart struct {
	picture, constraint pyramidPart
	guides              []pyramidPart
}

// part returns what it takes to make an area of a level. The picture reaches further, for the sake of its bands.
func (g *Goal) part(level int, area image.Rectangle) goalPart {
	p := goalPart{picture: g.picture.part(level, area.Inset(-bandReach)), constraint: g.constraint.part(level, area)}
	for i := range g.guides {
		p.guides = append(p.guides, g.guides[i].part(level, area))
	}
	return p
}

// Home has a task run where its tiles lie.
func (p goalPart) Home() scheduler.ID {
	home := cmp.Or(p.picture.Home(), p.constraint.Home())
	for _, guide := range p.guides {
		home = cmp.Or(home, guide.Home())
	}
	return home
}

// base returns the view of the base for an area of a level.
func (g *Goal) base(level int, area image.Rectangle) raster.View {
	return raster.ViewOf(g.Base, raster.Halved(image.Rectangle{Max: g.Size}, level).Max, area)
}
