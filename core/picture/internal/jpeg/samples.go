package jpeg

import (
	"math"
	"sync"

	"impasto/core/internal/numeric/exact"
)

// basisBits is the precision of the cosines.
const basisBits = 13

// zigzag gives each coefficient's column and row (figure A.6).
var zigzag = sync.OnceValue(func() (places [64][2]int) {
	k := 0
	for sum := range 15 {
		for i := max(0, sum-7); i <= min(sum, 7); i, k = i+1, k+1 {
			if places[k] = [2]int{i, sum - i}; sum%2 == 1 {
				places[k] = [2]int{sum - i, i}
			}
		}
	}
	return places
})

// basis has the cosine of each frequency at each sample, with the factors of A.3.3.
var basis = sync.OnceValue(func() (cosines [8][8]int64) {
	for u := range cosines {
		for x := range cosines[u] {
			_, cos := exact.Sincos(float64((2*x+1)*u) * math.Pi / 16)
			if u == 0 {
				cos = math.Sqrt2 / 2
			}
			cosines[u][x] = int64(math.Round(cos * (1 << basisBits / 2)))
		}
	}
	return cosines
})

// plane turns a component's blocks into 8-bit samples, in rows of 8*c.stride.
func (c *component) plane(precision int) []byte {
	samples, places, cosines := make([]byte, 64*len(c.blocks)), zigzag(), basis()
	shift := 2*basisBits + precision - 8
	for i := range c.blocks {
		var rows [8][8]int64 // by vertical frequency, then column
		used := 0
		for k, coefficient := range &c.blocks[i] {
			if coefficient == 0 {
				continue
			}
			u, v := places[k][0], places[k][1]
			used = max(used, v+1)
			for x, cos := range &cosines[u] {
				rows[v][x] += int64(coefficient) * int64(c.steps[k]) * cos
			}
		}
		for y := range 8 {
			out := samples[(i/c.stride*8+y)*8*c.stride+i%c.stride*8:][:8]
			for x := range out {
				sum := int64(257) << (shift - 1) // the level shift, and a half
				for v := range used {
					sum += rows[v][x] * cosines[v][y]
				}
				out[x] = byte(min(max(sum>>shift, 0), 0xff))
			}
		}
	}
	return samples
}

// A tap is the two samples on either side of a pixel's centre, and the second's share in 256ths.
type tap struct{ first, second, share int }

func taps(pixels, samples, sampling, densest int) []tap {
	all := make([]tap, pixels)
	for i := range all {
		at := max(0, (2*i+1)*sampling*128/densest-128)
		all[i] = tap{min(at>>8, samples-1), min(at>>8+1, samples-1), at & 0xff}
	}
	return all
}

// interleave returns pixels of the given number of bytes, with a component in each as far as both last.
// Subsampled ones are interpolated.
func (d *decoder) interleave(channels int) []byte {
	pix := make([]byte, channels*d.size.X*d.size.Y)
	for i, c := range d.components[:min(channels, len(d.components))] {
		plane, columns, at := c.plane(d.precision), taps(d.size.X, c.size.X, c.sampling.X, d.densest.X), i
		c.blocks = nil
		for _, row := range taps(d.size.Y, c.size.Y, c.sampling.Y, d.densest.Y) {
			above, below := plane[row.first*8*c.stride:], plane[row.second*8*c.stride:]
			for _, t := range columns {
				upper := int(above[t.first])*(256-t.share) + int(above[t.second])*t.share
				lower := int(below[t.first])*(256-t.share) + int(below[t.second])*t.share
				pix[at] = byte((upper*(256-row.share) + lower*row.share + 1<<15) >> 16)
				at += channels
			}
		}
	}
	return pix
}
