package strokes

import (
	"image"
	"math"
	"math/bits"
	"slices"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// A swatch is a sample whose brushwork runs from left to right, with the features of §3.1.
type swatch struct {
	cutting
	key string
	// features has R, G, B and the LBP code of each pixel.
	features *image.NRGBA
	offsets  []image.Point
	// levels tells, for each cell, whether the brushwork just after it runs from left to right, or no way at all.
	levels raster.Plane[bool]
	colour rgb
	// contrast is the mean step in brightness across its brushwork.
	contrast float64
}

type analyseTask struct {
	part    *image.NRGBA
	cutting cutting
}

var analyseOp = scheduler.Define("strokes.analyse", func(t analyseTask) swatch {
	pixels := t.cutting.straighten(t.part, geometry.V(1, 1), t.cutting.size())
	moments, lumas := colour.MomentsOf(pixels), colour.Lumas(pixels)
	s := swatch{cutting: t.cutting, features: withLBP(pixels), levels: levelCells(pixels), colour: meanOf(&moments)}
	for i, luma := range lumas.Pix[lumas.Stride:] {
		s.contrast += math.Abs(float64(luma)-float64(lumas.Pix[i])) / float64(len(lumas.Pix))
	}
	s.offsets = dominantOffsets(s.features)
	return s
})

// mostSlant is how far brushwork may lie off level: its coherence, times one less the cosine of
// twice its angle. Less of it keeps bristle marks truer to a stroke, and uses less of a swatch.
const mostSlant = 0.18

// levelCell is the side of the cells of a swatch's direction field.
const levelCell = 4

func levelCells(pixels *image.NRGBA) raster.Plane[bool] {
	cells := orientation.Of(pixels, levelCell, 1).Cells
	levels := raster.NewPlane[bool](cells.Rect)
	for i := range levels.Pix {
		x, y := i%levels.Stride, i/levels.Stride
		v := cells.Nearest(x+1, y).Toward(cells.Nearest(x+3, y), 0.5)
		levels.Pix[i] = v.Coherence()-float64(v.X) <= mostSlant
	}
	return levels
}

// level looks up a place within the swatch.
func (s *swatch) level(at vec) bool {
	return s.levels.Pix[int(at.Y)/levelCell*s.levels.Stride+int(at.X)/levelCell]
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
	above, row, below := lumas.Row(max(0, y-1)), lumas.Row(y), lumas.Row(min(y+1, lumas.Rect.Max.Y-1))
	left, right, own := max(0, x-1), min(x+1, len(row)-1), int(row[x])
	bit := func(luma uint8) uint8 { return uint8((int(luma)-own)>>63 + 1) }
	pattern := bit(row[right]) | bit(below[right])<<1 | bit(below[x])<<2 | bit(below[left])<<3 |
		bit(row[left])<<4 | bit(above[left])<<5 | bit(above[x])<<6 | bit(above[right])<<7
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
