package analysis

import (
	"image"

	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// A Detector says which pictures count as drawings. Its type must be known to [scheduler.Register].
type Detector interface {
	// IsDrawing is given some of a picture's colours, and its sketch.
	IsDrawing(colours []colourmap.Colour, sketch *image.NRGBA) bool
}

// OneInk takes any marks in one ink on paper for a drawing.
type OneInk struct{}

var _ = scheduler.Register[OneInk]()

// One ink on paper reaches inkDepth times as far below the mean tone as the paper does above it.
const inkDepth = 1.5

// IsDrawing implements [Detector].
func (OneInk) IsDrawing(colours []colourmap.Colour, _ *image.NRGBA) bool {
	mean, _ := colourmap.ToneStatistics(colours)
	darkest, lightest := mean, mean
	for i := range colours {
		darkest, lightest = min(darkest, colours[i].Tone()), max(lightest, colours[i].Tone())
	}
	return mean-darkest > inkDepth*(lightest-mean) && colourmap.Monochrome(colours)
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
