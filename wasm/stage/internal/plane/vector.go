// Package plane is the stage's geometry, in CSS pixels with y pointing down.
package plane

import "math"

// A Vec is a place or a step.
type Vec struct {
	X float64 `json:"x"`
	Y float64 `json:"y"`
}

// Add returns v + w.
func (v Vec) Add(w Vec) Vec { return Vec{v.X + w.X, v.Y + w.Y} }

// Sub returns v − w.
func (v Vec) Sub(w Vec) Vec { return Vec{v.X - w.X, v.Y - w.Y} }

// Times returns v scaled by k.
func (v Vec) Times(k float64) Vec { return Vec{v.X * k, v.Y * k} }

// Dot returns the dot product.
func (v Vec) Dot(w Vec) float64 { return v.X*w.X + v.Y*w.Y }

// Len returns v's length.
func (v Vec) Len() float64 { return math.Hypot(v.X, v.Y) }

// To returns the distance from v to w.
func (v Vec) To(w Vec) float64 { return w.Sub(v).Len() }

// Toward returns the place that lies the fraction t of the way from v to w.
func (v Vec) Toward(w Vec, t float64) Vec { return v.Add(w.Sub(v).Times(t)) }

// Unit returns v's direction. The zero vector points right.
func (v Vec) Unit() Vec {
	if v == (Vec{}) {
		return Vec{X: 1}
	}
	return v.Times(1 / v.Len())
}

// Angle returns v's direction in degrees, clockwise from the right.
func (v Vec) Angle() float64 { return math.Atan2(v.Y, v.X) * 180 / math.Pi }

// Turned returns v turned clockwise.
func (v Vec) Turned(degrees float64) Vec {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return Vec{v.X*cos - v.Y*sin, v.X*sin + v.Y*cos}
}

// Clamp returns the number from low to high that is nearest to v.
func Clamp(v, low, high float64) float64 { return max(low, min(v, high)) }
