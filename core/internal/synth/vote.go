package synth

import (
	"image"
	"slices"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
)

// windows has the weights of each patch's pixels, by its side and its stride. Along each axis, those over one pixel sum
// to 16. The steeper a window's edge, the less the vote blurs and the more the patches' borders show.
var windows = func() (all [largestSide + 1][largestSide/2 + 1][]uint16) {
	for side := 4; side <= largestSide; side += 4 {
		for step := 1; step <= side/2; step *= 2 {
			var edge []uint16
			for i, n := 0, side-step; i < n; i++ {
				edge = append(edge, uint16((16*i+8+n/2)/n))
			}
			all[side][step] = window(step, edge...)
		}
	}
	all[8][4], all[4][2] = window(4, 0, 3, 13, 16), window(2, 2, 14)
	return all
}()

// window returns the weights that rise along an edge, and fall along it one stride later.
func window(stride int, edge ...uint16) (weights []uint16) {
	profile := slices.Concat(edge, slices.Repeat([]uint16{16}, stride))
	for i := len(profile) - 1; i >= stride; i-- {
		profile[i] -= profile[i-stride]
	}
	for _, v := range profile {
		for _, h := range profile {
			weights = append(weights, v*h, v*h, v*h, v*h)
		}
	}
	return weights
}

// Voted returns the pixels for which the field has all the patches.
func (f *Field) Voted() image.Rectangle {
	return f.Patch.Cover(f.Rect).Inset(f.Patch.Side - f.Patch.Stride)
}

// Vote blends the field's patches into an area of pixels. Where the field does not reach, the edge repeats.
func Vote(a *raster.Arena, f *Field, source *image.NRGBA, area image.Rectangle) *image.NRGBA {
	touched, side, step := f.Patch.Cover(f.Rect), f.Patch.Side, f.Patch.Stride
	out := a.Picture(area)
	defer a.Release(a.Mark())
	tally := kernel.Rows{Stride: 8 * touched.Dx()}
	tally.Pix = a.Bytes(tally.Stride * touched.Dy())
	clear(tally.Pix)
	pairs := make([]kernel.Pair, f.Rect.Dx())
	for y := range f.Rect.Dy() {
		for x, match := range f.Row(f.Rect.Min.Y + y) {
			pairs[x] = kernel.Pair{A: int32(step * (y*tally.Stride + 8*x)), B: int32(int(match.Y)*source.Stride + 4*int(match.X))}
		}
		kernel.Vote(tally, raster.Rows(source), pairs, side, windows[side][step])
	}
	whole := f.Voted().Intersect(area)
	start := whole.Min.Sub(touched.Min)
	tally.Pix = tally.Pix[start.Y*tally.Stride+8*start.X:]
	kernel.Count(raster.RowsFrom(out, whole.Min), tally, whole.Size())
	raster.Extend(out, whole)
	return out
}
