package steer

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

// Bands are a picture and two ever softer copies. Their differences are its fine and its middle
// frequencies. The softest is smaller by [synth.GoalReach] on every side.
type Bands struct{ Sharp, Soft, Broad *image.NRGBA }

// BandsOf blurs a picture twice.
func BandsOf(a *raster.Arena, p *image.NRGBA) Bands {
	soft := a.Smooth(p, 1)
	return Bands{p, soft, a.Smooth(soft, 2)}
}

// Shares say how much of each band comes from the goal.
type Shares struct{ Low, Middle, High float64 }
