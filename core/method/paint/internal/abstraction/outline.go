package abstraction

import (
	"math"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/raster"
)

const (
	// contourRank is the share of cells that have no main contour. With less, texture gets outlines too.
	contourRank = 0.88
	// outlineWidth, up to 255, is the ink of a pixel whose step is only as steep as a neighbour's.
	outlineWidth = 150
	// faintestContour is the least gradient of a main contour, in levels a pixel.
	faintestContour = 2
	// An outline fades in as an edge grows from outlineFrom to outlineBy times the weakest main contour.
	outlineFrom, outlineBy = 0.8, 1.5
)

// outlines returns, up to 255, how far each pixel lies on a main contour: where the step across a cell's
// lines is steepest, in the cells whose contour passes a threshold.
func outlines(tones *raster.Plane[uint8], field *raster.Plane[orientation.Vector], contour *raster.Plane[float32], threshold float64) raster.Plane[uint8] {
	ink := raster.NewPlane[uint8](tones.Rect)
	for y := 1; y < field.Rect.Max.Y-1; y++ {
		for x := 1; x < field.Rect.Max.X-1; x++ {
			strength := int(256 * exact.Ramp(float64(contour.At(x, y))/threshold, outlineFrom, outlineBy))
			if strength == 0 {
				continue
			}
			dx, dy := field.At(x, y).Direction()
			longer := max(dx, -dx, dy, -dy)
			across := func(steps float64) int {
				return int(math.Round(steps*dx/longer))*tones.Stride - int(math.Round(steps*dy/longer))
			}
			one, two, weakest := across(1), across(2), max(1, int(2*threshold/longer))
			for i := range cell * cell {
				at := tones.Offset(cell*x+i%cell, cell*y+i/cell)
				step := func(from, to int) int { d := int(tones.Pix[at+to]) - int(tones.Pix[at+from]); return max(d, -d) }
				if here := step(-one, one); 2*here > weakest {
					ridge := outlineWidth + 2048*(here-max(step(-two, 0), step(0, two)))/here
					ink.Pix[at] = uint8(max(0, min(255, ridge)) * min(strength, 512*here/weakest-256) >> 8)
				}
			}
		}
	}
	return ink
}
