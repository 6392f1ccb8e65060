package pico

import (
	"image"
	"slices"
)

// groupMargin is the mean margin that a face needs in a row of others of its size, where one is likely.
const groupMargin = 0.25

// company returns the faces of a group with those that a closer look finds at their height and size. Glasses or a fringe
// hide a face from the coarse scan.
func (c Cascade) company(octaves []octave, faces []face) []face {
	if len(faces) < 2 {
		return faces
	}
	radii := make([]float64, len(faces))
	var row image.Rectangle
	for i, f := range faces {
		radii[i] = f.radius
		row = row.Union(image.Rect(int(f.x-float64(6*f.radius)), int(f.y-float64(1.5*f.radius)), int(f.x+float64(6*f.radius)), int(f.y+float64(1.5*f.radius))))
	}
	slices.Sort(radii)
	side, n := int(2*radii[len(radii)/2]), 0
	for n+1 < len(octaves) && side>>n > usualSides[1] {
		n++
	}
	o, area := octaves[n], image.Rectangle{row.Min.Div(1 << n), row.Max.Div(1 << n)}
	var all []scored
	for _, tenths := range [...]int{8, 10} {
		for tilt := upright - 1; tilt <= upright+1; tilt++ {
			like := window{side: max(leastSide, min(mostSide, side>>n*tenths/10)), tilt: tilt}
			all = append(all, c.screenArea(o, area, like, max(1, like.side/16), nil)...)
		}
	}
	for _, w := range bestFirst(all) {
		if slices.ContainsFunc(faces, w.finer().face(1<<n, 0).isWithin) {
			continue
		}
		e, margin := c.refine(o, w.finer())
		f := e.face(1<<n, margin)
		if margin >= groupMargin && !slices.ContainsFunc(faces, f.isWithin) {
			faces = append(faces, f)
		}
	}
	return faces
}
