package paint

import (
	"image"
	"slices"
)

// outliers is the share of a painting's colours that may lie beyond either end of its gamut.
const outliers = 0.002

// A gamut is the range of each channel in the paintings. Restored contrast stays within it, so that
// nothing is whiter than the paper or blacker than the ink.
type gamut struct{ darkest, lightest [3]uint8 }

func gamutOf(colours []tint) (g gamut) {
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

// clip brings a picture within the gamut. The kernels saturate, so moving it up to white, down to
// black and back again does that.
func (g gamut) clip(p *image.NRGBA) {
	var up, down []byte
	for range p.Rect.Dx() {
		up = append(up, 255-g.lightest[0], 255-g.lightest[1], 255-g.lightest[2], 0)
		down = append(down, g.darkest[0], g.darkest[1], g.darkest[2], 0)
	}
	row := func(pix []byte) *image.NRGBA { return &image.NRGBA{Pix: pix, Rect: p.Rect} }
	none, whole := row(make([]byte, len(up))), evenGain(1, p.Rect)
	mix(p, row(up), none, whole, 0)
	mix(p, none, row(up), whole, 0)
	mix(p, none, row(down), whole, 0)
	mix(p, row(down), none, whole, 0)
}
