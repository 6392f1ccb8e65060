package gesture

import (
	"impasto/core/recipe"
	"impasto/wasm/stage/internal/plane"
	"impasto/wasm/stage/internal/sketch"
)

// A curve is drawn freehand, fitted with one Bézier curve, and then bent by its control points.
type curve struct{}

func (curve) Begin(blank Figure, at plane.Vec) Drag {
	extend := trail(at)
	blank.Size = 0
	return func(to plane.Vec) (recipe.Mark, bool) {
		path := extend(to)
		fitted := plane.FitBezier(path)
		return blank.Through(fitted[:]...), plane.Bounds(path).Size().Len() >= leastSpan
	}
}

func (curve) Distance(f Figure, at plane.Vec) float64 {
	return plane.Distance(at, plane.Bezier(f.Path()).Path()...)
}

func (curve) Handles(f Figure) []Handle { return f.pointHandles(f.Path()) }

func (curve) Draw(f Figure, look Look, s *sketch.Sketch) {
	controls := plane.Bezier(f.Path())
	s.Trace(look.Colour, look.weight()+0.5, controls.Path()...)
	if look.Selected {
		s.Trace(sketch.White, 0.5, controls[0], controls[1])
		s.Trace(sketch.White, 0.5, controls[3], controls[2])
	}
	look.badge(s, controls.At(0.5))
}
