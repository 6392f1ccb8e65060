package strokes

import (
	"image"
	"math"

	"impasto/core/internal/exact"
	"impasto/core/recipe"
)

// A vec is a place or a direction, in the pixels of a plan.
type vec recipe.Point

func centreOf(p image.Point) vec { return vec{float64(p.X) + 0.5, float64(p.Y) + 0.5} }

func (v vec) pixel() image.Point { return image.Pt(int(math.Floor(v.X)), int(math.Floor(v.Y))) }

// plus returns the vector with a multiple of another added.
func (v vec) plus(k float64, w vec) vec { return vec{v.X + float64(k*w.X), v.Y + float64(k*w.Y)} }
func (v vec) minus(w vec) vec           { return vec{v.X - w.X, v.Y - w.Y} }
func (v vec) times(k float64) vec       { return vec{float64(k * v.X), float64(k * v.Y)} }
func (v vec) dot(w vec) float64         { return float64(v.X*w.X) + float64(v.Y*w.Y) }
func (v vec) length() float64           { return exact.Hypot(v.X, v.Y) }

// least and most take the lesser and the greater of each coordinate. The built-in functions are slow
// on floats, since they look out for NaN.
func (v vec) least(w vec) vec {
	if w.X < v.X {
		v.X = w.X
	}
	if w.Y < v.Y {
		v.Y = w.Y
	}
	return v
}

func (v vec) most(w vec) vec {
	if w.X > v.X {
		v.X = w.X
	}
	if w.Y > v.Y {
		v.Y = w.Y
	}
	return v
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

// A path is a line through places.
type path []vec

func pathOf(points []recipe.Point) path {
	p := make(path, len(points))
	for i, point := range points {
		p[i] = vec(point)
	}
	return p
}

func (p path) length() (sum float64) {
	for i := 1; i < len(p); i++ {
		sum += p[i].minus(p[i-1]).length()
	}
	return sum
}

func (p path) closed() bool { return len(p) > 3 && p[0] == p[len(p)-1] }

// spaced returns places at equal distances of at most step along the path, from end to end.
func (p path) spaced(step float64) path {
	total := p.length()
	steps := math.Ceil(total / step)
	out, walked := path{p[0]}, 0.0
	for i := 1; i < len(p); i++ {
		leg := p[i].minus(p[i-1])
		for n := float64(len(out)); n < steps && n*total/steps < walked+leg.length(); n++ {
			out = append(out, p[i-1].plus(n*total/steps-walked, leg.unit()))
		}
		walked += leg.length()
	}
	if total > 0 {
		out = append(out, p[len(p)-1])
	}
	return out
}

// tangent returns the direction at the i-th place.
func (p path) tangent(i int) vec {
	last := len(p) - 1
	if p.closed() && (i == 0 || i == last) {
		return p[1].minus(p[last-1]).unit()
	}
	return p[min(last, i+1)].minus(p[max(0, i-1)]).unit()
}

// fractions returns the path as an overlay takes it.
func (p path) fractions(size image.Point) []recipe.Point {
	line := make([]recipe.Point, len(p))
	for i, v := range p {
		line[i] = recipe.Point{X: v.X / float64(size.X), Y: v.Y / float64(size.Y)}
	}
	return line
}
