package strokes

import (
	"cmp"
	"context"
	"image"
	"slices"

	"impasto/core/internal/flow"
	"impasto/core/internal/job"
	"impasto/core/internal/random"
	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
)

// layers lists each layer's width, relative to the first's, and the detail above which it is laid.
var layers = [...]struct{ width, detail float64 }{{1, -1}, {0.5, 0}, {0.26, 0.25}, {0.15, 0.6}}

// A guide is what the strokes of one layer follow.
type guide struct {
	photo *image.NRGBA // blurred to the strokes' width
	field flow.Field
}

type layTask struct {
	guides tile.Shared[[]guide]
	labels raster.Plane[int32] // over the region's bounds and a pixel beyond
	label  int32
	style  style
}

// A style is the settings that shape empty strokes.
type style struct {
	width, length, detail float64
	rng                   random.Stream
}

// lay passes on each region's empty strokes, with their key and whether they were laid anew.
func (p plan) lay(ctx context.Context, done func(region int, key string, empty bundle, fresh bool)) error {
	s := style{wide * p.brush(), p.Settings.Number("length"), p.Settings.Number("detail"), p.Random}
	guides, _ := job.Keep(p.Job, job.Key("strokes guides", p.id, s.width), func() (tile.Shared[[]guide], error) {
		return tile.Share(newGuides(p.photo, s.width)), nil
	})
	order, keys := make([]int, len(p.regions)), make([]string, len(p.regions))
	for i := range order {
		order[i] = i
	}
	area := func(i int) int { return p.regions[i].bounds.Dx() * p.regions[i].bounds.Dy() }
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(area(b), area(a)) })
	for k, i := range order {
		keys[k] = job.Key("strokes laid", p.id, p.regions[i].shape, s)
	}
	return job.KeepEach(ctx, p.Job, layOp, keys, func(k int) layTask {
		return layTask{guides, p.labels.Crop(p.regions[order[k]].bounds.Inset(-1)), int32(order[k]), s}
	}, func(k int, empty bundle, fresh bool) { done(order[k], keys[k], empty, fresh) })
}

func newGuides(photo *image.NRGBA, width float64) (guides []guide) {
	const cell = 4
	tensors := flow.Measure(raster.Blur(photo, 1.2), cell)
	for _, l := range layers {
		w := width * l.width
		guides = append(guides, guide{raster.Blur(photo, w/5), tensors.Smoothed(int(w/10) + 1).Field()})
	}
	return guides
}

// layOp covers a region with wide strokes, and then with finer ones where it is still far from the
// photo.
var layOp = tile.Define("strokes.lay", func(t layTask) bundle {
	g := newGround(t.labels, t.label)
	g.trend = g.trendOf(t.guides.Value()[1].photo)
	var all []stroke
	for n, l := range layers {
		if t.style.detail <= l.detail {
			break
		}
		b := brush{ground: g, guide: &t.guides.Value()[n], style: t.style, first: n == 0, share: l.width}
		b.width, b.rng = b.width*l.width, b.rng.At(n, 0)
		laid := b.cover()
		for i := range laid {
			laid[i].depth = 2 * n
		}
		all = append(all, laid...)
	}
	return bundleOf(all)
})
