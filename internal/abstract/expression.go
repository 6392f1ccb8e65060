package abstract

import "slices"

// one is 1 in the trees' fixed point. Values stay between -one and one.
const one = 1 << 14

// A row holds a value for each pixel of a row.
type row []int32

// An expression gives a new row of values for a row of positions. Working by
// rows keeps calls, which are slow in WebAssembly, out of the inner loops.
type expression func(xs, ys row) row

// A generator gives random numbers, by SplitMix64.
type generator uint64

func (g *generator) below(n int) int {
	*g += 0x9e3779b97f4a7c15
	z := uint64(*g)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return int((z ^ z>>31) % uint64(n))
}

func (g *generator) value() int32 { return int32(g.below(2*one) - one) }

// grow returns a random tree of the given depth.
func grow(random *generator, depth int) expression {
	if depth == 0 {
		return leaf(random)
	}
	a := grow(random, depth-1)
	switch random.below(7) {
	case 0, 1:
		return ripple(a, int32(2+random.below(4)), random.value())
	case 2:
		return combine(a, grow(random, depth-1), func(a, b row) {
			for i := range a {
				a[i] = (a[i] + b[i]) / 2
			}
		})
	case 3:
		return combine(a, grow(random, depth-1), func(a, b row) {
			for i := range a {
				a[i] = sine(a[i] * b[i] / one)
			}
		})
	case 4: // a shape with a crisp edge, cut from b, shows the negative of a
		return combine(a, grow(random, max(depth-2, 0)), func(a, b row) {
			for i := range a {
				a[i] = a[i] * min(max(b[i]*24, -one), one) / one
			}
		})
	default:
		return warp(a, grow(random, max(depth-2, 0)), random.value(), random.value())
	}
}

// leaf is a wave: straight, or in rings about a point.
func leaf(random *generator) expression {
	u, v, phase, rings := random.value(), random.value(), random.value(), random.below(2) == 0
	return func(xs, ys row) row {
		out := make(row, len(xs))
		for i := range out {
			angle := (xs[i]*u + ys[i]*v) / one
			if rings {
				dx, dy := (xs[i]-u)/2, (ys[i]-v)/2
				angle = (dx*dx + dy*dy) / (one / 2)
			}
			out[i] = sine(angle + phase)
		}
		return out
	}
}

// ripple folds a's range over itself, by half turns.
func ripple(a expression, halves, phase int32) expression {
	return func(xs, ys row) row {
		out := a(xs, ys)
		for i, v := range out {
			out[i] = sine(v*halves/4 + phase)
		}
		return out
	}
}

func combine(a, b expression, into func(a, b row)) expression {
	return func(xs, ys row) row {
		out := a(xs, ys)
		into(out, b(xs, ys))
		return out
	}
}

// warp reads a at positions pushed along (u, v) by the values of push.
func warp(a, push expression, u, v int32) expression {
	return func(xs, ys row) row {
		pushes := push(xs, ys)
		xs, ys = slices.Clone(xs), slices.Clone(ys)
		for i, by := range pushes {
			xs[i] += by * u / (3 * one)
			ys[i] += by * v / (3 * one)
		}
		return a(xs, ys)
	}
}

// sine is close to sin(πt): a parabola for each half turn.
func sine(t int32) int32 {
	t = (t+one)&(2*one-1) - one
	return t * (one - abs(t)) / (one / 4)
}
