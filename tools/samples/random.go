package main

import (
	"math"
	"math/rand/v2"
)

// A hand is the painter's unsteadiness: seeded random numbers.
type hand struct{ *rand.Rand }

func newHand(seed uint64) hand { return hand{rand.New(rand.NewPCG(seed, 0))} }

func (h hand) between(low, high float64) float64 { return low + (high-low)*h.Float64() }

// near returns a point scattered about another.
func (h hand) near(p point, spread float64) point {
	return p.add(point{h.NormFloat64(), h.NormFloat64()}.times(spread))
}

func (h hand) pick(colours ...colour) colour { return colours[h.IntN(len(colours))] }

// scatter covers the canvas with points about a step apart, in random order.
func (h hand) scatter(step float64) []point {
	var points []point
	for y := -step; y < height+step; y += step {
		for x := -step; x < width+step; x += step {
			points = append(points, point{x + h.between(0, step), y + h.between(0, step)})
		}
	}
	h.Shuffle(len(points), func(i, j int) { points[i], points[j] = points[j], points[i] })
	return points
}

// noise is smooth value noise from 0 to 1, with features about 1 apart.
func noise(x, y float64) float64 {
	corner := func(i, j uint32) float64 {
		h := i*0x9e3779b1 ^ j*0x85ebca6b
		h = (h ^ h>>15) * 0x2c1b3c6d
		h = (h ^ h>>12) * 0x297a2d39
		return float64(h>>8) / (1 << 24)
	}
	left, top := math.Floor(x), math.Floor(y)
	i, j := uint32(int32(left)), uint32(int32(top))
	u, v := ease(0, 1, x-left), ease(0, 1, y-top)
	return lerp(lerp(corner(i, j), corner(i+1, j), u), lerp(corner(i, j+1), corner(i+1, j+1), u), v)
}

// clouds is noise from 0 to 1 with features of the given size, and finer ones
// upon them. Each layer number gives other clouds.
func clouds(p point, size, layer float64) float64 {
	x, y := p.x/size+37*layer, p.y/size
	// The finer octaves are turned, to hide the lattice.
	return (4*noise(x, y) + 2*noise(1.7*x+1.2*y, 1.7*y-1.2*x) + noise(2.6*x-3.5*y, 2.6*y+3.5*x)) / 7
}

func lerp(a, b, t float64) float64 { return a + (b-a)*t }

func unit(v float64) float64 {
	if v < 0 {
		return 0
	}
	if v > 1 {
		return 1
	}
	return v
}

// ease rises smoothly from 0 at one value to 1 at another.
func ease(from, to, v float64) float64 {
	t := unit((v - from) / (to - from))
	return t * t * (3 - 2*t)
}
