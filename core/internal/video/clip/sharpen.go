package clip

import (
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/video/opticalflow"
)

// These are the 256ths of its finest band that paint gets back. More makes it gritty, and flicker.
const (
	// resamplingLoss is for paint that has moved.
	resamplingLoss = 32
	// fadeLoss is for the middle of a fade between unlike paints.
	fadeLoss = 80
)

// losses returns how much fine contrast each node loses when two paints are carried and blended. They are alike
// where neither has moved, unless the second is fresh.
func losses(first, second *opticalflow.Flow, shares, fresh nodeMap) nodeMap {
	all := raster.NewPlane[uint8](shares.Rect)
	for i, share := range shares.Pix {
		fading := uint8(fadeLoss * int(share) * int(255-share) >> 14)
		if a, b := &first.Pix[i], &second.Pix[i]; a.X|a.Y|b.X|b.Y != 0 {
			all.Pix[i] = resamplingLoss + fading
		} else if fresh.Rect.Empty() || fresh.Pix[i] > 0 {
			all.Pix[i] = fading
		}
	}
	return all
}

// lossesAlong is [losses] for one paint.
func lossesAlong(flow *opticalflow.Flow) nodeMap {
	return losses(flow, flow, raster.NewPlane[uint8](flow.Rect), nodeMap{})
}

// sharpen gives a picture at the origin its losses back, if it has any.
func sharpen(a *raster.Arena, p *image.NRGBA, losses nodeMap) {
	if !losses.Rect.Empty() {
		mix(p, p, a.Smooth(a.Pad(p, p.Rect.Inset(-2)), 1), losses)
	}
}

// resharpen mends paint that has been carried along a flow.
func resharpen(p *image.NRGBA, flow *opticalflow.Flow) {
	a := raster.NewArena()
	defer a.Free()
	sharpen(a, p, lossesAlong(flow))
}
