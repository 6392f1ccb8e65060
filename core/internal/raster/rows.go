package raster

import (
	"image"

	"impasto/core/internal/kernel"
)

// RowsFrom returns a picture's pixels from a point on, as the kernels take them.
func RowsFrom(p *image.NRGBA, at image.Point) kernel.Rows {
	return kernel.Rows{Pix: p.Pix[p.PixOffset(at.X, at.Y):], Stride: p.Stride}
}
