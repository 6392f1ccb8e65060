package insert

import (
	"image"

	"impasto/core/internal/measure/segment"
	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/pixel/stencil"
	"impasto/core/recipe"
)

// applyMask keeps of a picture what is white in a mask or, if that has transparency, opaque.
func applyMask(p, mask *image.NRGBA) {
	byAlpha := !raster.Opaque(mask)
	for y := range p.Rect.Max.Y {
		row := raster.Row(p, y)
		for x, pixel := range raster.Words(mask, y) {
			level := uint8(pixel >> 24)
			if !byAlpha {
				level = colour.Luma(colour.Channels(pixel))
			}
			row[4*x+3] = min(row[4*x+3], level)
		}
	}
}

// hints draws scribbles in order, so that a later one corrects an earlier one.
func hints(size image.Point, scribbles []recipe.Mark) raster.Plane[segment.Hint] {
	all := raster.NewPlane[segment.Hint](image.Rectangle{Max: size})
	for _, mark := range scribbles {
		hint := segment.Drop
		if mark.Tool == keepTool || mark.Tool == liftTool {
			hint = segment.Keep
		}
		stencil.Label(&all, mark, hint)
	}
	return all
}

// retouch applies scribbles, as a plain brush and eraser, to a picture that has its mask already.
func retouch(p *image.NRGBA, scribbles []recipe.Mark) {
	if len(scribbles) == 0 {
		return
	}
	for i, hint := range hints(p.Rect.Size(), scribbles).Pix {
		p.Pix[4*i+3] = [...]uint8{segment.Unknown: p.Pix[4*i+3], segment.Keep: 255, segment.Drop: 0}[hint]
	}
}
