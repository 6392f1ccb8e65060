package gesture

import (
	"impasto/core/recipe"
	"impasto/wasm/stage/internal/plane"
	"impasto/wasm/stage/internal/sketch"
)

// A click pins one place.
type click struct{}

func (click) Begin(blank Figure, _ plane.Vec) Drag {
	blank.Size = 0
	return func(to plane.Vec) (recipe.Mark, bool) { return blank.Through(blank.Frame.Nearest(to)), true }
}

func (click) Distance(f Figure, at plane.Vec) float64 { return at.To(f.Path()[0]) }

func (click) Handles(Figure) []Handle { return nil }

func (click) Draw(f Figure, look Look, s *sketch.Sketch) {
	at := f.Path()[0]
	if look.Selected {
		s.Trace(sketch.White, 0.75, plane.Circle(at, sketch.BadgeRadius+4)...)
	}
	s.Knob(look.Colour, at)
	look.badge(s, at)
}
