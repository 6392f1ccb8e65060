package patchwork

import (
	"fmt"
	"image"
	"math"
	"slices"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/recipe"
)

// A seed is a square of the painting that the user has put on the result.
type seed struct {
	area  image.Rectangle
	shift image.Point
}

// seedsOf pairs each drop with the last pick of its group. The sizes are those of the plan.
func seedsOf(j *job.Job, l layout, result, painting image.Point) (seeds []seed) {
	picks := map[int]recipe.Mark{}
	for _, pick := range j.MarksOf(pickTool) {
		picks[pick.Group] = pick
	}
	for _, drop := range j.MarksOf(dropTool) {
		pick, found := picks[drop.Group]
		if !found {
			j.Notice(fmt.Sprintf("Seed %d has no square yet; pick one on the painting.", drop.Group))
			continue
		}
		side := l.side(0)
		if pick.Size > 0 {
			side = max(1, int(math.Round(pick.Size*float64(min(painting.X, painting.Y)))))
		}
		from := pixel(pick.Points[0], painting)
		source := box(from.Sub(image.Pt(side/2, side/2)), side).Intersect(image.Rectangle{Max: painting})
		shift := from.Sub(pixel(drop.Points[0], result))
		seeds = append(seeds, seed{source.Sub(shift), shift})
	}
	return seeds
}

func pixel(p recipe.Point, size image.Point) image.Point {
	return image.Pt(int(math.Round(p.X*float64(size.X))), int(math.Round(p.Y*float64(size.Y))))
}

// crossed reports whether the outline of a seed runs through an area.
func crossed(seeds []seed, area image.Rectangle) bool {
	return slices.ContainsFunc(seeds, func(s seed) bool { return area.Overlaps(s.area) && !area.In(s.area) })
}

// placeSeeds pins the squares under the seeds, later seeds on top. Where none lies on the picture, it
// marks the plainest square of each quarter to grow from.
func (q *quilt) placeSeeds(seeds []seed, distances raster.Plane[uint16]) {
	all := q.squares(q.cells.Rect)
	for _, seed := range seeds {
		for _, s := range all {
			if q.core(s).Overlaps(seed.area) {
				c := q.cell(s)
				c.dx, c.dy, c.state = int32(seed.shift.X), int32(seed.shift.Y), pinned
				q.set(s, &c)
			}
		}
	}
	if q.holds(q.cells.Rect, cell.isPinned) {
		return
	}
	var plainest [4]struct {
		square
		distance float64
	}
	for _, s := range all {
		if s.level > 0 {
			continue
		}
		best := &plainest[2*s.x/q.cells.Rect.Dx()+2*s.y/q.cells.Rect.Dy()*2]
		if d := meanDistance(distances, q.bounds(s)); d > best.distance {
			best.square, best.distance = s, d
		}
	}
	for _, best := range plainest {
		if c := q.cell(best.square); best.distance > 0 {
			c.state = starting
			q.set(best.square, &c)
		}
	}
}
