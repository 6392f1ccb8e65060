package gesture

import (
	"image/color"

	"impasto/core/recipe"
	"impasto/wasm/stage/internal/plane"
	"impasto/wasm/stage/internal/sketch"
)

// The colours of the shadow's frame are those of Zhao et al., Fig. 9d.
var (
	frameColour   = color.NRGBA{R: 90, G: 170, B: 255, A: 255}
	topColour     = color.NRGBA{R: 40, G: 190, B: 90, A: 255}
	contactColour = color.NRGBA{R: 240, G: 190, B: 0, A: 255}
	tipColour     = color.NRGBA{R: 235, G: 50, B: 50, A: 255}
)

// An arrow runs from where an object touches the ground to the tip of its shadow. It is drawn as
// a frame with the object's top.
type arrow struct{}

// A click is only a tip, and casts the shadow from the object's foot.
func (arrow) Begin(blank Figure, at plane.Vec) Drag {
	blank.Size = 0
	return func(to plane.Vec) (recipe.Mark, bool) {
		if at.To(to) < leastSpan {
			return blank.Through(to), true
		}
		return blank.Through(at, to), true
	}
}

func (a arrow) Distance(f Figure, at plane.Vec) float64 { return plane.Distance(at, a.ends(f)...) }

func (a arrow) Handles(f Figure) []Handle {
	handles := f.pointHandles(a.ends(f))
	handles[0].Colour, handles[1].Colour = contactColour, tipColour
	if len(f.Points) == 1 {
		handles[1].Drag = func(to plane.Vec) (recipe.Mark, bool) { return f.Through(to), true }
	}
	return handles
}

func (a arrow) Draw(f Figure, look Look, s *sketch.Sketch) {
	ends := a.ends(f)
	top := plane.Vec{X: ends[0].X, Y: f.objectBounds(f.Object).Min.Y}
	s.Trace(frameColour, look.weight()*0.75, top, ends[0], ends[1], top)
	s.Trace(topColour, 3.5, top)
	s.Knob(contactColour, ends[0])
	s.Knob(tipColour, ends[1])
}

// ends returns the tail and the tip.
func (arrow) ends(f Figure) []plane.Vec {
	path := f.Path()
	if len(path) == 1 {
		return []plane.Vec{f.foot(f.Object), path[0]}
	}
	return path
}

// Cast returns an arrow after its object has gone from one place to another. It keeps to the
// object's foot and grows with it, but the light stays where it is.
func (f Figure) Cast(from, to recipe.Mark) recipe.Mark {
	before, after := f.foot(from), f.foot(to)
	return f.Mapped(func(p plane.Vec) plane.Vec { return after.Add(p.Sub(before).Times(to.Size / from.Size)) })
}

func (f Figure) foot(place recipe.Mark) plane.Vec {
	return f.objectBounds(place).At(plane.Vec{X: 0.5, Y: 1})
}

// objectBounds returns the box of the mark's object at a place. Without an object it is the mark's own.
func (f Figure) objectBounds(place recipe.Mark) plane.Rect {
	if len(place.Points) == 0 {
		return plane.Bounds(f.Path())
	}
	f.Mark = place
	return plane.Bounds(f.corners())
}
