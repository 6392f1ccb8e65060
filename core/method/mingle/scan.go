package mingle

import (
	"image"
	"math"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
)

const (
	// borderSample is how many random pixels a pixel of the border chooses from.
	borderSample = 5
	// certain is a probability of 1.
	certain = 1 << 32
)

// rules are what every tile of a transfer has in common.
type rules struct {
	sourceWeight, destinationWeight int
	random                          uint64 // the probability of a random candidate
	grey                            bool
	rng                             random.Stream
	size                            image.Point
}

// A scanner replaces pixels of a part of the destination. Its origins, which are laid out like
// that part, say where in the source each replaced pixel is from.
type scanner struct {
	rules
	source, destination raster.Plane[index]
	origins             raster.Plane[int32]
}

// scan transfers the pixels of row y between two columns.
func (s *scanner) scan(y, from, to int) {
	origins, source := s.origins.Pix, s.source.Pix
	stride, down := s.origins.Stride, int32(s.source.Stride)
	inner := y > 0 && y < s.size.Y-1
	for x, p := from, s.origins.Offset(from, y); x < to; x, p = x+1, p+1 {
		rng := s.rng.At(x, y)
		if !inner || x == 0 || x == s.size.X-1 {
			origins[p] = s.bestOfSample(p, rng)
			continue
		}
		// Each of s₁ to s₄ proposes the pixel that lies beside it in the source as p does here.
		candidates := [5]int32{origins[p-stride-1] + down + 1, origins[p-stride] + down, origins[p-stride+1] + down - 1, origins[p-1] + 1}
		t, n := candidates[0], 4
		if uint64(rng)%certain < s.random {
			candidates[4], n = s.anywhere(&rng), 5
		} else if (t^candidates[1])|(t^candidates[2])|(t^candidates[3]) == 0 && source[t]&rim == 0 {
			origins[p] = t // All four agree, as they mostly do.
			continue
		}
		if t = s.best(p, candidates[:n]); t < 0 {
			t = s.bestOfSample(p, rng)
		}
		origins[p] = t
	}
}

// best returns the first candidate with the least f(t) for pixel p, or -1 if none has a neighbourhood.
func (s *scanner) best(p int, candidates []int32) int32 {
	source, stride := s.source.Pix, s.origins.Stride
	above, here, below := s.origins.Pix[p-stride-1:][:3], s.destination.Pix[p:][:2], s.destination.Pix[p+stride-1:][:3]
	template := neighbourhood{
		source[above[0]].value(), source[above[1]].value(), source[above[2]].value(),
		source[s.origins.Pix[p-1]].value(), here[0].value(), here[1].value(),
		below[0].value(), below[1].value(), below[2].value(),
	}
	best, least, last := int32(-1), math.MaxInt, int32(-1)
	for _, t := range candidates {
		if t != last && t != best && source[t]&rim == 0 {
			if f := s.f(int(t), &template); f < least {
				best, least = t, f
			}
		}
		last = t
	}
	return best
}

// A neighbourhood is the indices of 3×3 pixels, row by row.
type neighbourhood [9]int

// f is the paper's f(t), against a template whose first four pixels have been replaced.
func (s *scanner) f(t int, d *neighbourhood) int {
	down := s.source.Stride
	above, here, below := s.source.Pix[t-down-1:][:3], s.source.Pix[t-1:][:3], s.source.Pix[t+down-1:][:3]
	replaced := above[0].apart(d[0]) + above[1].apart(d[1]) + above[2].apart(d[2]) + here[0].apart(d[3])
	original := here[1].apart(d[4]) + here[2].apart(d[5]) + below[0].apart(d[6]) + below[1].apart(d[7]) + below[2].apart(d[8])
	return s.sourceWeight*replaced + s.destinationWeight*original
}

// bestOfSample returns the one of a few random pixels whose index is nearest to that of pixel p.
func (s *scanner) bestOfSample(p int, rng random.Stream) (best int32) {
	least := math.MaxInt
	for range borderSample {
		t := s.anywhere(&rng)
		if d := s.source.Pix[t].apart(s.destination.Pix[p].value()); d < least {
			best, least = t, d
		}
	}
	return best
}

// anywhere draws a pixel of the source that has a neighbourhood.
func (s *scanner) anywhere(rng *random.Stream) int32 {
	x := 1 + rng.Below(s.source.Rect.Dx()-2)
	y := 1 + rng.Below(s.source.Rect.Dy()-2)
	return int32(y*s.source.Stride + x)
}
