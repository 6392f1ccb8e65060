package analysis

import (
	"image"
	"math"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/synth"
)

// A drawing makes its tones of lines, so a soft wash or a smooth grey would be foreign to it. It gets
// no underpainting, and its target is the photo's outlines over the drawing's own shading. The photo's
// colours, if asked for, are a wash over the finished lines.

const (
	// A picture is a drawing if a blur of lineWidth, in sides of a square of its area, takes away
	// lineShare of the variance of its tones, and if paperShare of it is lighter than its mean.
	// Paintings lose 0.1 to 0.45, and drawings 0.6 and more.
	lineWidth  = 0.006
	lineShare  = 0.48
	paperShare = 0.55
	// One ink on paper reaches inkDepth times as far below the mean tone as the paper does above it.
	inkDepth = 1.5

	// shadingBlur is the blur, in pixels, that turns a drawing's hatching into its shading.
	shadingBlur = 3
	// outlineBlur is the surround that outlines stand out from, in pixels of a sketch. More thickens them.
	outlineBlur = 1.3
	// outlineLift is their gain in black ink on white. More draws every crease.
	outlineLift = 11.0
	// washShade is how much of the photo's darkness a wash has. More hides the lines.
	washShade = 0.25
)

// isDrawing reports whether a picture, given with its sketch, is dark marks on paper: thin lines, or any in one ink.
func isDrawing(picture, sketch *image.NRGBA, kind Drawings) bool {
	sharp := colourmap.Sample(nil, picture)[0]
	if len(sharp) == 0 {
		return false
	}
	mean, spread := colourmap.ToneStatistics(sharp)
	paper, darkest, lightest := 0, mean, mean
	for i := range sharp {
		tone := sharp[i].Tone()
		if darkest, lightest = min(darkest, tone), max(lightest, tone); tone > mean {
			paper++
		}
	}
	if kind == OneInk {
		return mean-darkest > inkDepth*(lightest-mean) && colourmap.Monochrome(sharp)
	}
	soft := colourmap.Sample(nil, blurredColours(sketch, lineWidth*math.Sqrt(float64(raster.Area(sketch.Rect.Size())))))[0]
	_, softSpread := colourmap.ToneStatistics(soft)
	return len(soft) > 0 && softSpread*softSpread < (1-lineShare)*spread*spread && float64(paper) > paperShare*float64(len(sharp))
}

// shadingOf returns samples by label of the tones that drawings' lines add up to.
func shadingOf(labels []raster.Plane[uint8], drawings []*image.NRGBA) [][]colourmap.Colour {
	var shaded []*image.NRGBA
	for _, drawing := range drawings {
		shaded = append(shaded, blurredColours(drawing, shadingBlur))
	}
	return colourmap.Sample(labels, shaded...)
}

// Outlines returns the lift that draws the outlines of a photo's sketch, with an ink and a paper.
func Outlines(sketch *image.NRGBA, g colourmap.Gamut) colourmap.Lift {
	return colourmap.Lift{Surround: raster.Blur(colour.Greys(sketch), outlineBlur), Gain: outlineLift * g.Depth(), Floor: 2, Reach: 1, Gamut: g}
}

// Wash returns the base that lays a wash of a share of a sketch's colours. Like watercolour, it only darkens.
func Wash(sketch *image.NRGBA, share float64) *image.NRGBA {
	wash := raster.Pad(sketch, sketch.Rect)
	for pixel := wash.Pix; len(pixel) >= 4; pixel = pixel[4:] {
		lightest := float64(max(pixel[0], pixel[1], pixel[2]))
		white := lightest + float64(washShade*(255-lightest))
		// A colour that is too deep for a base is paled as a whole, which keeps its hue.
		gain := share * min(1/synth.BaseShare, 128/(1+white-float64(min(pixel[0], pixel[1], pixel[2]))))
		for c, level := range pixel[:3] {
			pixel[c] = uint8(128 - float64(gain*(white-float64(level))))
		}
		pixel[3] = 128
	}
	return wash
}
