package brush

import (
	"context"
	"image"
	"math"

	"impasto/core/internal/numeric/order"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// A Layer is strokes of about one width.
type Layer struct {
	// Width is in pixels of the canvas, and Length the most widths that a stroke runs for.
	Width, Length float64
	// Fineness passes from the broad flow and tolerance at 0 to the fine ones at 1. Tolerance multiplies the cells'.
	Fineness, Tolerance float64
	// Covers says that it covers the cells that ask for that.
	Covers bool
	// Slip is how far a stroke's ends may miss their places, in pixels of the canvas.
	Slip float64
	// Loose, from 0 to 1, is how much of its own colour and contrast a ribbon keeps.
	Loose float64
	// Caution is how many deviations of the target under it a transparent stroke stays paler than that. What is too dark can't be mended.
	Caution float64
	// Dry is a [Want]'s.
	Dry    bool
	Tip    Tip
	Random random.Stream
}

// leastSide is that of a tile, in pixels of a view.
const leastSide = 24

// transparentSide is the least side of a transparent layer's tiles. Strokes of two tiles don't know of each other, so they
// are too dark where they overlap.
const transparentSide = 128

// Plan returns the strokes of a layer on each of some works, in the order in which to draw them.
func Plan(ctx context.Context, pool *scheduler.Pool, works []Work, layers []Layer, library Library) ([][]Stroke, error) {
	var tasks []planTask
	var owners []int
	for i, w := range works {
		s := w.sheet.Value()
		v := &view{work: w}
		width := layers[i].Width * s.Frame.Zoom()
		for ; width >= 6.5 && 2<<v.halvings <= SheetUnit; width /= 2 {
			v.halvings++
		}
		v.sharp = width <= 3.6
		shared, area := scheduler.Share(v), raster.Halved(s.Target.Rect, v.halvings)
		side := max(leastSide, int(math.Sqrt(float64(raster.Area(area.Size()))/float64(max(1, s.Tiles)))))
		if layers[i].Tip.Transparent {
			side = max(side, transparentSide)
		}
		for _, tile := range scheduler.Grid(area, side, 0) {
			tasks, owners = append(tasks, planTask{shared, layers[i], library, tile}), append(owners, i)
		}
	}
	byTask := make([][]Stroke, len(tasks))
	err := planOp.Run(ctx, pool, len(tasks), func(i int) planTask { return tasks[i] }, func(i int, strokes []Stroke) { byTask[i] = strokes })
	all := make([][]Stroke, len(works))
	for i, strokes := range byTask {
		all[owners[i]] = append(all[owners[i]], strokes...)
	}
	for i := range all {
		all[i] = InOrder(all[i])
	}
	return all, err
}

// InOrder returns strokes sorted by their hashes.
func InOrder(strokes []Stroke) []Stroke {
	return order.By(strokes, func(s *Stroke) uint32 { return s.Hash })
}

// viewBlur, in pixels of a view, keeps the paint's own marks from counting as errors.
const viewBlur = 0.75

// A view is a work as one layer sees it: so small that its strokes are a few pixels wide.
type view struct {
	work     Work
	halvings int
	// sharp has the finest strokes see the target as it is, and the paint half as soft as others do.
	sharp    bool
	pictures scheduler.Local[[2]*image.NRGBA]
}

// get returns the target and the paint.
func (v *view) get() (target, paint *image.NRGBA) {
	both := v.pictures.Get(func() [2]*image.NRGBA {
		target, paint := v.work.sheet.Value().Target, v.work.paint.Value()
		for range v.halvings {
			target, paint = raster.HalveChannels(target), raster.HalveChannels(paint)
		}
		soft := raster.Blur(paint, viewBlur)
		if v.sharp {
			raster.MixEvenly(soft, paint, soft, 0.5)
			return [...]*image.NRGBA{target, soft}
		}
		return [...]*image.NRGBA{raster.Blur(target, viewBlur), soft}
	})
	return both[0], both[1]
}

type planTask struct {
	view    scheduler.Shared[*view]
	layer   Layer
	library Library
	area    image.Rectangle
}

var planOp = scheduler.Define("brush.plan", func(t planTask) []Stroke {
	a := raster.NewArena()
	defer a.Free()
	return newPlanner(a, t).plan()
})
