package patchwork

import (
	"context"
	"image"

	"impasto/core/internal/colour"
	"impasto/core/internal/kernel"
	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
)

// sewSide is the side of a task's tile.
const sewSide = 256

// sew draws the result at its own size.
func (w *work) sew(ctx context.Context) error {
	j := w.job
	painting, err := w.paintingAt(ctx, w.rectangle(w.painting.Rect), w.point(w.stock.Value().area.Max))
	if err != nil {
		return err
	}
	var photo *image.NRGBA
	if w.byBrightness {
		if photo, err = j.Resized(ctx, j.Photo(), j.Size); err != nil {
			return err
		}
	}
	task := sewTask{painting: tile.Share(painting), zoom: w.zoom}
	tiles := tile.Grid(image.Rectangle{Max: j.Size}, sewSide, 0)
	return sewOp.Run(ctx, j.Pool, len(tiles), func(i int) sewTask {
		task.area = tiles[i]
		task.quilt = w.around(w.inverse().rectangle(task.area))
		if photo != nil {
			task.photo = raster.Crop(photo, task.area)
		}
		return task
	}, func(_ int, part *image.NRGBA) { j.Deliver(part) })
}

// A sewTask draws one tile of the result.
type sewTask struct {
	// painting has the layout's margin.
	painting tile.Shared[*image.NRGBA]
	quilt    quilt // every square whose seams reach the tile
	zoom     zoom
	area     image.Rectangle
	// photo, unless nil, is the tile whose colours stay.
	photo *image.NRGBA
}

var sewOp = tile.Define("patchwork.sew", sew)

func sew(t sewTask) *image.NRGBA {
	q, painting := &t.quilt, t.painting.Value()
	squares := q.squares(q.cells.Rect)
	out := image.NewNRGBA(t.area)
	q.lay(out, painting, squares, t.zoom)
	n := needle{out: out, painting: painting}
	for _, s := range squares {
		q.seams(s, t.zoom, n.sew)
	}
	for _, s := range squares {
		q.fringes(s, t.zoom, func(f fringe) { f.lay(out, painting) })
	}
	if t.photo != nil {
		tint(out, t.photo)
	}
	return out
}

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
	tinted, gain := raster.Pad(photo, grey.Rect), image.NewNRGBA(image.Rect(0, 0, grey.Rect.Dx(), 1))
	raster.SetAlpha(gain, kernel.UnitGain)
	const alpha = 3
	kernel.Mix(raster.Rows(tinted), raster.Rows(grey), raster.Rows(colour.Greys(photo)), kernel.Rows{Pix: gain.Pix}, alpha, grey.Rect.Size())
	raster.Copy(grey, tinted)
}
