package faithful

import (
	"image"
	"math"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/method/paint/internal/analysis"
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

	// outlineBlur is the surround that outlines stand out from, in pixels of a sketch. More thickens them.
	outlineBlur = 1.3
	// outlineLift is their gain in black ink on white. More draws every crease.
	outlineLift = 11.0
)

// thinLines takes thin dark lines on a light ground for a drawing.
type thinLines struct{}

var _ = scheduler.Register[thinLines]()

func (thinLines) IsDrawing(colours []colourmap.Colour, sketch *image.NRGBA) bool {
	mean, spread := colourmap.ToneStatistics(colours)
	paper := 0
	for i := range colours {
		if colours[i].Tone() > mean {
			paper++
		}
	}
	soft := colourmap.Sample(nil, analysis.BlurredColours(sketch, lineWidth*math.Sqrt(float64(raster.Area(sketch.Rect.Size())))))[0]
	_, softSpread := colourmap.ToneStatistics(soft)
	return len(soft) > 0 && softSpread*softSpread < (1-lineShare)*spread*spread && float64(paper) > paperShare*float64(len(colours))
}

// outlines returns the lift that draws the outlines of a photo's sketch, with an ink and a paper.
func outlines(sketch *image.NRGBA, g colourmap.Gamut) colourmap.Lift {
	return colourmap.Lift{Surround: raster.Blur(colour.Greys(sketch), outlineBlur), Gain: outlineLift * g.Depth(), Floor: 2, Reach: 1, Gamut: g}
}
