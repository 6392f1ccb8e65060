package gesture

import (
	"impasto/core/recipe"
	"impasto/wasm/stage/internal/plane"
	"impasto/wasm/stage/internal/sketch"
)

// lassoSlack is how far a stored outline may stray from the hand's, in pixels.
const lassoSlack = 1.5

// A lasso encloses an area, and closes itself.
type lasso struct{}

func (lasso) Begin(blank Figure, at plane.Vec) Drag {
	extend := trail(at)
	blank.Size = 0
	return func(to plane.Vec) (recipe.Mark, bool) {
		path := plane.Simplify(extend(to), lassoSlack)
		return blank.Through(path...), len(path) >= 3 && plane.Bounds(path).Within(blank.Frame).Short() >= leastSpan
	}
}

func (lasso) Distance(f Figure, at plane.Vec) float64 { return areaDistance(at, f.Path()) }

func (lasso) Handles(Figure) []Handle { return nil }

func (lasso) Draw(f Figure, look Look, s *sketch.Sketch) {
	path := f.Path()
	s.Trace(look.Colour, look.weight(), plane.Closed(path)...)
	look.badge(s, path[0])
}
