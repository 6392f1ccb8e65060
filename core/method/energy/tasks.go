package energy

import (
	"image"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// A part is an area of a level, with the matches that a task needs in and around it.
type part struct {
	problem scheduler.Shared[*problem]
	area    image.Rectangle
	matches raster.Plane[match]
}

var updateOp = scheduler.Define("energy.update", func(t part) *image.NRGBA {
	output := image.NewNRGBA(t.area)
	t.problem.Value().update(output, t.matches)
	return output
})

// A roundTask updates the pixels that an area's patches cover, then searches for better matches.
type roundTask struct {
	part
	rng             random.Stream
	round           int
	fromPhoto, show bool
}

type roundResult struct {
	matches raster.Plane[match]
	// energy is the area's share of Eq. 1 after the search, times alphaUnit.
	energy int
	// output is nil unless the task was to show it.
	output *image.NRGBA
}

var roundOp = scheduler.Define("energy.round", func(t roundTask) (r roundResult) {
	p := t.problem.Value()
	covered := t.area.Inset(-p.reach)
	output := image.NewNRGBA(withSlack(covered))
	if t.fromPhoto {
		raster.Copy(output, p.target)
	} else {
		p.update(raster.Crop(output, covered.Intersect(p.target.Rect)), t.matches)
	}
	matches := t.matches.Clone()
	toReference := p.search(output, matches, t.area, t.round, t.rng.At(t.area.Min.X, t.area.Min.Y))
	output = raster.Crop(output, t.area)
	r.matches, r.energy = matches.Crop(t.area), alphaUnit*p.toTarget(output)+p.alpha*toReference
	if t.show {
		raster.SetAlpha(output, 255)
		r.output = output
	}
	return r
})

// toTarget is Eq. 2 for a part of the output.
func (p *problem) toTarget(output *image.NRGBA) (sum int) {
	rows, sums := make([]kernel.Pair, output.Rect.Dy()), make([]int32, output.Rect.Dy())
	for y := range rows {
		rows[y] = kernel.Pair{A: int32(y * output.Stride), B: int32(p.target.PixOffset(output.Rect.Min.X, output.Rect.Min.Y+y))}
	}
	kernel.Distances(sums, raster.Rows(output), raster.Rows(p.target), rows, image.Pt(output.Rect.Dx(), 1))
	for _, s := range sums {
		sum += int(s)
	}
	return sum
}
