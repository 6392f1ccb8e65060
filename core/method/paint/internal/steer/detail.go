package steer

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

const (
	// ImportantBusyness is how busy even the smooth parts of an important place count as.
	ImportantBusyness = 0.55
	// Faint is the contrast of a smooth gradient's rounding.
	Faint = 100
)

// A Detail is the weight of the goal's shapes in a cell.
type Detail struct {
	// Busy says from 0 to 1 how far they outweigh the source's own, and Importance how much the cell matters.
	Busy, Importance float64
	// Contrast is that of the goal's middle band. Ripples and noise, which are finer, are no reason to give up bold texture.
	Contrast int32
}

// Details measures some usual cells of a level. How busy that makes them is left to the caller.
func (s Steering) Details(goal Bands, cells image.Rectangle, level int) raster.Plane[Detail] {
	details, importance := raster.NewPlane[Detail](cells), s.Importance.under(cells, level)
	for i, c := range Contrast(goal.Soft, goal.Broad, cells) {
		details.Pix[i] = Detail{Importance: float64(importance[i]) / 255, Contrast: c}
	}
	return details
}
