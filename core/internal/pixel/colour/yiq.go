package colour

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

// Neutral is the byte of I and of Q for a grey.
const Neutral = 128

// YIQPicture returns a picture whose bytes are Y, I, Q and its own alpha. I and Q are scaled by 0.8
// to fit, with [Neutral] added.
func YIQPicture(p *image.NRGBA) *image.NRGBA {
	yiq := image.NewNRGBA(p.Rect)
	for y := p.Rect.Min.Y; y < p.Rect.Max.Y; y++ {
		out := raster.Words(yiq, y)
		for x, pixel := range raster.Words(p, y) {
			out[x] = YIQ(pixel)
		}
	}
	return yiq
}

// YIQ converts one word of a [YIQPicture].
func YIQ(pixel uint32) uint32 {
	r, g, b := pixel&255, pixel>>8&255, pixel>>16&255
	const middle = Neutral<<8 + 128
	return pixel&0xFF000000 | (77*r+150*g+29*b+128)>>8 | (middle+122*r-56*g-66*b)&0xFF00 | (middle+43*r-107*g+64*b)>>8<<16
}

// FromYIQ returns the RGB word, clipped and without alpha, of a colour in the units of a
// [YIQPicture].
func FromYIQ(y, i, q int32) uint32 {
	y, i, q = y<<8+128, i-Neutral, q-Neutral
	r, g, b := (y+305*i+198*q)>>8, (y-88*i-207*q)>>8, (y-353*i+545*q)>>8
	return uint32(max(0, min(255, r)) | max(0, min(255, g))<<8 | max(0, min(255, b))<<16)
}
