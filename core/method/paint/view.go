package paint

import (
	"image"

	"impasto/core/internal/raster"
)

// A view is the part of a picture that one tile is scaled from, and so all of it that the tile's
// task is sent. The zero value is none.
type view struct {
	part  *image.NRGBA
	scale raster.Scale
}

// viewOf returns the view for an area of the picture as scaled to a size.
func viewOf(p *image.NRGBA, size image.Point, area image.Rectangle) view {
	if p == nil {
		return view{}
	}
	scale := raster.Scale{From: p.Rect.Size(), To: size}
	return view{raster.Crop(p, scale.Footprint(area)), scale}
}

func (v view) at(area image.Rectangle) *image.NRGBA { return v.scale.Apply(v.part, area) }
