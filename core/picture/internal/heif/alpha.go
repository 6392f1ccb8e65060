package heif

import (
	"image"

	"impasto/core/internal/pixel/fileheader"
	"impasto/core/picture/internal/canvas"
)

// An alpha is a picture's transparency as stored, and the part of it that is shown.
type alpha struct {
	*image.Alpha
	shown image.Rectangle
}

// alphaOf returns nil for an opaque picture.
func (d *libheif) alphaOf(owner *fileheader.Item) (*alpha, error) {
	const largestPadding = 128
	item := owner.Alpha
	if item == nil && len(owner.Parts) > 0 && owner.Parts[0].Alpha != nil { // Each tile has its own.
		item = &fileheader.Item{Kind: owner.Kind, Size: owner.Size, Crop: owner.Crop}
		for _, tile := range owner.Parts {
			item.Parts = append(item.Parts, tile.Alpha)
		}
	}
	if item == nil {
		return nil, nil
	}
	if !item.Size.In(image.Rect(1, 1, owner.Size.X+largestPadding, owner.Size.Y+largestPadding)) {
		return nil, errLayout
	}
	a := &alpha{image.NewAlpha(image.Rectangle{Max: item.Size}), item.Crop}
	if item.Size == owner.Size {
		a.shown = owner.Crop
	}
	err := d.eachTile(item, func(tile *planes, place image.Rectangle) {
		for y := range place.Dy() {
			row := a.Pix[a.PixOffset(place.Min.X, place.Min.Y+y):]
			for x := range place.Dx() { // Whatever its stream says, alpha has the full range.
				row[x] = uint8((tile.sample(0, x, y)*0xff + tile.most()/2) / tile.most())
			}
		}
	})
	if err != nil || a.Opaque() {
		return nil, err
	}
	return a, nil
}

// applyTo stretches the alpha over the part of its owner that is shown. It may have been stored smaller.
func (a *alpha) applyTo(out *canvas.Canvas, owner *fileheader.Item) {
	crop := owner.Crop
	for y := range crop.Dy() {
		row := a.Pix[a.PixOffset(a.shown.Min.X, a.shown.Min.Y+y*a.shown.Dy()/crop.Dy()):]
		for x := range crop.Dx() {
			out.SetChannel(crop.Min.X+x, crop.Min.Y+y, 3, 257*uint16(row[x*a.shown.Dx()/crop.Dx()]))
		}
	}
}
