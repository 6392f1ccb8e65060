// Package base subtracts and adds a picture's broad colours, its base. The search sees the source and the goal with theirs
// subtracted, and the goal's is added to the result. So a patch also serves where the colour is somewhat different, and a
// gradient gets no bands where the source lacks some of its steps.
package base

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

// share is how much of a base's difference from mid grey is subtracted or added. More lets any patch stand in any colour.
const share = 0.6

// Subtract takes a base, if there is one, out of a picture.
func Subtract(p *image.NRGBA, base raster.View) {
	if base.Part != nil {
		raster.MixEvenly(p, raster.MidGrey(p.Rect), base.At(p.Rect), share)
	}
}

// Add is the inverse of [Subtract].
func Add(p *image.NRGBA, base raster.View) {
	if base.Part != nil {
		raster.MixEvenly(p, base.At(p.Rect), raster.MidGrey(p.Rect), share)
	}
}

// washShade is how much of the photo's darkness a wash has. More hides the lines.
const washShade = 0.25

// Wash returns the base that lays a wash of some of a sketch's colours. Like watercolour, it only darkens.
func Wash(sketch *image.NRGBA, amount float64) *image.NRGBA {
	wash := raster.Pad(sketch, sketch.Rect)
	for pixel := wash.Pix; len(pixel) >= 4; pixel = pixel[4:] {
		lightest := float64(max(pixel[0], pixel[1], pixel[2]))
		white := lightest + float64(washShade*(255-lightest))
		// A colour that is too deep for a base is paled as a whole, which keeps its hue.
		gain := amount * min(1/share, 128/(1+white-float64(min(pixel[0], pixel[1], pixel[2]))))
		for c, level := range pixel[:3] {
			pixel[c] = uint8(128 - float64(gain*(white-float64(level))))
		}
		pixel[3] = 128
	}
	return wash
}
