package analysis

import (
	"image"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
)

const (
	// underBlur is how soft an underpainting is, in pixels of a sketch. With less, the photo's own
	// shapes show through the strokes.
	underBlur = 1.0
	// underHue is how much of their saturation it has. With more, a red accent turns up in grey areas.
	underHue = 0.6
)

// Underpainting returns the broad colours of a sketch whose transparent parts are black.
// It serves the synthesis as a base.
func Underpainting(sketch *image.NRGBA) *image.NRGBA {
	under := blurredColours(sketch, underBlur)
	raster.MixEvenly(under, colour.Greys(under), under, 1-underHue)
	raster.SetAlpha(under, 128) // As in mid grey, so that subtracting it leaves alpha alone.
	return under
}

// blurredColours blurs a picture whose transparent parts are black, without darkening their rims.
func blurredColours(p *image.NRGBA, sigma float64) *image.NRGBA {
	blurred := raster.Blur(p, sigma)
	for pixel := blurred.Pix; len(pixel) >= 4; pixel = pixel[4:] {
		for c := 0; c < 3 && pixel[3] < 255; c++ {
			pixel[c] = uint8(min(255, 255*int(pixel[c])/max(1, int(pixel[3]))))
		}
	}
	return blurred
}
