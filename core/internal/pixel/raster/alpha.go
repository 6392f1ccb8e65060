package raster

import (
	"image"

	"impasto/core/internal/numeric/kernel"
)

// Solid is the alpha of an opaque pixel, in its place in one of [Words].
const Solid = 0xFF000000

// Opaque reports whether no pixel is transparent at all.
func Opaque(p *image.NRGBA) bool {
	all := ^uint32(0)
	for y := p.Rect.Min.Y; y < p.Rect.Max.Y; y++ {
		for _, pixel := range Words(p, y) {
			all &= pixel
		}
	}
	return all>>24 == 255
}

// SetAlpha gives every pixel the same alpha.
func SetAlpha(p *image.NRGBA, alpha uint8) { kernel.SetAlpha(Rows(p), p.Rect.Size(), alpha) }

// CopyAlpha gives dst the alpha of src, which has the same bounds.
func CopyAlpha(dst, src *image.NRGBA) {
	for y := dst.Rect.Min.Y; y < dst.Rect.Max.Y; y++ {
		to, from := Row(dst, y), Row(src, y)
		for i := 3; i < len(to); i += 4 {
			to[i] = from[i]
		}
	}
}

// Cleared returns a copy that is opaque where alpha is at least some value, and clear black elsewhere.
func Cleared(p *image.NRGBA, least uint8) *image.NRGBA {
	out := image.NewNRGBA(p.Rect)
	for y := p.Rect.Min.Y; y < p.Rect.Max.Y; y++ {
		row := Words(out, y)
		for x, pixel := range Words(p, y) {
			if pixel>>24 >= uint32(least) {
				row[x] = pixel | Solid
			}
		}
	}
	return out
}
