package strokes

import (
	"context"
	"hash/maphash"
	"image"

	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
)

const (
	// tileSide is that of a task's tile, which is also what an edit repaints at least.
	tileSide = 160
	// keptPixels is the size of the largest result whose tiles are kept.
	keptPixels = 4_000_000
)

func ratio(a, b image.Point) vec {
	return geometry.V(float64(a.X)/float64(b.X), float64(a.Y)/float64(b.Y))
}

// covers returns the pixels that a stroke may touch on a picture of a size.
func (p plan) covers(s *stroke, size image.Point) image.Rectangle {
	scale := raster.Scale{From: p.size, To: size}
	return image.Rectangle{scale.Point(s.bounds.Min), scale.Point(s.bounds.Max)}.Inset(-1).Intersect(image.Rectangle{Max: size})
}

func (p plan) task(size image.Point, area image.Rectangle, strokes []*stroke) drawTask {
	return drawTask{bundleOf(strokes), p.textures, area, ratio(size, p.size), p.Settings.Number("relief"), p.Settings.Switch("turn")}
}

var digestSeed = maphash.MakeSeed()

// draw delivers the result. Of a tile with the same strokes as before it takes the kept pixels.
func (p plan) draw(ctx context.Context, strokes []*stroke) error {
	side := tileSide
	if p.Size.X*p.Size.Y > keptPixels {
		side *= 3
	}
	tiles, columns := scheduler.Grid(image.Rectangle{Max: p.Size}, side, 0), (p.Size.X+side-1)/side
	within, digests := make([][]*stroke, len(tiles)), make([]uint64, len(tiles))
	swatches := make([]uint64, len(p.swatches))
	for i, s := range p.swatches {
		swatches[i] = maphash.String(digestSeed, s.key)
	}
	for _, s := range strokes {
		area, digest := p.covers(s, p.Size), hash(s.digest, swatches[s.swatch])
		for y := area.Min.Y / side; y*side < area.Max.Y; y++ {
			for x := area.Min.X / side; x*side < area.Max.X; x++ {
				i := y*columns + x
				within[i], digests[i] = append(within[i], s), hash(digests[i], digest)
			}
		}
	}
	delivered := 0
	task := func(i int) drawTask { return p.task(p.Size, tiles[i], within[i]) }
	deliver := func(_ int, part *image.NRGBA) {
		p.Deliver(part)
		delivered++
		p.Report(0.6 + 0.4*float64(delivered)/float64(len(tiles)+1))
	}
	if side != tileSide {
		return drawOp.Run(ctx, p.Pool, len(tiles), task, deliver)
	}
	keys := make([]string, len(tiles))
	for i, area := range tiles {
		keys[i] = job.Key("strokes tile", digests[i], area, p.Size, p.size, p.Settings["relief"], p.Settings["turn"], p.Settings["shading"])
	}
	return job.KeepEach(ctx, p.Job, drawOp, keys, task, func(i int, part *image.NRGBA, _ bool) { deliver(i, part) })
}
