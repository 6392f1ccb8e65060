package editor

import (
	"cmp"

	"impasto/wasm/stage/internal/plane"
	"impasto/wasm/stage/internal/sketch"
)

const dividerKnob = 15 // its radius

// hasDivider is true while the user only looks.
func (e *Editor) hasDivider() bool { return e.tool().Name == "" }

func (e *Editor) dividerX() float64 { return e.sight().At(plane.Vec{X: e.hand.Divider}).X }

// knob stays whole in the viewport, even when the divider rests at the picture's edge.
func (e *Editor) knob() plane.Vec {
	return e.viewport.Grown(-dividerKnob - 2).Nearest(plane.Vec{X: e.dividerX(), Y: e.sight().Centre().Y})
}

func (e *Editor) onDivider(at plane.Vec) bool {
	line := []plane.Vec{{X: e.dividerX(), Y: e.sight().Min.Y}, {X: e.dividerX(), Y: e.sight().Max.Y}}
	return e.hasDivider() && (at.To(e.knob()) <= dividerKnob+e.reach() || plane.Distance(at, line...) <= e.reach())
}

func (e *Editor) slideDivider(x float64) {
	e.hand.Divider = plane.Clamp(e.sight().Fraction(plane.Vec{X: x}).X, 0, 1)
}

// drawDivided lays the picture that was painted on to the left of the divider, and the result to its right.
func (e *Editor) drawDivided(s *sketch.Sketch) {
	frame, x, cut := e.frame(), e.dividerX(), 0.0
	if e.hand.Divider > 0 {
		cut = frame.Fraction(plane.Vec{X: x}).X
		// A result may have another shape than what it was made from.
		if before := frame.Fit(cmp.Or(e.sizes[e.canvas()], frame.Size())); x > before.Min.X {
			s.Lay(e.canvas(), before, plane.Rect{Max: plane.Vec{X: min(1, before.Fraction(plane.Vec{X: x}).X), Y: 1}})
		}
		s.Trace(sketch.White, 0.75, plane.Vec{X: x, Y: frame.Min.Y}, plane.Vec{X: x, Y: frame.Max.Y})
	}
	s.Lay(result, frame, plane.Rect{Min: plane.Vec{X: cut}, Max: plane.Whole.Max})
	knob := e.knob()
	s.Trace(sketch.White, dividerKnob, knob)
	for _, side := range []float64{-1, 1} {
		tip := knob.Add(plane.Vec{X: 8 * side})
		s.Stroke(sketch.Ink, 0.9, tip.Add(plane.Vec{X: -4 * side, Y: -4}), tip, tip.Add(plane.Vec{X: -4 * side, Y: 4}))
	}
}
