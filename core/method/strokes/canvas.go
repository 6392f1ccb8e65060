package strokes

import (
	"context"
	"hash/maphash"
	"image"
	"math"
	"reflect"

	"impasto/core/internal/job"
	"impasto/core/internal/kernel"
	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
)

const (
	// tileSide is that of a task's tile, which is also what an edit repaints at least.
	tileSide = 160
	// keptPixels is the size of the largest result whose tiles are kept.
	keptPixels = 4_000_000
	// finest bounds the scale at which swatches are cut, relative to the plan's.
	finest = 6
	// evenBlur is the deviation beyond which a found swatch's blotches are evened out, so that they
	// do not pass for the photo's shapes.
	evenBlur = 6
)

// A pigment is a swatch as it is drawn with.
type pigment struct {
	pixels *image.NRGBA
	// scale is its pixels for one of the plan, and axis its direction in the painting.
	scale, axis vec
	colour      rgb
	contrast    float64
}

// A canvas draws a plan's strokes.
type canvas struct {
	plan
	pigments []tile.Shared[pigment]
}

type grindTask struct {
	swatch *swatch
	// part is the footprint of area in the painting, which resize takes from small to the pigment's scale.
	part   *image.NRGBA
	resize raster.Scale
	area   image.Rectangle
	small  image.Point
	scale  float64
	even   float64
}

var grindOp = tile.Define("strokes.grind", func(t grindTask) pigment {
	s, whole := t.swatch, t.swatch.size()
	size := raster.Times(whole, t.scale)
	pixels := s.straighten(raster.Crisp(t.resize.Apply(t.part, t.area)), ratio(t.resize.To, t.small), size)
	mean, gain := image.NewNRGBA(image.Rect(0, 0, size.X, 1)), image.NewNRGBA(image.Rect(0, 0, size.X, 1))
	for x := range size.X {
		raster.AllWords(mean)[x], gain.Pix[4*x] = s.colour.word(), uint8(t.even*kernel.UnitGain)
	}
	blotches := raster.Resize(raster.Blur(s.features, evenBlur), size)
	kernel.Mix(raster.Rows(pixels), kernel.Rows{Pix: mean.Pix}, raster.Rows(blotches), kernel.Rows{Pix: gain.Pix}, 0, size)
	return pigment{raster.Crisp(pixels), ratio(size, whole), s.spine.tangent(0), s.colour, s.contrast}
})

func ratio(a, b image.Point) vec {
	return vec{float64(a.X) / float64(b.X), float64(a.Y) / float64(b.Y)}
}

// newCanvas cuts the swatches at the result's scale.
func (p plan) newCanvas(ctx context.Context) (*canvas, error) {
	c := &canvas{p, make([]tile.Shared[pigment], len(p.swatches))}
	scale := max(1, min(finest, 1.25*math.Sqrt(float64(p.Size.X*p.Size.Y)/planPixels)))
	keys, evens := make([]string, len(p.swatches)), make([]float64, len(p.swatches))
	for i, s := range p.swatches {
		if i < p.found {
			evens[i] = p.Settings.Number("shading")
		}
		keys[i] = job.Key("strokes pigment", s.key, scale, evens[i])
	}
	return c, job.KeepEach(ctx, p.Job, grindOp, keys, func(i int) grindTask {
		s := p.swatches[i]
		picture, small := p.pictures[s.picture].NRGBA, p.paintings[s.picture].small.Rect
		resize, bounds := raster.Scale{From: picture.Rect.Size(), To: raster.Times(small.Size(), scale)}, s.bounds().Intersect(small)
		area := image.Rectangle{scaled(bounds.Min, small.Max, resize.To), scaled(bounds.Max, small.Max, resize.To)}
		return grindTask{s, raster.Crop(picture, resize.Footprint(area)), resize, area, small.Size(), scale, evens[i]}
	}, func(i int, ground pigment, _ bool) {
		c.pigments[i], _ = job.Keep(p.Job, keys[i]+"shared", func() (tile.Shared[pigment], error) { return tile.Share(ground), nil })
	})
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
