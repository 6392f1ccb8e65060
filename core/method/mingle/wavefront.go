package mingle

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

// The size of a tile. Smaller ones give more tasks at once, and more messages.
const (
	tileWidth  = 256
	tileHeight = 64
)

// A slant is a tile whose every row starts one pixel to the left of the row above. A pixel needs
// its neighbour above and to the right, so upright tiles side by side would wait for each other.
type slant struct {
	left        int // x + y along its left side
	top, bottom int
}

// waves lists the tiles of a picture so that each needs only tiles of earlier waves.
func waves(size image.Point) (all [][]slant) {
	for top := 0; top < size.Y; top += tileHeight {
		bottom := min(top+tileHeight, size.Y)
		for column := top / tileWidth; column*tileWidth < size.X+bottom-1; column++ {
			wave := column + top/tileHeight
			for wave >= len(all) {
				all = append(all, nil)
			}
			all[wave] = append(all[wave], slant{column * tileWidth, top, bottom})
		}
	}
	return all
}

// row returns the tile's columns in row y of a picture.
func (t slant) row(y, width int) (from, to int) {
	from = min(max(t.left-y, 0), width)
	return from, min(max(t.left+tileWidth-y, from), width)
}

func (t slant) bounds(size image.Point) image.Rectangle {
	from, _ := t.row(t.bottom-1, size.X)
	_, to := t.row(t.top, size.X)
	return image.Rect(from, t.top, to, t.bottom)
}

// endsBand reports whether the tile holds the last pixel of its rows.
func (t slant) endsBand(size image.Point) bool {
	_, to := t.row(t.bottom-1, size.X)
	return to == size.X
}

// paste copies the tile from a part of a plane to the whole.
func (t slant) paste(whole, part *raster.Plane[int32]) {
	for y := t.top; y < t.bottom; y++ {
		if from, to := t.row(y, whole.Rect.Dx()); from < to {
			copy(whole.Row(y)[from:to], part.Pix[part.Offset(from, y):])
		}
	}
}
