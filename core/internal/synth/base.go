package synth

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

// BaseShare is how much of a base's difference from mid grey is subtracted or added.
//
// A base is a picture's broad colours. The search sees the source and the goal with theirs subtracted, and
// the goal's is added to the result. So a patch also serves where the colour is somewhat different, and a
// gradient gets no bands where the source lacks some of its steps. More lets any patch stand in any colour.
const BaseShare = 0.6

// SubtractBase takes a base, if there is one, out of a picture.
func SubtractBase(p *image.NRGBA, base raster.View) {
	if base.Part != nil {
		raster.MixEvenly(p, raster.MidGrey(p.Rect), base.At(p.Rect), BaseShare)
	}
}

// AddBase is the inverse of [SubtractBase].
func AddBase(p *image.NRGBA, base raster.View) {
	if base.Part != nil {
		raster.MixEvenly(p, base.At(p.Rect), raster.MidGrey(p.Rect), BaseShare)
	}
}
