package methodtest

import (
	"slices"

	"impasto/core/recipe"
)

// Points pairs up coordinates as the points of a mark.
func Points(xy ...float64) (points []recipe.Point) {
	for p := range slices.Chunk(xy, 2) {
		points = append(points, recipe.Point{X: p[0], Y: p[1]})
	}
	return points
}
