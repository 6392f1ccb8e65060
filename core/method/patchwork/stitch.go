package patchwork

import (
	"context"
	"image"
	"slices"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// stitchSide is the side of a task's tile.
const stitchSide = 256

// stitch draws the result at its own size.
func (w *work) stitch(ctx context.Context) error {
	j, task := w.job, stitchTask{painting: w.painting.pixels, zoom: w.zoom}
	if w.result != w.plan {
		painting, err := w.paintingAt(ctx, w.rectangle(task.painting.Value().Rect), w.point(w.painting.size))
		if err != nil {
			return err
		}
		task.painting = scheduler.Share(painting)
	}
	var photo *image.NRGBA
	if w.byBrightness {
		var err error
		if photo, err = j.Resized(ctx, j.Photo(), j.Size); err != nil {
			return err
		}
	}
	tiles := scheduler.Grid(image.Rectangle{Max: j.Size}, stitchSide, 0)
	return stitchOp.Run(ctx, j.Pool, len(tiles), func(i int) stitchTask {
		task.area = tiles[i]
		task.quilt = w.around(w.inverse().rectangle(task.area))
		if photo != nil {
			task.photo = raster.Crop(photo, task.area)
		}
		return task
	}, func(_ int, part *image.NRGBA) { j.Deliver(part) })
}

// A stitchTask draws one tile of the result.
type stitchTask struct {
	// painting has the layout's margin.
	painting scheduler.Shared[*image.NRGBA]
	quilt    quilt // every square whose seams reach the tile
	zoom     zoom
	area     image.Rectangle
	// photo, unless nil, is the tile whose colours stay.
	photo *image.NRGBA
}

var stitchOp = scheduler.Define("patchwork.stitch", stitch)

func stitch(t stitchTask) *image.NRGBA {
	q, painting := &t.quilt, t.painting.Value()
	squares := q.reaching(t.zoom.inverse().rectangle(t.area))
	out := image.NewNRGBA(t.area)
	q.lay(out, painting, squares, t.zoom)
	n := cutter{out: out, painting: painting}
	for _, s := range squares {
		q.seams(s, t.zoom, n.stitch)
	}
	for _, s := range squares {
		q.fringes(s, t.zoom, func(f fringe) { f.lay(out, painting) })
	}
	if t.photo != nil {
		tint(out, t.photo)
	}
	return out
}

// reaching returns the squares whose seams or fringes may reach an area of the plan. None goes further
// from a square's core than its spacing.
func (q *quilt) reaching(area image.Rectangle) []square {
	unit := q.unit()
	return slices.DeleteFunc(q.squares(q.cells.Rect), func(s square) bool {
		x, y, reach := s.x*unit, s.y*unit, q.spacing(s.level)+roundingSlack
		return x-reach >= area.Max.X || y-reach >= area.Max.Y || x+2*reach <= area.Min.X || y+2*reach <= area.Min.Y
	})
}

// roundingSlack is how many pixels of the plan a zoom's rounding can add to a reach.
const roundingSlack = 2

// lay copies the cores of the squares that have a piece.
func (q *quilt) lay(out, painting *image.NRGBA, squares []square, z zoom) {
	for _, s := range squares {
		c, core := q.cell(s), z.rectangle(q.core(s)).Intersect(out.Rect)
		if c.state < placed || core.Empty() {
			continue
		}
		to, from := raster.RowsFrom(out, core.Min), raster.RowsFrom(painting, core.Min.Add(z.point(c.shift())))
		for y := range core.Dy() {
			copy(to.Pix[y*to.Stride:][:4*core.Dx()], from.Pix[y*from.Stride:])
		}
	}
}

// seams passes on the seams along a square's left side and its top.
func (q *quilt) seams(s square, z zoom, visit func(seam)) {
	for _, across := range [2]image.Point{{X: 1}, {Y: 1}} {
		along := image.Pt(across.Y, across.X)
		for done := 0; done < q.span(s.level); {
			at := image.Pt(s.x, s.y).Add(along.Mul(done))
			other := at.Sub(across)
			if !other.In(q.cells.Rect) {
				break
			}
			before, after := q.cells.At(other.X, other.Y), q.cell(s)
			level := max(s.level, int(before.level))
			if before.shift() != after.shift() {
				smaller := z.rectangle(q.core(square{at.X, at.Y, level}))
				visit(seam{
					start: smaller.Min, across: across, length: extent(smaller, along),
					before: z.point(before.shift()), after: z.point(after.shift()),
					keepBefore: q.prevails(before, after), keepAfter: q.prevails(after, before),
				})
			}
			done += q.span(level)
		}
	}
}

// extent returns a rectangle's length in the direction of an axis.
func extent(r image.Rectangle, axis image.Point) int { return r.Dx()*axis.X + r.Dy()*axis.Y }

// prevails reports whether a piece keeps its whole core beside another: a seed's does, and one that
// has a fringe there.
func (l layout) prevails(c, other cell) bool {
	return c.isPinned() || !other.isPinned() && c.level < other.level && l.large(int(c.level))
}

// tint gives a grey picture the photo's colours, and keeps its own brightness.
func tint(grey, photo *image.NRGBA) {
	tinted := raster.Pad(photo, grey.Rect)
	raster.MixEvenly(tinted, grey, colour.Greys(photo), 1)
	raster.Copy(grey, tinted)
}
