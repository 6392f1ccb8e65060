package strokes

import (
	"context"
	"hash/maphash"
	"image"
	"reflect"

	"impasto/core/internal/job"
	"impasto/core/internal/kernel"
	"impasto/core/internal/tile"
)

const (
	// tileSide is that of a task's tile, which is also what an edit repaints at least.
	tileSide = 160
	// keptPixels is the size of the largest result whose tiles are kept.
	keptPixels = 4_000_000
)

// A canvas draws a plan's strokes.
type canvas struct {
	plan
	pigments []tile.Shared[pigment]
}

func ratio(a, b image.Point) vec {
	return vec{float64(a.X) / float64(b.X), float64(a.Y) / float64(b.Y)}
}

// scaled moves a point of a picture of one size to a picture of another.
func scaled(p, from, to image.Point) image.Point { return image.Pt(p.X*to.X/from.X, p.Y*to.Y/from.Y) }

// covers returns the pixels that a stroke may touch on a picture of a size.
func (c *canvas) covers(s *stroke, size image.Point) image.Rectangle {
	bounds := s.bounds()
	return image.Rectangle{scaled(bounds.Min, c.size, size), scaled(bounds.Max, c.size, size)}.Inset(-1).Intersect(image.Rectangle{Max: size})
}

func (c *canvas) task(size image.Point, area image.Rectangle, strokes []stroke) drawTask {
	return drawTask{bundleOf(strokes), c.pigments, area, ratio(size, c.size), c.Settings.Number("relief"), c.Settings.Switch("turn")}
}

var digestSeed = maphash.MakeSeed()

// digest is equal only for strokes that look the same.
func (c *canvas) digest(s *stroke) uint64 {
	var h maphash.Hash
	h.SetSeed(digestSeed)
	maphash.WriteComparable(&h, [...]uint64{maphash.String(digestSeed, c.swatches[s.swatch].key), uint64(s.grain), uint64(s.calm)})
	h.Write(kernel.Memory(reflect.ValueOf(s.joints)))
	return h.Sum64()
}

// draw delivers the result. Of a tile with the same strokes as before it takes the kept pixels.
func (c *canvas) draw(ctx context.Context, strokes []stroke) error {
	side := tileSide
	if c.Size.X*c.Size.Y > keptPixels {
		side *= 3
	}
	tiles, columns := tile.Grid(image.Rectangle{Max: c.Size}, side, 0), (c.Size.X+side-1)/side
	within, digests := make([][]stroke, len(tiles)), make([]uint64, len(tiles))
	for _, s := range strokes {
		area, digest := c.covers(&s, c.Size), c.digest(&s)
		for y := area.Min.Y / side; y*side < area.Max.Y; y++ {
			for x := area.Min.X / side; x*side < area.Max.X; x++ {
				i := y*columns + x
				within[i], digests[i] = append(within[i], s), maphash.Comparable(digestSeed, [2]uint64{digests[i], digest})
			}
		}
	}
	delivered := 0
	task := func(i int) drawTask { return c.task(c.Size, tiles[i], within[i]) }
	deliver := func(_ int, part *image.NRGBA) {
		c.Deliver(part)
		delivered++
		c.Report(0.6 + 0.4*float64(delivered)/float64(len(tiles)+1))
	}
	if side != tileSide {
		return drawOp.Run(ctx, c.Pool, len(tiles), task, deliver)
	}
	keys := make([]string, len(tiles))
	for i, area := range tiles {
		keys[i] = job.Key("strokes tile", digests[i], area, c.Size, c.size, c.Settings["relief"], c.Settings["turn"], c.Settings["shading"])
	}
	return job.KeepEach(ctx, c.Job, drawOp, keys, task, func(i int, part *image.NRGBA, _ bool) { deliver(i, part) })
}
