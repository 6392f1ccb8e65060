package patchwork

import (
	"image"
	"slices"

	"impasto/core/internal/raster"
	"impasto/core/internal/segment"
)

// divide builds the quadtree over a photo in L*a*b*, which reaches half the overlap beyond the
// squares' cores. A square is split where its mean distance to an edge is at most epsilon (§3.2),
// and where an edge or the outline of a seed crosses its core: by the mean alone, a lone edge such
// as a horizon would never split a large square.
func divide(l layout, photo *image.NRGBA, distances raster.Plane[uint16], epsilon float64, seeds []seed) *quilt {
	cover := photo.Rect.Inset(l.overlap / 2)
	q := &quilt{l, raster.NewPlane[cell](image.Rectangle{Max: cover.Max.Div(l.unit())})}
	colours := integrate(photo)
	var grow func(s square)
	grow = func(s square) {
		if s.level == l.levels-1 || !hasEdge(distances, l.core(s)) && meanDistance(distances, l.bounds(s)) > epsilon && !crossed(seeds, l.core(s)) {
			q.set(s, cell{want: colours.mean(l.bounds(s).Min, l.side(s.level)), level: uint8(s.level)})
			return
		}
		half := l.span(s.level + 1)
		for quarter := range 4 {
			grow(square{s.x + quarter%2*half, s.y + quarter/2*half, s.level + 1})
		}
	}
	for y := 0; y < q.cells.Rect.Max.Y; y += l.span(0) {
		for x := 0; x < q.cells.Rect.Max.X; x += l.span(0) {
			grow(square{x, y, 0})
		}
	}
	return q
}

func hasEdge(distances raster.Plane[uint16], area image.Rectangle) bool {
	part := distances.Crop(area)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		if slices.Contains(part.Row(y), 0) {
			return true
		}
	}
	return false
}

// meanDistance is in pixels.
func meanDistance(distances raster.Plane[uint16], area image.Rectangle) float64 {
	part, sum := distances.Crop(area), 0
	for y := part.Rect.Min.Y; y < part.Rect.Max.Y; y++ {
		for _, d := range part.Row(y) {
			sum += int(d)
		}
	}
	return float64(sum) / float64(segment.StraightStep*part.Rect.Dx()*part.Rect.Dy())
}
