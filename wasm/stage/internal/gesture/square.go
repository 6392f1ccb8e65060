package gesture

import (
	"impasto/core/recipe"
	"impasto/wasm/stage/internal/plane"
	"impasto/wasm/stage/internal/sketch"
)

// clickedSide is the side of a square that is clicked and not dragged, as a fraction of the
// picture's short side.
const clickedSide = 0.1

// A square grows from its centre, and stays inside the picture.
type square struct{}

func (square) Begin(blank Figure, at plane.Vec) Drag {
	return func(to plane.Vec) (recipe.Mark, bool) {
		blank.Size = clickedSide
		if reach := plane.Bounds([]plane.Vec{at, to}).Size(); reach.Len() >= leastSpan {
			blank.Size = round(min(1, 2*max(reach.X, reach.Y)/blank.Frame.Short()))
		}
		return blank.Through(blank.Frame.Grown(-blank.span() / 2).Nearest(at)), true
	}
}

func (q square) Distance(f Figure, at plane.Vec) float64 { return areaDistance(at, q.box(f).Corners()) }

// More than one handle would hide a small square.
func (q square) Handles(f Figure) []Handle { return f.scaleHandles([]plane.Vec{q.box(f).Max}) }

func (q square) Draw(f Figure, look Look, s *sketch.Sketch) {
	s.Outline(look.Colour, look.weight(), q.box(f))
	look.badge(s, q.box(f).Grown(sketch.BadgeRadius*0.6).Min)
}

func (square) box(f Figure) plane.Rect {
	return plane.Around(f.Path()[0], plane.Vec{X: 1, Y: 1}.Times(max(leastSpan, f.span())))
}
