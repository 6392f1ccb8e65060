package gesture

import (
	"math"

	"impasto/core/recipe"
	"impasto/wasm/stage/internal/plane"
	"impasto/wasm/stage/internal/sketch"
)

const (
	// stalk is the distance in pixels from an object's top to the handle that turns it.
	stalk = 26
	// snap is how near to a right angle, in degrees, a turned object jumps onto it.
	snap = 3
)

// A place moves, scales and turns an object. An object always has one, so none is ever begun.
type place struct{}

func (place) Begin(Figure, plane.Vec) Drag { return nil }

func (place) Distance(f Figure, at plane.Vec) float64 { return areaDistance(at, f.corners()) }

func (place) Handles(f Figure) []Handle {
	centre, corners := f.Path()[0], f.corners()
	top := corners[0].Toward(corners[1], 0.5)
	knob := top.Add(top.Sub(centre).Unit().Times(stalk))
	return append(f.scaleHandles(corners), Handle{At: knob, Drag: func(to plane.Vec) (recipe.Mark, bool) {
		angle := to.Sub(centre).Angle() + 90
		if off := math.Remainder(angle, 90); math.Abs(off) < snap {
			angle -= off
		}
		return f.Turned(angle - f.Angle), true
	}})
}

func (p place) Draw(f Figure, look Look, s *sketch.Sketch) {
	corners := f.corners()
	if !look.Selected {
		s.Stroke(sketch.Shade, 0.5, plane.Closed(corners)...)
		return
	}
	s.Trace(sketch.White, 0.6, plane.Closed(corners)...)
	s.Trace(sketch.White, 0.6, corners[0].Toward(corners[1], 0.5), p.Handles(f)[len(corners)].At)
}

// Turned returns a place mark turned clockwise, to a tenth of a degree.
func (f Figure) Turned(degrees float64) recipe.Mark {
	f.Angle = math.Round(math.Remainder(f.Angle+degrees, 360)*10) / 10
	return f.Mark
}

// Flipped returns a place mark mirrored about the screen's upright, whatever its angle.
func (f Figure) Flipped() recipe.Mark {
	f.Flip = !f.Flip
	return f.Turned(-2 * f.Angle)
}

// Carried returns a mark that is drawn on an object, after that has gone from one place to another.
func (f Figure) Carried(from, to recipe.Mark) recipe.Mark {
	before, after := Figure{Mark: from, Frame: f.Frame}, Figure{Mark: to, Frame: f.Frame}
	return f.Mapped(func(p plane.Vec) plane.Vec {
		step := p.Sub(before.Path()[0]).Turned(-from.Angle).Times(to.Size / from.Size)
		if from.Flip {
			step.X = -step.X
		}
		return after.fromObject(step)
	})
}

// Sprite returns the named cut-out, laid where a place mark puts it.
func (f Figure) Sprite(name string) sketch.Picture {
	half := f.extent().Times(0.5)
	corner := f.fromObject(half.Times(-1))
	return sketch.Picture{
		Name: name, Corner: corner, Part: plane.Whole,
		Across: f.fromObject(plane.Vec{X: half.X, Y: -half.Y}).Sub(corner),
		Down:   f.fromObject(plane.Vec{X: -half.X, Y: half.Y}).Sub(corner),
	}
}

// fromObject takes a step from the upright object's centre to the screen.
func (f Figure) fromObject(step plane.Vec) plane.Vec {
	if f.Flip {
		step.X = -step.X
	}
	return f.Path()[0].Add(step.Turned(f.Angle))
}

func (f Figure) extent() plane.Vec { return f.Shape.Times(f.span() / max(f.Shape.X, f.Shape.Y)) }

// corners run clockwise from the object's top left, mirrored or not.
func (f Figure) corners() []plane.Vec {
	f.Flip = false
	corners := plane.Around(plane.Vec{}, f.extent()).Corners()
	for i, corner := range corners {
		corners[i] = f.fromObject(corner)
	}
	return corners
}
