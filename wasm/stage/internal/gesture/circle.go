package gesture

import (
	"impasto/core/recipe"
	"impasto/wasm/stage/internal/plane"
	"impasto/wasm/stage/internal/sketch"
)

// clickedRadius is the radius of a circle that is clicked and not dragged, as a fraction of the
// picture's short side.
const clickedRadius = 0.08

// A circle grows from its centre, which stays on the picture.
type circle struct{}

func (circle) Begin(blank Figure, at plane.Vec) Drag {
	return func(to plane.Vec) (recipe.Mark, bool) {
		blank.Size = clickedRadius
		if reach := at.To(to); reach >= leastSpan {
			blank.Size = round(min(1, reach/blank.Frame.Short()))
		}
		return blank.Through(blank.Frame.Nearest(at)), true
	}
}

func (c circle) Distance(f Figure, at plane.Vec) float64 {
	return max(0, at.To(f.Path()[0])-c.radius(f))
}

// The handle is on the side of the picture's middle, where it can be reached.
func (c circle) Handles(f Figure) []Handle {
	centre, rim := f.Path()[0], plane.Vec{X: c.radius(f)}
	if centre.X > f.Frame.Centre().X {
		rim.X = -rim.X
	}
	return f.scaleHandles([]plane.Vec{centre.Add(rim)})
}

func (c circle) Draw(f Figure, look Look, s *sketch.Sketch) {
	s.Trace(look.Colour, look.weight(), plane.Circle(f.Path()[0], c.radius(f))...)
}

func (circle) radius(f Figure) float64 { return max(leastSpan, f.span()) }
