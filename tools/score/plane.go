package main

import (
	"image"
	"math"
)

// A plane is one channel of a picture, row by row.
type plane struct {
	w, h int
	v    []float64
}

func blank(w, h int) plane { return plane{w, h, make([]float64, w*h)} }

// lumaOf keeps the fractions that 8 bits would lose.
func lumaOf(p *image.NRGBA) plane {
	out := blank(p.Rect.Dx(), p.Rect.Dy())
	for i := range out.v {
		c := colourAt(p, i)
		out.v[i] = .299*c[0] + .587*c[1] + .114*c[2]
	}
	return out
}

// colourAt returns the i-th pixel's R, G and B.
func colourAt(p *image.NRGBA, i int) [3]float64 {
	pixel := p.Pix[i/p.Rect.Dx()*p.Stride+i%p.Rect.Dx()*4:]
	return [3]float64{float64(pixel[0]), float64(pixel[1]), float64(pixel[2])}
}

func (p plane) minus(q plane) plane {
	out := blank(p.w, p.h)
	for i := range out.v {
		out.v[i] = p.v[i] - q.v[i]
	}
	return out
}

func (p plane) rms() (sum float64) {
	for _, v := range p.v {
		sum += v * v
	}
	return math.Sqrt(sum / float64(len(p.v)))
}

func (p plane) blur(sigma float64) plane {
	gauss := func(d float64) float64 { return math.Exp(-d * d / (2 * sigma * sigma)) }
	return p.filterRows(p.w, 3*sigma, gauss).filterRows(p.h, 3*sigma, gauss)
}

// resize resamples with a Catmull-Rom kernel, widened when shrinking.
func (p plane) resize(w, h int) plane {
	for _, n := range []int{w, h} {
		s := max(1, float64(p.w)/float64(n))
		p = p.filterRows(n, 2*s, func(d float64) float64 {
			if d = math.Abs(d / s); d < 1 {
				return (1.5*d-2.5)*d*d + 1
			}
			return ((-.5*d+2.5)*d-4)*d + 2
		})
	}
	return p
}

// filterRows resamples every row to n values and returns the transpose, so two calls cover both axes.
func (p plane) filterRows(n int, radius float64, kernel func(float64) float64) plane {
	out := blank(p.h, n)
	for x := range n {
		centre := (float64(x)+.5)*float64(p.w)/float64(n) - .5
		lo, hi := max(0, int(math.Ceil(centre-radius))), min(p.w-1, int(centre+radius))
		weights, total := make([]float64, hi-lo+1), 0.0
		for k := range weights {
			weights[k] = kernel(float64(lo+k) - centre)
			total += weights[k]
		}
		for y := range p.h {
			sum := 0.0
			for k, v := range p.v[y*p.w+lo:][:len(weights)] {
				sum += weights[k] * v
			}
			out.v[x*p.h+y] = sum / total
		}
	}
	return out
}
