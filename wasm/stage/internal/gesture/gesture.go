// Package gesture knows how each kind of mark is made, reshaped and shown.
package gesture

import (
	"image/color"
	"math"
	"slices"

	"impasto/core/recipe"
	"impasto/wasm/stage/internal/plane"
	"impasto/wasm/stage/internal/sketch"
)

// A Figure is a mark as it lies on the screen.
type Figure struct {
	recipe.Mark
	// Frame is where the mark's picture lies.
	Frame plane.Rect
	// Object is the place of the object that the mark belongs to, if any, and Shape that object's
	// width and height in any unit.
	Object recipe.Mark
	Shape  plane.Vec
}

// A Drag returns the mark as it is once the pointer has come to a place, and whether it then
// amounts to anything.
type Drag func(to plane.Vec) (mark recipe.Mark, sound bool)

// A Handle is a place by which a mark is reshaped.
type Handle struct {
	At   plane.Vec
	Drag Drag
	// Colour may be left out.
	Colour color.NRGBA
}

// A Look is how a mark is shown.
type Look struct {
	Colour color.NRGBA
	// Number labels the mark, unless it is zero.
	Number   int
	Selected bool
	// Hollow leaves the paint beneath the mark in plain view.
	Hollow bool
}

// A Gesture is the behaviour of one recipe.Gesture.
type Gesture interface {
	// Begin starts a new mark from a blank one, which has no points yet.
	Begin(blank Figure, at plane.Vec) Drag
	// Distance is how far a place is from the mark; zero is on it.
	Distance(f Figure, at plane.Vec) float64
	Handles(f Figure) []Handle
	Draw(f Figure, look Look, s *sketch.Sketch)
}

// Of holds every gesture.
var Of = map[recipe.Gesture]Gesture{
	recipe.Brush:  brush{},
	recipe.Click:  click{},
	recipe.Curve:  curve{},
	recipe.Lasso:  lasso{},
	recipe.Square: square{},
	recipe.Circle: circle{},
	recipe.Place:  place{},
	recipe.Arrow:  arrow{},
}

const (
	// leastSpan is the size in pixels below which a drag counts as a click.
	leastSpan = 6
	// overhang is how far a point may leave its picture, in pictures.
	overhang = 1
	// Four decimals are a tenth of a pixel in a thousand, and keep links short.
	precision = 1e4
)

// Path returns the mark's points on the screen.
func (f Figure) Path() []plane.Vec {
	path := make([]plane.Vec, len(f.Points))
	for i, p := range f.Points {
		path[i] = f.Frame.At(plane.Vec(p))
	}
	return path
}

// Through returns the mark with the given places on the screen as its points.
func (f Figure) Through(path ...plane.Vec) recipe.Mark {
	f.Points = make([]recipe.Point, len(path))
	for i, p := range path {
		p = plane.Whole.Grown(overhang).Nearest(f.Frame.Fraction(p))
		f.Points[i] = recipe.Point{X: round(p.X), Y: round(p.Y)}
	}
	return f.Mark
}

// Mapped returns the mark with every point moved.
func (f Figure) Mapped(move func(plane.Vec) plane.Vec) recipe.Mark {
	path := f.Path()
	for i, p := range path {
		path[i] = move(p)
	}
	return f.Through(path...)
}

// Move drags the whole mark from a place on it. Its middle stays on the picture, so it is never lost.
func (f Figure) Move(from plane.Vec) Drag {
	middle := plane.Bounds(f.Path()).Centre()
	return func(to plane.Vec) (recipe.Mark, bool) {
		step := f.Frame.Nearest(middle.Add(to.Sub(from))).Sub(middle)
		return f.Mapped(step.Add), true
	}
}

// Scaled returns the mark with its size multiplied, within what a user can still see and grab.
func (f Figure) Scaled(factor float64) recipe.Mark {
	const least, most = 0.004, 3
	f.Size = round(plane.Clamp(max(least, f.Size)*factor, least, most))
	return f.Mark
}

// span is the mark's Size on the screen.
func (f Figure) span() float64 { return f.Size * f.Frame.Short() }

// pointHandles lets each point of a path be dragged alone.
func (f Figure) pointHandles(path []plane.Vec) (handles []Handle) {
	for i, p := range path {
		handles = append(handles, Handle{At: p, Drag: func(to plane.Vec) (recipe.Mark, bool) {
			moved := slices.Clone(path)
			moved[i] = to
			return f.Through(moved...), true
		}})
	}
	return handles
}

// scaleHandles lets each corner be dragged toward or away from the mark's one point.
func (f Figure) scaleHandles(corners []plane.Vec) (handles []Handle) {
	centre := f.Path()[0]
	for _, corner := range corners {
		handles = append(handles, Handle{At: corner, Drag: func(to plane.Vec) (recipe.Mark, bool) {
			return f.Scaled(max(leastSpan, centre.To(to)) / centre.To(corner)), true
		}})
	}
	return handles
}

// trail returns a function that extends a path to a place, and returns the path so far.
func trail(from plane.Vec) func(to plane.Vec) []plane.Vec {
	path := []plane.Vec{from}
	return func(to plane.Vec) []plane.Vec {
		if to.To(path[len(path)-1]) >= 1 {
			path = append(path, to)
		}
		return path
	}
}

// areaDistance is zero inside a polygon.
func areaDistance(at plane.Vec, polygon []plane.Vec) float64 {
	if plane.Inside(at, polygon) {
		return 0
	}
	return plane.Distance(at, plane.Closed(polygon)...)
}

func (l Look) badge(s *sketch.Sketch, at plane.Vec) {
	if l.Number > 0 {
		s.Badge(l.Colour, at, l.Number)
	}
}

func (l Look) weight() float64 {
	if l.Selected {
		return 1.75
	}
	return 1
}

func round(v float64) float64 { return math.Round(v*precision) / precision }
