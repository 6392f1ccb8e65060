package scheduler

import "image"

// Side is the usual side of a tile, in pixels: enough work to outweigh its messages.
const Side = 256

// Grid cuts an area into tiles of at most the given side, row by row. The grid's lines start at
// -shift; shifting it between passes moves the tiles' borders.
func Grid(area image.Rectangle, side, shift int) []image.Rectangle {
	var tiles []image.Rectangle
	for y := area.Min.Y - shift; y < area.Max.Y; y += side {
		for x := area.Min.X - shift; x < area.Max.X; x += side {
			if t := image.Rect(x, y, x+side, y+side).Intersect(area); !t.Empty() {
				tiles = append(tiles, t)
			}
		}
	}
	return tiles
}
