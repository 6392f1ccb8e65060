package raster

import "image"

// A View is the part of a picture that one tile is scaled from, and so all of it that the tile's
// task is sent. The zero value is none.
type View struct {
	Part  *image.NRGBA
	Scale Scale
}

// ViewOf returns the view for an area of the picture as scaled to a size. A nil picture has none.
func ViewOf(p *image.NRGBA, size image.Point, area image.Rectangle) View {
	if p == nil {
		return View{}
	}
	scale := Scale{From: p.Rect.Size(), To: size}
	return View{Crop(p, scale.Footprint(area)), scale}
}

// At returns an area of the scaled picture, within the one that the view was made for.
func (v View) At(area image.Rectangle) *image.NRGBA { return v.Scale.Apply(v.Part, area) }
