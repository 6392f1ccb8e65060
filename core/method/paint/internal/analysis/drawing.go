package analysis

import (
	"image"

	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
)

// A Detector says which pictures count as drawings. Its type must be known to [scheduler.Register].
type Detector interface {
	// IsDrawing is given some of a picture's colours, and its sketch.
	IsDrawing(colours []colourmap.Colour, sketch *image.NRGBA) bool
}

// shadingBlur is the blur, in pixels, that turns a drawing's hatching into its shading.
const shadingBlur = 3

// shadingOf returns samples by label of the tones that drawings' lines add up to.
func shadingOf(labels []raster.Plane[uint8], drawings []*image.NRGBA) [][]colourmap.Colour {
	var shaded []*image.NRGBA
	for _, drawing := range drawings {
		shaded = append(shaded, BlurredColours(drawing, shadingBlur))
	}
	return colourmap.Sample(labels, shaded...)
}

// BlurredColours blurs a picture whose transparent parts are black, without darkening their rims.
func BlurredColours(p *image.NRGBA, sigma float64) *image.NRGBA {
	blurred := raster.Blur(p, sigma)
	for pixel := blurred.Pix; len(pixel) >= 4; pixel = pixel[4:] {
		for c := 0; c < 3 && pixel[3] < 255; c++ {
			pixel[c] = uint8(min(255, 255*int(pixel[c])/max(1, int(pixel[3]))))
		}
	}
	return blurred
}
