package patchwork

import (
	"image"

	"impasto/core/internal/raster"
)

// wearSide is the side of the cells in which wear is counted.
const wearSide = 16

// wear counts how many pixels of the result have been taken from each part of the painting. Without
// a price on that, a plain area is papered with copies of its one best piece.
type wear struct{ pixels raster.Plane[int32] }

func newWear(painting image.Point) wear {
	return wear{raster.NewPlane[int32](image.Rectangle{Max: painting.Div(wearSide).Add(image.Pt(1, 1))})}
}

// add counts a part of the painting as laid once more, or with a sign of -1 once less.
func (w *wear) add(source image.Rectangle, sign int) {
	for y := source.Min.Y / wearSide; y*wearSide < source.Max.Y; y++ {
		height := min(source.Max.Y, (y+1)*wearSide) - max(source.Min.Y, y*wearSide)
		for x := source.Min.X / wearSide; x*wearSide < source.Max.X; x++ {
			width := min(source.Max.X, (x+1)*wearSide) - max(source.Min.X, x*wearSide)
			w.pixels.Pix[y*w.pixels.Stride+x] += int32(sign * width * height)
		}
	}
}

// copies returns how many times over the painting has been laid at a point.
func (w *wear) copies(x, y int) float64 {
	return float64(w.pixels.Pix[y/wearSide*w.pixels.Stride+x/wearSide]) / (wearSide * wearSide)
}

// merge adds the change from one count to another.
func (w *wear) merge(before, after wear) {
	for i, n := range after.pixels.Pix {
		w.pixels.Pix[i] += n - before.pixels.Pix[i]
	}
}

func (w *wear) clone() wear { return wear{w.pixels.Clone()} }
