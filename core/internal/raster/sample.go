package raster

import (
	"bytes"
	"image"

	"impasto/core/internal/kernel"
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

// A Wide is a pixel with 16 bits for each channel, so that one sum or product serves all four.
type Wide uint64

const lowBytes = 0x00FF00FF00FF00FF

// Spread widens one of [Words].
func Spread(pixel uint32) Wide { return (Wide(pixel) | Wide(pixel)<<24) & lowBytes }

// Word is the inverse of [Spread].
func (w Wide) Word() uint32 { return uint32(w | w>>24) }

// Over256 divides each channel by 256, with rounding.
func (w Wide) Over256() Wide { return (w + 0x0080008000800080) >> 8 & lowBytes }

// Toward returns the pixel some 256ths of the way to another.
func (w Wide) Toward(to Wide, part int) Wide { return (w*Wide(256-part) + to*Wide(part)).Over256() }

// Over divides each channel by a positive count, with rounding.
func (w Wide) Over(count uint32) Wide {
	inverse := Wide(1 << 16 / count)
	const lanes, half, whole = 0x0000FFFF0000FFFF, 0x0000C0000000C000, 0x000000FF000000FF
	return (w&lanes*inverse+half)>>16&whole | (w>>16&lanes*inverse+half)&(whole<<16)
}

// AllWords is [Words] for all the rows of a picture that is no crop.
func AllWords(p *image.NRGBA) []uint32 { return kernel.Words(p.Pix) }

// Crisp returns a copy that is sharpened by about as much as blending between pixels will blur it.
func Crisp(p *image.NRGBA) *image.NRGBA {
	crisp, gain := Pad(p, p.Rect), kernel.Rows{Pix: bytes.Repeat([]byte{kernel.UnitGain / 2}, 4*p.Rect.Dx())}
	kernel.Mix(Rows(crisp), Rows(p), Rows(Blur(p, 0.8)), gain, 0, p.Rect.Size())
	return crisp
}
