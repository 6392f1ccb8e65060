package synth

import (
	"image"

	"impasto/core/internal/kernel"
	"impasto/core/internal/raster"
)

// Each half of a window sums with the other to 16. The steeper it is, the less the vote blurs and
// the more the patches' borders show.
var (
	patchWindow = window(0, 3, 13, 16, 16, 13, 3, 0)
	fineWindow  = window(2, 14, 14, 2)
)

func window(profile ...uint16) (weights []uint16) {
	for _, v := range profile {
		for _, h := range profile {
			weights = append(weights, v*h, v*h, v*h, v*h)
		}
	}
	return weights
}

// vote blends the field's patches of a side into an area of pixels. Where the field does not reach,
// the edge repeats.
func vote(a *raster.Arena, f *Field, side int, source *image.NRGBA, area image.Rectangle) *image.NRGBA {
	weights := patchWindow
	if side == fineSide {
		weights = fineWindow
	}
	touched, step := cover(f.Rect, side), side/2
	out := a.Picture(area)
	defer a.Release(a.Mark())
	tally := kernel.Rows{Stride: 8 * touched.Dx()}
	tally.Pix = a.Bytes(tally.Stride * touched.Dy())
	clear(tally.Pix)
	pairs := make([]kernel.Pair, f.Rect.Dx())
	for y := range f.Rect.Dy() {
		for x, match := range f.Row(f.Rect.Min.Y + y) {
			pairs[x] = kernel.Pair{A: int32(step * (y*tally.Stride + 8*x)), B: int32(int(match.y)*source.Stride + 4*int(match.x))}
		}
		kernel.Vote(tally, raster.Rows(source), pairs, side, weights)
	}
	whole := touched.Inset(step).Intersect(area)
	start := whole.Min.Sub(touched.Min)
	tally.Pix = tally.Pix[start.Y*tally.Stride+8*start.X:]
	kernel.Count(raster.RowsFrom(out, whole.Min), tally, whole.Size())
	raster.Extend(out, whole)
	return out
}
