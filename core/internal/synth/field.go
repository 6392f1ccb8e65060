package synth

import (
	"image"

	"impasto/core/internal/raster"
)

// Patches lie on a sparse grid, half their side apart, so four of them cover each pixel. The patch
// of cell (i, j) is centred on the corner of pixel (i, j) times that stride.
const (
	patchSide = 8
	stride    = patchSide / 2
	// fineSide is the side of the small patches that take over where the goal has fine detail.
	fineSide = patchSide / 2
)

var patchSize = image.Pt(patchSide, patchSide)

// A position is the top left pixel of a patch in an atlas.
type position struct{ x, y uint16 }

// A Field holds each cell's match.
type Field = raster.Plane[position]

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
func doubled(coarse *Field, cells image.Rectangle, limit image.Point) Field {
	fine := raster.NewPlane[position](cells)
	for y := cells.Min.Y; y < cells.Max.Y; y++ {
		row := fine.Row(y)
		for i := range row {
			x := cells.Min.X + i
			px := max(coarse.Rect.Min.X, min((x+y>>1&1)/2, coarse.Rect.Max.X-1))
			py := max(coarse.Rect.Min.Y, min((y+x>>1&1)/2, coarse.Rect.Max.Y-1))
			parent := coarse.At(px, py)
			row[i] = position{
				uint16(min(2*int(parent.x)+(1+x-2*px)*stride, limit.X)),
				uint16(min(2*int(parent.y)+(1+y-2*py)*stride, limit.Y)),
			}
		}
	}
	return fine
}
