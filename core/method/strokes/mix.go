package strokes

import (
	"math"

	"impasto/core/internal/colour"
)

// mixes remembers mix for colours of five bits a channel. Zero stands for one not yet mixed.
type mixes [1 << 15]uint32

const (
	// pull is how far, in 256ths, a colour moves to the nearest that the painter used.
	pull = 170
	// tonePull bounds that step in brightness.
	tonePull = 12
)

// leastGains bound the loss of contrast in Y, I and Q, so that the photo shows even in a flat
// painting, and mostGain its rise, so that a plain photo's noise doesn't.
var leastGains = [3]float64{0.5, 0, 0}

const mostGain = 2

// mix returns the painter's colour for one of the photo: moved by the means and the deviations of
// the two pictures, and then toward the painting's own colours.
func (p plan) mix(c rgb) rgb {
	pixel := c.word()
	coarse := colourOf(pixel&0xF8F8F8 | 0x040404)
	mixed := &p.mixes[pixel>>3&31|pixel>>6&(31<<5)|pixel>>9&(31<<10)]
	if *mixed == 0 {
		from, to := &p.levels, &p.paintings[0].levels
		var levels [3]int32
		for k, yiq := 0, colour.YIQ(coarse.word()); k < len(levels); k++ {
			gain := max(leastGains[k], min(mostGain, (to.Deviation(k)+2)/(from.Deviation(k)+2)))
			levels[k] = int32(math.Round(float64(gain*(float64(uint8(yiq>>(8*k)))-from.Mean(k))) + to.Mean(k)))
		}
		moved := colourOf(colour.FromYIQ(levels[0], levels[1], levels[2]))
		near, least := moved, int32(math.MaxInt32)
		for _, other := range p.paintings[0].colours {
			if distance := other.distance2(moved); distance < least {
				near, least = other, distance
			}
		}
		step := near.minus(moved)
		excess := step.luma() - max(-tonePull, min(tonePull, step.luma()))
		*mixed = moved.plus(pull, step.minus(rgb{excess, excess, excess})).word()
	}
	return colourOf(*mixed).plus(256, muted(c.minus(coarse)))
}
