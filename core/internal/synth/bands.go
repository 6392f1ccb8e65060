package synth

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

// bandReach is how far in pixels a picture must extend past the area in which its bands are wanted.
const bandReach = 6

// bands are a picture and two ever softer copies. Their differences are its fine and its middle
// frequencies.
type bands struct{ sharp, soft, broad *image.NRGBA }

func bandsOf(a *raster.Arena, p *image.NRGBA) bands {
	soft := a.Smooth(p, 1)
	return bands{p, soft, a.Smooth(soft, 2)}
}
