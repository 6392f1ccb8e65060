package colourmap

import (
	"image"
	"slices"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
)

// outliers is the share of a painting's colours that may lie beyond either end of its gamut.
const outliers = 0.002

// A Gamut is the range of each channel in the paintings. Restored contrast stays within it, so that
// nothing is whiter than the paper or blacker than the ink.
type Gamut struct{ darkest, lightest rgb }

type rgb [3]uint8

func (c rgb) tone() uint8 { return colour.Luma(c[0], c[1], c[2]) }

// Depth returns the share of all tones that the gamut spans.
func (g Gamut) Depth() float64 { return float64(g.lightest.tone()-g.darkest.tone()) / 255 }

// Tones returns the least and the greatest luma.
func (g Gamut) Tones() (darkest, lightest int) { return int(g.darkest.tone()), int(g.lightest.tone()) }

// Darkest returns a read-only picture of the darkest colour.
func (g Gamut) Darkest(area image.Rectangle) *image.NRGBA {
	return raster.Flat([4]byte{g.darkest[0], g.darkest[1], g.darkest[2]}, area)
}

// Lightest is [Gamut.Darkest] for the lightest.
func (g Gamut) Lightest(area image.Rectangle) *image.NRGBA {
	return raster.Flat([4]byte{g.lightest[0], g.lightest[1], g.lightest[2]}, area)
}

// GamutOf returns the gamut of some colours.
func GamutOf(colours []Colour) (g Gamut) {
	levels := make([]uint8, len(colours))
	for c := 0; c < 3 && len(colours) > 0; c++ {
		for i := range colours {
			levels[i] = uint8(colours[i][c])
		}
		slices.Sort(levels)
		skip := int(outliers * float64(len(levels)))
		g.darkest[c], g.lightest[c] = levels[skip], levels[len(levels)-1-skip]
	}
	return g
}

// Clip brings a picture within the gamut. The kernels saturate, so moving it up to white, down to
// black and back again does that.
func (g Gamut) Clip(p *image.NRGBA) {
	flat := func(r, g, b uint8) *image.NRGBA { return raster.Flat([4]byte{r, g, b, 0}, p.Rect) }
	lightest, darkest := flat(g.lightest[0], g.lightest[1], g.lightest[2]), flat(g.darkest[0], g.darkest[1], g.darkest[2])
	white, whole := flat(255, 255, 255), raster.Gain(1, p.Rect)
	raster.Mix(p, white, lightest, whole, 0)
	raster.Mix(p, flat(g.lightest[0]-g.darkest[0], g.lightest[1]-g.darkest[1], g.lightest[2]-g.darkest[2]), white, whole, 0)
	raster.Mix(p, darkest, flat(0, 0, 0), whole, 0)
}
