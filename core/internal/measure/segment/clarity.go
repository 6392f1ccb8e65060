package segment

import (
	"math"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/raster"
)

const (
	// An outline's contrast below vague is no worse, and above ample no better.
	vague, ample = 26, 50
	// The powers by which a mask's area and its roundness count. With more of the first a whole object
	// wins over a bright spot on it, and with too much the object with its surroundings.
	areaPower, roundPower = 1.0 / 6, 0.1
	// enclosed is the mean enclosure below which a mask is partly background. More of it turns down an
	// object that the frame crops.
	enclosed = 0.35
)

// clarity says how much a mask looks like one whole object. It is the mean contrast along the outline,
// where the picture's frame has none, weighed by the mask's area, roundness and enclosure.
func (g *graph) clarity(mask raster.Plane[uint8], pieces Map, enclosures []float64) float64 {
	var contrast, enclosure, area float64
	length, size := 1.0, mask.Rect.Size()
	for y := range size.Y {
		for x, level := range mask.Row(y) {
			i := y*size.X + x
			if level != 0 {
				area, enclosure = area+1, enclosure+enclosures[pieces.Pix[i]]
				if x == 0 || y == 0 || x == size.X-1 || y == size.Y-1 {
					length++
				}
			}
			for _, other := range [...]int{i - min(1, x), i - min(1, y)*size.X} {
				if mask.Pix[other] != level {
					contrast += min(ample, math.Sqrt(g.nodes[pieces.Pix[i]].distance2(&g.nodes[pieces.Pix[other]])))
					length++
				}
			}
		}
	}
	shape := exact.Pow(area, areaPower) * exact.Pow(area/(length*length), roundPower)
	return max(vague, contrast/length) * shape * min(1, enclosure/max(1, area)/enclosed)
}
