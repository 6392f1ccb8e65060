package patchwork

import (
	"image"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/run/scheduler"
)

// A source is the painting, ready to have pieces chosen from it.
type source struct {
	// lab is the painting in L*a*b*, with a margin for the seeds that lie at its edge.
	lab *image.NRGBA
	// area is the painting without the margin.
	area image.Rectangle
}

type sourceTask struct {
	layout
	// painting has the size of the plan, and the layout's margin.
	painting scheduler.Shared[*image.NRGBA]
}

// sourceOp runs on each worker, since the painting has to go there anyway.
var sourceOp = scheduler.Define("patchwork.source", func(t sourceTask) source {
	lab := colour.LabPicture(t.painting.Value())
	return source{lab, lab.Rect.Inset(t.margin())}
})

type indexTask struct {
	source scheduler.Shared[source]
	side   int
}

var indexOp = scheduler.Define("patchwork.index", func(t indexTask) *index { return newIndex(t.source.Value(), t.side) })

// margin is how far beyond the painting a piece and its seams can reach.
func (l layout) margin() int { return l.unit() + l.largest + mostOverlap }
