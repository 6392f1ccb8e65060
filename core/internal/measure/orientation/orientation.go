// Package orientation finds which way a picture's edges and strokes run, and lets curves change that.
package orientation

import (
	"image"
	"math"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/pixel/raster"
)

// A Vector is a direction without a sense. It points at twice the direction's angle, so that
// vectors can be averaged, and its length is the coherence: 1 where all lines are parallel, 0 where
// they run every way or there are none.
type Vector struct{ X, Y float32 }

// Along returns the vector of coherence 1 for lines that run along (dx, dy).
func Along(dx, dy float64) Vector {
	xx, yy := float64(dx*dx), float64(dy*dy)
	length2 := max(1e-18, xx+yy)
	return Vector{float32((xx - yy) / length2), float32(2 * dx * dy / length2)}
}

// Coherence returns the vector's length.
func (v Vector) Coherence() float64 { return exact.Hypot(float64(v.X), float64(v.Y)) }

// Angle returns the direction's angle, clockwise from the x axis, from -π/2 to π/2.
func (v Vector) Angle() float64 { return float64(exact.Atan2(float64(v.Y), float64(v.X)) / 2) }

// Direction returns the cosine and sine of Angle, for less work.
func (v Vector) Direction() (dx, dy float64) {
	length := v.Coherence()
	if length == 0 {
		return 1, 0
	}
	cos := clamp(float64(v.X)/length, -1, 1)
	return math.Sqrt((1 + cos) / 2), math.Copysign(math.Sqrt((1-cos)/2), float64(v.Y))
}

// Unit is Direction as one vector.
func (v Vector) Unit() geometry.Vec { return geometry.V(v.Direction()) }

// clamp stands in for min and max, which on floats are calls in WebAssembly.
func clamp(v, low, high float64) float64 {
	if v < low {
		return low
	}
	if v > high {
		return high
	}
	return v
}

// Plus returns the vector with a multiple of another added.
func (v Vector) Plus(weight float32, w Vector) Vector {
	return Vector{v.X + float32(weight*w.X), v.Y + float32(weight*w.Y)}
}

// Toward returns the vector a fraction of the way to another.
func (v Vector) Toward(w Vector, fraction float32) Vector { return v.Plus(fraction, w.Plus(-1, v)) }

// A Field has a vector for each square cell of a picture, counted from its top left corner.
type Field struct {
	Cells raster.Plane[Vector]
	// Step is a cell's side in pixels.
	Step int
}

// At returns the vector at a place in pixels, blended from the four nearest cells.
func (f *Field) At(x, y float64) Vector {
	last := f.Cells.Rect.Max.Sub(image.Pt(1, 1))
	x, y = clamp(x/float64(f.Step)-0.5, 0, float64(last.X)), clamp(y/float64(f.Step)-0.5, 0, float64(last.Y))
	left, top := int(x), int(y)
	right, across := min(last.X, left+1), float32(x-float64(left))
	above, below := f.Cells.Row(top), f.Cells.Row(min(last.Y, top+1))
	return above[left].Toward(above[right], across).Toward(below[left].Toward(below[right], across), float32(y-float64(top)))
}
