// Package raster holds pictures and planes, and the pixel work that the methods share.
//
// A tile keeps the coordinates of the picture that it was cut from, so code that works on a tile
// and its halo reads like code that works on the whole.
package raster

import (
	"image"

	"impasto/core/internal/numeric/kernel"
)

// Crop returns a view of the part of a picture within an area.
func Crop(p *image.NRGBA, area image.Rectangle) *image.NRGBA { return p.SubImage(area).(*image.NRGBA) }

// Moved returns a view of a picture with its top left corner at a point.
func Moved(p *image.NRGBA, corner image.Point) *image.NRGBA {
	return &image.NRGBA{Pix: p.Pix, Stride: p.Stride, Rect: p.Rect.Add(corner.Sub(p.Rect.Min))}
}

// Row returns the bytes of row y.
func Row(p *image.NRGBA, y int) []byte { return p.Pix[(y-p.Rect.Min.Y)*p.Stride:][:4*p.Rect.Dx()] }

// Words returns the pixels of row y, with red in the lowest byte.
func Words(p *image.NRGBA, y int) []uint32 { return kernel.Words(Row(p, y)) }

// NearestWord returns the pixel at a place, or beyond the picture the nearest one on its edge.
func NearestWord(p *image.NRGBA, at image.Point) uint32 {
	r := &p.Rect
	return Words(p, max(r.Min.Y, min(r.Max.Y-1, at.Y)))[max(0, min(r.Dx()-1, at.X-r.Min.X))]
}

// AllWords is [Words] for all the rows of a picture that is no crop.
func AllWords(p *image.NRGBA) []uint32 { return kernel.Words(p.Pix) }

// Rows returns a picture as the kernels take it.
func Rows(p *image.NRGBA) kernel.Rows { return kernel.Rows{Pix: p.Pix, Stride: p.Stride} }

// RowsFrom returns a picture's pixels from a point on, as the kernels take them.
func RowsFrom(p *image.NRGBA, at image.Point) kernel.Rows {
	return kernel.Rows{Pix: p.Pix[p.PixOffset(at.X, at.Y):], Stride: p.Stride}
}

// Copy copies src to dst where their bounds overlap.
func Copy(dst, src *image.NRGBA) {
	both := dst.Rect.Intersect(src.Rect)
	to, from, length := dst.PixOffset(both.Min.X, both.Min.Y), src.PixOffset(both.Min.X, both.Min.Y), 4*both.Dx()
	for y := range both.Dy() {
		copy(dst.Pix[to+y*dst.Stride:][:length], src.Pix[from+y*src.Stride:])
	}
}

// Pad returns a copy of an area that overlaps the picture. Beyond the picture its edge repeats.
func Pad(p *image.NRGBA, area image.Rectangle) *image.NRGBA {
	return PadInto(image.NewNRGBA(area), p)
}

// PadInto is [Pad] into dst, which it returns.
func PadInto(dst, p *image.NRGBA) *image.NRGBA {
	Copy(dst, p)
	Extend(dst, p.Rect.Intersect(dst.Rect))
	return dst
}

// Extend fills a picture outside the inner area by repeating that area's edge.
func Extend(p *image.NRGBA, inner image.Rectangle) {
	left, right := inner.Min.X-p.Rect.Min.X, inner.Max.X-p.Rect.Min.X
	for y := inner.Min.Y; y < inner.Max.Y && inner.Dx() < p.Rect.Dx(); y++ {
		row := Words(p, y)
		for x := range left {
			row[x] = row[left]
		}
		for x := right; x < len(row); x++ {
			row[x] = row[right-1]
		}
	}
	for y := p.Rect.Min.Y; y < inner.Min.Y; y++ {
		copy(Row(p, y), Row(p, inner.Min.Y))
	}
	for y := inner.Max.Y; y < p.Rect.Max.Y; y++ {
		copy(Row(p, y), Row(p, inner.Max.Y-1))
	}
}
