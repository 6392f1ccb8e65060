// Package colour converts between the colour spaces that the methods work in. Every result is the
// same on every platform.
package colour

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

// Luma returns the brightness of a colour, by the weights of Rec. 601.
func Luma(r, g, b uint8) uint8 {
	return uint8((77*uint32(r) + 150*uint32(g) + 29*uint32(b) + 128) >> 8)
}

// Lumas returns the luma of every pixel.
func Lumas(p *image.NRGBA) raster.Plane[uint8] {
	lumas := raster.NewPlane[uint8](p.Rect)
	for y := p.Rect.Min.Y; y < p.Rect.Max.Y; y++ {
		out := lumas.Row(y)
		for x, pixel := range raster.Words(p, y) {
			out[x] = Luma(Channels(pixel))
		}
	}
	return lumas
}

// Greys returns a picture with its luma in all three colours, and its own alpha.
func Greys(p *image.NRGBA) *image.NRGBA {
	greys := image.NewNRGBA(p.Rect)
	for y := p.Rect.Min.Y; y < p.Rect.Max.Y; y++ {
		out := raster.Words(greys, y)
		for x, pixel := range raster.Words(p, y) {
			out[x] = pixel&0xFF000000 | 0x010101*uint32(Luma(Channels(pixel)))
		}
	}
	return greys
}

// Channels returns the colours of one of [raster.Words].
func Channels(pixel uint32) (r, g, b uint8) {
	return uint8(pixel), uint8(pixel >> 8), uint8(pixel >> 16)
}

// Tone is [Luma] for one of [raster.Words].
func Tone(pixel uint32) int { return int(Luma(Channels(pixel))) }
