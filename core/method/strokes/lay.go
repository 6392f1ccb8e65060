package strokes

import (
	"cmp"
	"context"
	"image"
	"slices"

	"impasto/core/internal/chance"
	"impasto/core/internal/flow"
	"impasto/core/internal/job"
	"impasto/core/internal/raster"
	"impasto/core/tile"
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
	dice                  chance.Dice
}

// lay passes on each region's empty strokes, and whether they had to be laid anew.
func (p plan) lay(ctx context.Context, done func(region int, empty []stroke, fresh bool)) error {
	s := style{wide * p.brush(), p.Settings.Number("length"), p.Settings.Number("detail"), p.Dice}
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
	}, func(k int, empty []stroke, fresh bool) { done(order[k], empty, fresh) })
}

func newGuides(photo *image.NRGBA, width float64) (guides []guide) {
	const cell = 3
	tensors := flow.Measure(raster.Blur(photo, 1), cell)
	// Flat areas take their direction from the nearest edges, however far those are.
	far := tensors.Smoothed(8)
	far = far.Plus(0.1, far.Smoothed(30))
	for _, l := range layers {
		w := width * l.width
		guides = append(guides, guide{raster.Blur(photo, w/5), tensors.Smoothed(int(w/8)+1).Plus(0.1, far).Field()})
	}
	return guides
}

// layOp covers a region with wide strokes, and then with finer ones where it is still far from the
// photo.
var layOp = tile.Define("strokes.lay", func(t layTask) []stroke {
	g := newGround(t.labels, t.label)
	var all []stroke
	for n, l := range layers {
		if t.style.detail <= l.detail {
			break
		}
		b := brush{ground: g, guide: &t.guides.Value()[n], style: t.style, first: n == 0}
		b.width, b.dice = b.width*l.width, b.dice.At(n, 0)
		laid := b.cover()
		for i := range laid {
			laid[i].depth = 2 * n
		}
		all = append(all, laid...)
	}
	return all
})

// A ground is a region as it is painted, in flat colours of the photo.
type ground struct {
	// room is each pixel's distance from the region's edge, in thirds of a pixel; outside it is 0.
	room raster.Plane[int16]
	// paint has alpha 0 where the region is bare.
	paint *image.NRGBA
}

func newGround(labels raster.Plane[int32], label int32) ground {
	const plenty = 1 << 12
	// The photo's own edge is none of the region's.
	room := raster.NewPlane[int16](labels.Rect.Inset(-1))
	for y := room.Rect.Min.Y; y < room.Rect.Max.Y; y++ {
		row := room.Row(y)
		for x := range row {
			if labels.Nearest(room.Rect.Min.X+x, y) == label {
				row[x] = plenty
			}
		}
	}
	inner, stride := room.Crop(labels.Rect), room.Stride
	for _, way := range [...]int{1, -1} { // A chamfer, down and then up.
		for y := range inner.Rect.Dy() {
			i := (y+1)*stride + 1
			if way < 0 {
				i = len(room.Pix) - 1 - i
			}
			for range inner.Rect.Dx() {
				d, back := room.Pix, i-way*stride
				d[i] = min(d[i], d[i-way]+3, d[back]+3, d[back-1]+4, d[back+1]+4)
				i += way
			}
		}
	}
	return ground{inner, image.NewNRGBA(labels.Rect)}
}

// roomAt returns the distance from a place to the region's edge, which is negative outside.
func (g *ground) roomAt(at vec) float64 {
	p := at.pixel()
	if !p.In(g.room.Rect) {
		return -1
	}
	return float64(g.room.At(p.X, p.Y))/3 - 0.5
}
