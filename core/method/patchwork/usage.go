package patchwork

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

// usageSide is the side of the cells in which usage is counted.
const usageSide = 16

// usage counts how many pixels of the result have been taken from each part of the painting. Without
// a penalty on that, a plain area is papered with copies of its one best piece.
type usage struct{ pixels raster.Plane[int32] }

func newUsage(painting image.Point) usage {
	return usage{raster.NewPlane[int32](image.Rectangle{Max: painting.Div(usageSide).Add(image.Pt(1, 1))})}
}

// add counts a square of the painting as laid once more, or with a sign of -1 once less.
func (u *usage) add(left, top, side, sign int) {
	for y := top / usageSide; y*usageSide < top+side; y++ {
		height := min(top+side, (y+1)*usageSide) - max(top, y*usageSide)
		for x := left / usageSide; x*usageSide < left+side; x++ {
			width := min(left+side, (x+1)*usageSide) - max(left, x*usageSide)
			u.pixels.Pix[y*u.pixels.Stride+x] += int32(sign * width * height)
		}
	}
}

// copies returns how many times over the painting has been laid at a point.
func (u *usage) copies(x, y int) float64 {
	return float64(u.pixels.Pix[uint(y)/usageSide*uint(u.pixels.Stride)+uint(x)/usageSide]) / (usageSide * usageSide)
}

// merge adds the change from one count to another.
func (u *usage) merge(before, after usage) {
	for i, n := range after.pixels.Pix {
		u.pixels.Pix[i] += n - before.pixels.Pix[i]
	}
}

func (u *usage) clone() usage { return usage{u.pixels.Clone()} }
