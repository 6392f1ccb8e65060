package orientation

import (
	"math"

	"impasto/core/internal/numeric/exact"
	"impasto/core/recipe"
)

const (
	// curveSamples is how many tangents stand for one curve.
	curveSamples = 24
	// negligible is the exponent beyond which a Gaussian adds nothing to a direction.
	negligible = 6
)

// A Guide spreads the tangents of curves over the plane by normalised Gaussian radial basis
// functions. The zero value has no curves.
type Guide struct {
	// Spread is the Gaussians' deviation in pixels. More of it blends neighbouring curves more softly.
	Spread   float64
	tangents []tangent
}

type tangent struct {
	at recipe.Point
	Vector
}

// Add adds a cubic Bézier curve by its four control points, in pixels.
func (g *Guide) Add(c []recipe.Point) {
	between := func(a, b recipe.Point, t float64) recipe.Point {
		return recipe.Point{X: a.X + float64(t*(b.X-a.X)), Y: a.Y + float64(t*(b.Y-a.Y))}
	}
	for i := range curveSamples {
		t := (float64(i) + 0.5) / curveSamples
		middle := between(c[1], c[2], t) // De Casteljau's last two points span the tangent.
		a, b := between(between(c[0], c[1], t), middle, t), between(middle, between(c[2], c[3], t), t)
		g.tangents = append(g.tangents, tangent{between(a, b, t), Along(b.X-a.X, b.Y-a.Y)})
	}
}

// At returns the curves' direction at a place in pixels, however far from them, and its distance
// from the nearest. With no curves that is infinite.
func (g *Guide) At(x, y float64) (direction Vector, distance float64) {
	distance2 := func(t tangent) float64 { return float64((t.at.X-x)*(t.at.X-x)) + float64((t.at.Y-y)*(t.at.Y-y)) }
	nearest, total := math.Inf(1), 1e-9
	for _, t := range g.tangents {
		nearest = min(nearest, distance2(t))
	}
	for _, t := range g.tangents {
		// Taken relative to the nearest, the weights never all vanish.
		if exponent := (distance2(t) - nearest) / max(1e-9, 2*g.Spread*g.Spread); exponent < negligible {
			weight := exact.Exp(-exponent)
			direction, total = direction.Plus(float32(weight), t.Vector), total+weight
		}
	}
	return Vector{}.Plus(float32(1/total), direction), math.Sqrt(nearest)
}

// Steer gives the chosen cells the direction of a guide, if that has any curves.
func (f *Field) Steer(g *Guide, chosen func(x, y int) bool) {
	centre := func(cell int) float64 { return float64((float64(cell) + 0.5) * float64(f.Step)) }
	for y := 0; y < f.Cells.Rect.Max.Y && len(g.tangents) > 0; y++ {
		row := f.Cells.Row(y)
		for x := range row {
			if chosen(x, y) {
				row[x], _ = g.At(centre(x), centre(y))
			}
		}
	}
}
