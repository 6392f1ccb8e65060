package segment

import (
	"slices"

	"impasto/core/internal/pixel/raster"
)

// tidy drops stray pieces and fills the holes that no hint asked for.
func tidy(mask raster.Plane[uint8], hints raster.Plane[Hint]) {
	const holeShare = 12 // A hole of more than this fraction of the largest piece is a real one.
	pieces := Pieces(mask)
	areas, hinted, largest := pieces.Areas(), make([]bool, pieces.Count), 0
	for i, piece := range pieces.Pix {
		x, y := i%mask.Stride, i/mask.Stride
		onEdge := x == 0 || y == 0 || x == mask.Rect.Max.X-1 || y == mask.Rect.Max.Y-1
		hinted[piece] = hinted[piece] || hints.Pix[i] != Unknown || onEdge && mask.Pix[i] == 0
		if mask.Pix[i] != 0 {
			largest = max(largest, areas[piece])
		}
	}
	guessed := !slices.Contains(hints.Pix, Keep)
	for i, piece := range pieces.Pix {
		switch kept := mask.Pix[i] != 0; {
		case hinted[piece]:
		case kept && (!guessed || areas[piece] < largest):
			mask.Pix[i] = 0
		case !kept && areas[piece]*holeShare < largest:
			mask.Pix[i] = 255
		}
	}
}
