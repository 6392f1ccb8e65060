package strokes

import (
	"image"
	"math"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/exact"
	"impasto/core/recipe"
)

// A vec is a place or a direction, in the pixels of a plan.
type vec recipe.Point

func centreOf(p image.Point) vec { return vec{float64(p.X) + 0.5, float64(p.Y) + 0.5} }

// directionOf returns a unit vector along the lines of a flow.
func directionOf(flowing orientation.Vector) (v vec) {
	v.X, v.Y = flowing.Direction()
	return v
}

func (v vec) pixel() image.Point { return image.Pt(int(math.Floor(v.X)), int(math.Floor(v.Y))) }

// plus returns the vector with a multiple of another added.
func (v vec) plus(k float64, w vec) vec { return vec{v.X + float64(k*w.X), v.Y + float64(k*w.Y)} }
func (v vec) minus(w vec) vec           { return vec{v.X - w.X, v.Y - w.Y} }
func (v vec) times(k float64) vec       { return vec{float64(k * v.X), float64(k * v.Y)} }
func (v vec) dot(w vec) float64         { return float64(v.X*w.X) + float64(v.Y*w.Y) }
func (v vec) length() float64           { return exact.Hypot(v.X, v.Y) }

// lesser and greater stand in for min and max, which on floats are calls in WebAssembly.
func lesser(a, b float64) float64 {
	if b < a {
		return b
	}
	return a
}

func greater(a, b float64) float64 {
	if b > a {
		return b
	}
	return a
}

// least and most take the lesser and the greater of each coordinate.
func (v vec) least(w vec) vec { return vec{lesser(v.X, w.X), lesser(v.Y, w.Y)} }
func (v vec) most(w vec) vec  { return vec{greater(v.X, w.X), greater(v.Y, w.Y)} }

// within reports whether a place lies on a pixel of an area.
func (v vec) within(area *image.Rectangle) bool {
	return v.X >= float64(area.Min.X) && v.X < float64(area.Max.X) && v.Y >= float64(area.Min.Y) && v.Y < float64(area.Max.Y)
}

// normal returns the vector turned a quarter clockwise.
func (v vec) normal() vec { return vec{-v.Y, v.X} }

// in returns the vector's parts along and across a unit vector.
func (v vec) in(axis vec) vec { return vec{v.dot(axis), v.dot(axis.normal())} }

// unit returns the vector's direction, or the x axis if it has none.
func (v vec) unit() vec {
	if length := v.length(); length > 1e-9 {
		return v.times(1 / length)
	}
	return vec{X: 1}
}

// around returns the pixels within reach of a place.
func (v vec) around(reach float64) image.Rectangle {
	return image.Rectangle{v.plus(-reach, vec{1, 1}).pixel(), v.plus(reach+1, vec{1, 1}).pixel()}
}
