package strokes

import (
	"cmp"
	"context"
	"image"
	"slices"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
)

// layers lists each layer's width, relative to the first's, and the detail above which it is laid.
var layers = [...]struct{ width, detail float64 }{{1, -1}, {0.5, 0}, {0.26, 0.25}, {0.15, 0.6}}

// A guide is what the strokes of one layer follow.
type guide struct {
	photo *image.NRGBA // blurred to the strokes' width
	field orientation.Field
}

type layTask struct {
	guides  scheduler.Shared[[]guide]
	labels  raster.Plane[int32] // over the region's bounds and a pixel beyond
	label   int32
	style   style
	filling filling
}

// A style is the settings that shape empty strokes.
type style struct {
	width, length, detail float64
	rng                   random.Stream
}

// paintRegions passes on each region's strokes, and whether they were laid anew. The worker that lays them
// also fills them; those kept from before are filled again only if their filling has changed.
func (p plan) paintRegions(ctx context.Context, done func(region int, strokes []*stroke, fresh bool)) error {
	s := style{wide * p.brush(), p.Settings.Number("length"), p.Settings.Number("detail"), p.Random}
	order, keys, fillings := make([]int, len(p.regions)), make([]string, len(p.regions)), make([]filling, len(p.regions))
	for i := range order {
		order[i] = i
	}
	area := func(i int) int { return raster.Area(p.regions[i].bounds.Size()) }
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(area(b), area(a)) })
	for k, i := range order {
		keys[k], fillings[k] = job.Key("strokes laid", p.id, p.regions[i].shape, s), p.fillingOf(i)
	}
	var (
		refills    []fillTask
		refillKeys []string
		refilled   []int
	)
	guides := p.guides(p.Job)
	err := job.KeepEach(ctx, p.Job, layOp, keys, func(k int) layTask {
		return layTask{guides, p.labels.Crop(p.regions[order[k]].bounds.Inset(-1)), int32(order[k]), s, fillings[k]}
	}, func(k int, laid filled, fresh bool) {
		if laid.key == fillings[k].key {
			done(order[k], laid.strokes(), fresh)
			return
		}
		refills, refillKeys, refilled = append(refills, fillTask{laid.bundle, fillings[k]}), append(refillKeys, keys[k]+fillings[k].key), append(refilled, order[k])
	})
	if err != nil {
		return err
	}
	return job.KeepEach(ctx, p.Job, fillOp, refillKeys, func(k int) fillTask { return refills[k] }, func(k int, f filled, _ bool) {
		done(refilled[k], f.strokes(), false)
	})
}

type fillTask struct {
	laid    bundle
	filling filling
}

var fillOp = scheduler.Define("strokes.fill", func(t fillTask) filled {
	t.laid.joints = slices.Clone(t.laid.joints)
	return t.filling.fill(t.laid.strokes())
})

// guides returns those of the layers that are laid. The second also gives the regions' trends.
func (s *subject) guides(j *job.Job) scheduler.Shared[[]guide] {
	const cell = 4
	width, used := wide*j.Settings.Number("brush"), 2
	for used < len(layers) && j.Settings.Number("detail") > layers[used].detail {
		used++
	}
	guides, _ := job.Keep(j, job.Key("strokes guides", s.id, width, used), func() (scheduler.Shared[[]guide], error) {
		photo, guides := s.photo.Value(), make([]guide, used)
		tensors := orientation.Measure(raster.Blur(photo, 1.2), cell)
		for i := range guides {
			w := width * layers[i].width
			guides[i] = guide{raster.Blur(photo, w/5), tensors.Smoothed(int(w/10) + 1).Field()}
		}
		return scheduler.Share(guides), nil
	})
	return guides
}

// layOp covers a region with wide strokes, and then with finer ones where it is still far from the
// photo, and fills them.
var layOp = scheduler.Define("strokes.lay", func(t layTask) filled {
	g := newGround(t.labels, t.label)
	g.trend = g.trendOf(t.guides.Value()[1].photo)
	var all []*stroke
	for n, l := range layers {
		if t.style.detail <= l.detail {
			break
		}
		b := brush{ground: g, guide: &t.guides.Value()[n], style: t.style, first: n == 0, share: l.width}
		b.width, b.rng = b.width*l.width, b.rng.At(n, 0)
		laid := b.cover()
		for _, s := range laid {
			s.depth = 2 * n
		}
		all = append(all, laid...)
	}
	return t.filling.fill(all)
})
