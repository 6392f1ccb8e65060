package strokes

import (
	"image"
	"math"
	"math/bits"
	"slices"

	"impasto/core/internal/colour"
	"impasto/core/internal/flow"
	"impasto/core/internal/kernel"
	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
)

// A swatch is a sample whose brushwork runs from left to right, with the features of §3.1.
type swatch struct {
	cutting
	key string
	// features has R, G, B and the LBP code of each pixel.
	features *image.NRGBA
	offsets  []image.Point
	// field tells where the brushwork does run from left to right.
	field  flow.Field
	colour rgb
	// contrast is the mean step in brightness across its brushwork.
	contrast float64
}

type analyseTask struct {
	part    *image.NRGBA
	cutting cutting
}

var analyseOp = tile.Define("strokes.analyse", func(t analyseTask) swatch {
	pixels := t.cutting.straighten(t.part, vec{1, 1}, t.cutting.size())
	moments, lumas := colour.Survey(pixels), colour.Lumas(pixels)
	s := swatch{cutting: t.cutting, features: withLBP(pixels), field: flow.Of(pixels, 4, 1), colour: meanOf(&moments)}
	for i, luma := range lumas.Pix[lumas.Stride:] {
		s.contrast += math.Abs(float64(luma)-float64(lumas.Pix[i])) / float64(len(lumas.Pix))
	}
	s.offsets = dominantOffsets(s.features)
	return s
})

// mostSlant is how far brushwork may lie off level: its coherence, times one less the cosine of
// twice its angle. Less of it keeps bristle marks truer to a stroke, and uses less of a swatch.
const mostSlant = 0.18

// level reports whether the brushwork just after a place runs from left to right, or no way at all.
func (s *swatch) level(at vec) bool {
	x, y := int(at.X)/s.field.Step, int(at.Y)/s.field.Step
	v := s.field.Cells.Nearest(x+1, y).Toward(s.field.Cells.Nearest(x+3, y), 0.5)
	return v.Coherence()-float64(v.X) <= mostSlant
}

// lbpWeight is how many levels of colour a step of the LBP code counts as.
const lbpWeight = 5

// withLBP returns a picture with each pixel's local binary pattern in place of its alpha. It has a
// spare row beneath it, into which the kernels may read.
func withLBP(p *image.NRGBA) *image.NRGBA {
	lumas, out := colour.Lumas(p), raster.Pad(p, image.Rect(0, 0, p.Rect.Dx(), p.Rect.Dy()+1))
	for i := range lumas.Pix {
		out.Pix[4*i+3] = lbpWeight * lbp(&lumas, i%lumas.Stride, i/lumas.Stride)
	}
	out.Rect = p.Rect
	return out
}

// lbp is Ojala's rotation-invariant uniform pattern over eight neighbours: how many are at least as
// bright as the pixel if those form one arc, and otherwise 9.
func lbp(lumas *raster.Plane[uint8], x, y int) uint8 {
	var pattern uint8
	for k, d := range [8]image.Point{{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}} {
		if lumas.Nearest(x+d.X, y+d.Y) >= lumas.At(x, y) {
			pattern |= 1 << k
		}
	}
	if bits.OnesCount8(pattern^bits.RotateLeft8(pattern, 1)) > 2 {
		return 9
	}
	return uint8(bits.OnesCount8(pattern))
}

const (
	// keptOffsets is K and leastOffset τ of §3.2.3.
	keptOffsets = 60
	leastOffset = 8
	// patchSide is that of the patches matched, and voters how many of them are.
	patchSide = 4
	voters    = 48
)

// dominantOffsets returns the commonest offsets from a patch to its best match (Eqs. 3 and 4), the
// commonest first.
func dominantOffsets(features *image.NRGBA) []image.Point {
	places := features.Rect.Size().Sub(image.Pt(patchSide-1, patchSide-1))
	pairs, distances := make([]kernel.Pair, places.X*places.Y), make([]int32, places.X*places.Y)
	for i := range pairs {
		pairs[i].B = int32(features.PixOffset(i%places.X, i/places.X))
	}
	var votes []image.Point
	for voter := range voters {
		own := voter * len(pairs) / voters
		rows := raster.Rows(features)
		kernel.Distances(distances, kernel.Rows{Pix: rows.Pix[pairs[own].B:], Stride: rows.Stride}, rows, pairs, image.Pt(patchSide, patchSide))
		var best image.Point
		least := int32(math.MaxInt32)
		for i := 0; i < len(distances); i++ {
			// Most are too far, and are passed over four at a time.
			if d := distances[i:]; len(d) >= 4 && min(d[0], d[1], d[2], d[3]) > least {
				i += 3
				continue
			}
			distance := distances[i]
			offset := image.Pt(i%places.X-own%places.X, i/places.X-own/places.X)
			if norm2(offset) > leastOffset*leastOffset && (distance < least || distance == least && norm2(offset) < norm2(best)) {
				best, least = offset, distance
			}
		}
		votes = append(votes, best, best.Mul(-1))
	}
	return peaks(votes)
}

// peaks returns the highest places of the votes' histogram, once that is smoothed.
func peaks(votes []image.Point) (offsets []image.Point) {
	heights := make([]int, len(votes))
	for i, offset := range votes {
		if slices.Index(votes, offset) < i {
			continue
		}
		for _, vote := range votes {
			heights[i] += 16 >> min(5, norm2(offset.Sub(vote))) // a Gaussian
		}
	}
	for highest := slices.Max(heights); highest > 0 && len(offsets) < keptOffsets; highest = slices.Max(heights) {
		i := slices.Index(heights, highest)
		offsets, heights[i] = append(offsets, votes[i]), 0
	}
	return offsets
}

func norm2(p image.Point) int { return p.X*p.X + p.Y*p.Y }
