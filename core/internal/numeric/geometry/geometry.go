// Package geometry has the places and directions that strokes are made of. Its sums give the same bits everywhere.
package geometry

import (
	"image"
	"math"

	"impasto/core/internal/numeric/exact"
)

// A Vec is a place or a direction, in pixels.
type Vec struct{ X, Y float64 }

// V returns the vector with two coordinates.
func V(x, y float64) Vec { return Vec{x, y} }

// CentreOf returns the centre of a pixel.
func CentreOf(p image.Point) Vec { return Vec{float64(p.X) + 0.5, float64(p.Y) + 0.5} }

// Pixel returns the pixel that a place lies on.
func (v Vec) Pixel() image.Point { return image.Pt(int(math.Floor(v.X)), int(math.Floor(v.Y))) }

// Plus returns the vector with a multiple of another added.
func (v Vec) Plus(k float64, w Vec) Vec { return Vec{v.X + float64(k*w.X), v.Y + float64(k*w.Y)} }

// Minus returns the way from another place to this one.
func (v Vec) Minus(w Vec) Vec { return Vec{float64(v.X) - float64(w.X), float64(v.Y) - float64(w.Y)} }

// Times returns a multiple of the vector.
func (v Vec) Times(k float64) Vec { return Vec{float64(k * v.X), float64(k * v.Y)} }

// Toward returns the place a share of the way to another.
func (v Vec) Toward(w Vec, share float64) Vec { return v.Plus(share, w.Minus(v)) }

// Dot returns the scalar product.
func (v Vec) Dot(w Vec) float64 { return float64(v.X*w.X) + float64(v.Y*w.Y) }

// Length returns the Euclidean norm.
func (v Vec) Length() float64 { return exact.Hypot(v.X, v.Y) }

// Least takes the lesser of each coordinate.
func (v Vec) Least(w Vec) Vec { return Vec{exact.Lesser(v.X, w.X), exact.Lesser(v.Y, w.Y)} }

// Most takes the greater of each coordinate.
func (v Vec) Most(w Vec) Vec { return Vec{exact.Greater(v.X, w.X), exact.Greater(v.Y, w.Y)} }

// Within reports whether a place lies on a pixel of an area.
func (v Vec) Within(area *image.Rectangle) bool {
	return v.X >= float64(area.Min.X) && v.X < float64(area.Max.X) && v.Y >= float64(area.Min.Y) && v.Y < float64(area.Max.Y)
}

// Normal returns the vector turned a quarter clockwise.
func (v Vec) Normal() Vec { return Vec{-v.Y, v.X} }

// In returns the vector's parts along and across a unit vector.
func (v Vec) In(axis Vec) Vec { return Vec{v.Dot(axis), v.Dot(axis.Normal())} }

// Unit returns the vector's direction, or the x axis if it has none.
func (v Vec) Unit() Vec {
	if length := v.Length(); length > 1e-9 {
		return v.Times(1 / length)
	}
	return Vec{X: 1}
}

// Around returns the pixels within reach of a place.
func (v Vec) Around(reach float64) image.Rectangle {
	return image.Rectangle{v.Plus(-reach, Vec{1, 1}).Pixel(), v.Plus(reach+1, Vec{1, 1}).Pixel()}
}
