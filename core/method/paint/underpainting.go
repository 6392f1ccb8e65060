package paint

import (
	"image"

	"impasto/core/internal/colour"
	"impasto/core/internal/raster"
)

const (
	// underBlur is how soft an underpainting is, in pixels of a sketch. With less, the photo's own
	// shapes show through the strokes.
	underBlur = 1.0
	// underShare is how much of the broad colours it takes over. More makes gradients smoother, and
	// lets any stroke stand in any colour.
	underShare = 0.6
	// underHue is how much of their saturation it has. With more, a red accent turns up in grey areas.
	underHue = 0.6
)

// underpaintingOf returns the broad colours of a sketch whose transparent parts are black.
//
// The search sees the paintings and the target with most of those colours stripped, and the
// target's are laid under the result. So a stroke also serves where the colour is somewhat
// different, and a gradient gets no bands where the painting lacks some of its steps.
func underpaintingOf(sketch *image.NRGBA) *image.NRGBA {
	under := blurredColours(sketch, underBlur)
	mix(under, colour.Greys(under), under, evenGain(1-underHue, under.Rect), 0)
	raster.SetAlpha(under, 128) // As in midGrey, so that stripping leaves alpha alone.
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

// strip takes an underpainting, if there is one, out of a picture.
func strip(p *image.NRGBA, under view) {
	if under.part != nil {
		mix(p, midGrey(p.Rect), under.at(p.Rect), evenGain(underShare, p.Rect), 0)
	}
}

// lay is the inverse of strip.
func lay(p *image.NRGBA, under view) {
	mix(p, under.at(p.Rect), midGrey(p.Rect), evenGain(underShare, p.Rect), 0)
}
