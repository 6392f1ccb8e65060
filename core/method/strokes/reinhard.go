package strokes

import (
	"math"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/colour"
)

// An lαβ is a colour in Ruderman's space, whose axes hardly depend on each other.
type lαβ [3]float64

// The matrices of Reinhard et al., "Color Transfer between Images": from RGB to the cones'
// responses, from their logarithms to lαβ, and back.
var (
	toCones   = matrix{{0.3811, 0.5783, 0.0402}, {0.1967, 0.7244, 0.0782}, {0.0241, 0.1288, 0.8444}}
	fromCones = matrix{{4.4687, -3.5887, 0.1196}, {-1.2197, 2.3831, -0.1626}, {0.0585, -0.2611, 1.2057}}
	toAxes    = matrix{{root3, root3, root3}, {root6, root6, -2 * root6}, {root2, -root2, 0}}
	fromAxes  = matrix{{root3, root6, root2}, {root3, root6, -root2}, {root3, -2 * root6, 0}}
)

// The reciprocals of square roots.
const (
	root2 = 1 / math.Sqrt2
	root3 = 0.5773502691896258
	root6 = root2 * root3
)

// veil is added to each level, since the logarithm would make much of small differences near black.
const veil = 16

type matrix [3][3]float64

func (m *matrix) times(v [3]float64) (out [3]float64) {
	for i, row := range m {
		out[i] = float64(row[0]*v[0]) + float64(row[1]*v[1]) + float64(row[2]*v[2])
	}
	return out
}

func toLαβ(c rgb) lαβ {
	cones := toCones.times([3]float64{float64(colour.Clip(c.r) + veil), float64(colour.Clip(c.g) + veil), float64(colour.Clip(c.b) + veil)})
	return toAxes.times([3]float64{exact.Log(cones[0]), exact.Log(cones[1]), exact.Log(cones[2])})
}

func (c lαβ) rgb() rgb {
	logs := fromAxes.times(c)
	v := fromCones.times([3]float64{exact.Exp(logs[0]), exact.Exp(logs[1]), exact.Exp(logs[2])})
	level := func(v float64) int32 { return int32(math.Round(max(0, min(255, v-veil)))) }
	return rgb{level(v[0]), level(v[1]), level(v[2])}
}

// statistics gather weighted means and deviations.
type statistics struct {
	weight        float64
	sums, squares lαβ
}

func (s *statistics) add(c lαβ, weight float64) {
	s.weight += float64(weight)
	for k, v := range c {
		s.sums[k] += float64(weight * v)
		s.squares[k] += float64(weight * v * v)
	}
}

func (s *statistics) moments(k int) (mean, deviation float64) {
	mean = s.sums[k] / s.weight
	return mean, math.Sqrt(max(0, s.squares[k]/s.weight-float64(mean*mean)))
}

// reinhard returns the map that gives colours with one mean and deviation on each axis another.
func reinhard(from, to statistics) func(lαβ) lαβ {
	const maxGain = 3 // More would only turn a flat colour's rounding into stains.
	var gain, shift lαβ
	for k := range gain {
		fromMean, fromDeviation := from.moments(k)
		toMean, toDeviation := to.moments(k)
		gain[k] = min(maxGain, toDeviation/max(1e-6, fromDeviation))
		shift[k] = toMean - float64(gain[k]*fromMean)
	}
	return func(c lαβ) lαβ {
		for k := range c {
			c[k] = float64(gain[k]*c[k]) + shift[k]
		}
		return c
	}
}
