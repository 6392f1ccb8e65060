package patchwork

import (
	"image"
	"slices"

	"impasto/core/internal/measure/segment"
	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
)

// divide builds the quadtree over a photo in L*a*b*, which reaches half the overlap beyond the
// squares' cores. A square is split where its mean distance to an edge is at most epsilon (§3.2),
// and where an edge or the outline of a seed crosses its core: by the mean alone, a lone edge such
// as a horizon would never split a large square.
func divide(l layout, photo *image.NRGBA, distances raster.Plane[uint16], epsilon float64, seeds []seed) *quilt {
	cover := photo.Rect.Inset(l.overlap / 2)
	q := &quilt{l, raster.NewPlane[cell](image.Rectangle{Max: cover.Max.Div(l.unit())})}
	leaves := make([][]square, l.levels)
	var grow func(s square)
	grow = func(s square) {
		if s.level == l.levels-1 || !hasEdge(distances, l.core(s)) && meanDistance(distances, l.bounds(s)) > epsilon && !crossed(seeds, l.core(s)) {
			leaves[s.level] = append(leaves[s.level], s)
			return
		}
		half := l.span(s.level + 1)
		for quarter := range 4 {
			grow(square{s.x + quarter%2*half, s.y + quarter/2*half, s.level + 1})
		}
	}
	for _, block := range q.blocks() {
		for y := block.Min.Y; y < block.Max.Y; y += l.span(0) {
			for x := block.Min.X; x < block.Max.X; x += l.span(0) {
				grow(square{x, y, 0})
			}
		}
		for level, squares := range leaves {
			q.describe(squares, block.Min, photo)
			leaves[level] = squares[:0]
		}
	}
	return q
}

// describe enters squares of one level, from the block that starts at a cell, with the photo's mean colours.
func (q *quilt) describe(squares []square, block image.Point, photo *image.NRGBA) {
	if len(squares) == 0 {
		return
	}
	corners, unit := make([]kernel.Site, len(squares)), q.unit()
	for i, s := range squares {
		corners[i] = kernel.SiteAt((s.x-block.X)*unit, (s.y-block.Y)*unit)
	}
	means := meansOf(photo, photo.Rect.Min.Add(block.Mul(unit)), corners, q.side(squares[0].level))
	for i, s := range squares {
		q.set(s, &cell{want: [3]int16(means[i][:]), level: uint8(s.level)})
	}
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
