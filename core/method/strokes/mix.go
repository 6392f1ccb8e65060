package strokes

import (
	"math"
	"sync/atomic"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/run/scheduler"
)

// A mixer finds the painter's colours for the photo's.
type mixer struct {
	// photo and painting are the moments of Y, I and Q, and colours is a sample of the painting's.
	photo, painting colour.Moments
	colours         []rgb
	mixes           scheduler.Local[*mixes]
}

// mixes remembers mix for colours of five bits a channel. Zero stands for one not yet mixed.
type mixes [1 << 15]atomic.Uint32

const (
	// pull is how far, in 256ths, a colour moves to the nearest that the painter used.
	pull = 170
	// tonePull bounds that step in brightness.
	tonePull = 12
)

// transfers bound the loss of contrast in Y, so that the photo shows even in a flat painting, and its
// rise in Y, I and Q, so that a plain photo's noise doesn't.
var transfers = [3]colour.Transfer{{Floor: 2, LeastGain: 0.5, MostGain: 2}, {Floor: 2, MostGain: 2}, {Floor: 2, MostGain: 2}}

// mix returns the painter's colour for one of the photo: moved by the means and the deviations of
// the two pictures, and then toward the painting's own colours.
func (m *mixer) mix(c rgb) rgb {
	pixel := c.word()
	coarse := colourOf(pixel&0xF8F8F8 | 0x040404)
	kept := &m.mixes.Get(func() *mixes { return new(mixes) })[pixel>>3&31|pixel>>6&(31<<5)|pixel>>9&(31<<10)]
	mixed := kept.Load()
	if mixed == 0 {
		mixed = m.mixAnew(coarse).word()
		kept.Store(mixed)
	}
	return colourOf(mixed).plus(256, muted(c.minus(coarse)))
}

func (m *mixer) mixAnew(c rgb) rgb {
	var levels [3]int32
	for k, yiq := 0, colour.YIQ(c.word()); k < len(levels); k++ {
		levels[k] = int32(math.Round(transfers[k].Level(&m.photo, &m.painting, k, float64(uint8(yiq>>(8*k))))))
	}
	moved, nearest := colourOf(colour.FromYIQ(levels[0], levels[1], levels[2])), math.MaxInt
	for i, other := range m.colours {
		nearest = min(nearest, int(other.distance2(moved))<<32|i)
	}
	var step rgb
	if len(m.colours) > 0 {
		step = m.colours[uint32(nearest)].minus(moved)
	}
	excess := step.luma() - max(-tonePull, min(tonePull, step.luma()))
	return moved.plus(pull, step.minus(rgb{excess, excess, excess}))
}
