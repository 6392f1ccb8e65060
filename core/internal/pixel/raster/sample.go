package raster

import (
	"image"

	"impasto/core/internal/numeric/kernel"
)

// Subpixels is how many steps of [Sample]'s coordinates make a pixel.
const Subpixels = 256

// Sample returns the word at a place counted from the centre of the picture's first pixel, blended
// from the four nearest. Beyond the picture its edge repeats.
func Sample(p *image.NRGBA, x, y int) uint32 {
	x = max(0, min(x, (p.Rect.Max.X-p.Rect.Min.X-1)*Subpixels))
	y = max(0, min(y, (p.Rect.Max.Y-p.Rect.Min.Y-1)*Subpixels))
	pixels, width := kernel.Words(p.Pix), p.Stride>>2
	left, right, top, bottom := x>>8, (x+255)>>8, y>>8*width, (y+255)>>8*width
	above := Spread(pixels[top+left]).Toward(Spread(pixels[top+right]), x&255)
	below := Spread(pixels[bottom+left]).Toward(Spread(pixels[bottom+right]), x&255)
	return above.Toward(below, y&255).Word()
}
