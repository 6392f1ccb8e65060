package strokes

import (
	"image"
	"math"

	"impasto/core/internal/pixel/stencil"
	"impasto/core/recipe"
)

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
		sum += p[i].Minus(p[i-1]).Length()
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
		chord := p[i].Minus(p[i-1])
		for n := float64(len(out)); n < steps && n*total/steps < walked+chord.Length(); n++ {
			out = append(out, p[i-1].Plus(n*total/steps-walked, chord.Unit()))
		}
		walked += chord.Length()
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
		return p[1].Minus(p[last-1]).Unit()
	}
	return p[min(last, i+1)].Minus(p[max(0, i-1)]).Unit()
}

// fractions returns the path as an overlay takes it.
func (p path) fractions(size image.Point) []recipe.Point {
	line := make([]recipe.Point, len(p))
	for i, v := range p {
		line[i] = stencil.InFractions(recipe.Point(v), size)
	}
	return line
}
