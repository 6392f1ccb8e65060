package abstraction

import (
	"image"
	"math"
	"slices"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
)

// streak is how many pixels a line is followed each way. More makes longer strokes of fur and ripples, and rounds corners.
const streak = 3

var evenly = slices.Repeat([]uint16{kernel.FullVote / 4}, 4*cell*cell)

// smoothAlong averages each cell along its direction, by line integral convolution. The picture reaches a streak
// past the cells.
func smoothAlong(a *raster.Arena, p *image.NRGBA, field *raster.Plane[orientation.Vector]) *image.NRGBA {
	out := image.NewNRGBA(image.Rectangle{Max: field.Rect.Max.Mul(cell)})
	tally, pairs := kernel.Rows{Pix: a.Bytes(8 * cell * out.Rect.Dx()), Stride: 8 * out.Rect.Dx()}, make([]kernel.Pair, 4*field.Rect.Dx())
	for y := range field.Rect.Dy() {
		for x, v := range field.Row(y) {
			dx, dy := v.Direction()
			length := min(1, 2*v.Coherence()) // Where lines cross or end, there is no way to follow.
			offset := func(reach float64) int32 {
				return int32(int(math.Round(dy*reach*length))*p.Stride + 4*int(math.Round(dx*reach*length)))
			}
			to, from, near, far := int32(8*cell*x), int32(p.PixOffset(cell*x, cell*y)), offset(1), offset(streak)
			*(*[4]kernel.Pair)(pairs[4*x:]) = [4]kernel.Pair{{A: to, B: from - far}, {A: to, B: from - near}, {A: to, B: from + near}, {A: to, B: from + far}}
		}
		clear(tally.Pix)
		kernel.Vote(tally, raster.Rows(p), pairs, cell, evenly)
		kernel.Count(raster.RowsFrom(out, image.Pt(0, cell*y)), tally, image.Pt(out.Rect.Dx(), cell))
	}
	return out
}

func tonesOf(p *image.NRGBA) raster.Plane[uint8] {
	tones := raster.NewPlane[uint8](p.Rect)
	kernel.Luma(tones.Pix, p.Pix)
	return tones
}
