package paint

import (
	"image"

	"impasto/core/internal/kernel"
	"impasto/core/internal/raster"
)

// Patches lie on a sparse grid, half their side apart, so four of them cover each pixel. The patch
// of cell (i, j) is centred on the corner of pixel (i, j) times that stride.
const (
	patchSide = 8
	stride    = patchSide / 2
	// fineSide is the side of the small patches that take over where the photo has fine detail.
	fineSide = patchSide / 2
)

var patchSize = image.Pt(patchSide, patchSide)

// A spot is the top left pixel of a patch in an atlas.
type spot struct{ x, y uint16 }

// A field holds each cell's match.
type field = raster.Plane[spot]

// cellsOver returns the cells whose patches touch an area of pixels, which is not negative.
func cellsOver(area image.Rectangle) image.Rectangle {
	return image.Rectangle{area.Min.Div(stride), area.Max.Add(image.Pt(patchSide-1, patchSide-1)).Div(stride)}
}

// cover returns the pixels that the cells' patches of a side touch.
func cover(cells image.Rectangle, side int) image.Rectangle {
	return image.Rectangle{cells.Min.Sub(image.Pt(1, 1)).Mul(side / 2), cells.Max.Mul(side / 2)}
}

// doubled returns some cells of the field of the next finer level. Cells between two coarse ones
// continue either, in a checkerboard.
func doubled(coarse *field, cells image.Rectangle, limit image.Point) field {
	fine := raster.NewPlane[spot](cells)
	for y := cells.Min.Y; y < cells.Max.Y; y++ {
		row := fine.Row(y)
		for i := range row {
			x := cells.Min.X + i
			px := max(coarse.Rect.Min.X, min((x+y>>1&1)/2, coarse.Rect.Max.X-1))
			py := max(coarse.Rect.Min.Y, min((y+x>>1&1)/2, coarse.Rect.Max.Y-1))
			parent := coarse.At(px, py)
			row[i] = spot{
				uint16(min(2*int(parent.x)+(1+x-2*px)*stride, limit.X)),
				uint16(min(2*int(parent.y)+(1+y-2*py)*stride, limit.Y)),
			}
		}
	}
	return fine
}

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
func (b *scratch) vote(f *field, side int, source *image.NRGBA, area image.Rectangle) *image.NRGBA {
	weights := patchWindow
	if side == fineSide {
		weights = fineWindow
	}
	touched, step := cover(f.Rect, side), side/2
	out, mark := b.picture(area), b.used
	tally := kernel.Rows{Stride: 8 * touched.Dx()}
	tally.Pix = b.bytes(tally.Stride * touched.Dy())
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
	b.used = mark
	return out
}
