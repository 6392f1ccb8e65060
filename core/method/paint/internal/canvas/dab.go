package canvas

import (
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/pixel/stencil"
	"impasto/core/internal/run/job"
	"impasto/core/internal/synth"
	"impasto/core/method/paint/internal/look"
	"impasto/core/recipe"
)

// A Dab is a part of the canvas to paint anew. It depends on the whole canvas and its own mark alone, so a
// new one costs only its own pixels, and the result is that of a full run.
type Dab struct {
	recipe.Mark
	// Key names all that it depends on.
	Key    string
	canvas *Canvas
	number int
	area   image.Rectangle
}

// Dabs returns those of some marks that touch the canvas.
func (c *Canvas) Dabs(marks []recipe.Mark) (dabs []Dab) {
	for i, mark := range marks {
		if area := stencil.Bounds(mark, c.Size, look.SoftEdge).Intersect(c.Bounds()); !area.Empty() {
			dabs = append(dabs, Dab{mark, job.Key(c.Key, i, mark), c, i, area})
		}
	}
	return dabs
}

// A Schedule returns the synthesis of an area from a level down: for a mark of a tool, given the whole canvas's
// solution, or for no tool and none.
type Schedule func(tool string, area image.Rectangle, top int, settled synth.Solution) synth.Problem

// Problem returns the dab's synthesis. More detail keeps the layout; the others start afresh.
func (d Dab) Problem(whole synth.Solution, schedule Schedule) synth.Problem {
	c := d.canvas
	top, first := min(c.Levels-1, max(c.Finest, 2)), synth.Field{}
	if d.Tool == look.Detail {
		top, first = c.Finest, whole[c.Finest+1].Field
	}
	problem := schedule(d.Tool, d.area, top, whole)
	problem.First, problem.Random = first, problem.Random.At(-1, d.number)
	return problem
}

// Cover returns how far the dab covers the finest level.
func (d Dab) Cover() *stencil.Stencil {
	cover := stencil.New(d.canvas.SizeAt(d.canvas.Finest), raster.Halved(d.area, d.canvas.Finest))
	cover.Soft = look.SoftEdge
	cover.Brush(d.Mark)
	return cover
}
