package insert

import (
	"context"
	"image"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
)

const (
	// layerPixels bounds the copy of the painting that paint is taken from. On a larger result
	// objects are enlarged.
	layerPixels = 4_000_000
	// textureWeight and coherenceWeight are α₁ and α₂, in the units of this distance and not the paper's,
	// where their settings are 1 and detail is 0.5. More coherence gives larger pieces of the painting, and vaguer shapes.
	textureWeight   = 1
	coherenceWeight = 40
	// A level of I or Q costs plainChroma sixteenths, and blendedChroma at a blend of 1. More gives truer hues
	// and vaguer shapes.
	plainChroma, blendedChroma = 16, 40
	// leastNear is the blurred alpha above which a node may show, and so gets a match.
	leastNear = 8
	// renderSide is the side of a task's tile.
	renderSide = 256
)

// layerSize is the size of the canvas that layers are painted for.
func (s scene) layerSize() image.Point { return atMost(s.Size, layerPixels) }

// stylise returns a subject painted, in YIQ and with its feathered mask, at the layers' scale.
func (s scene) stylise(ctx context.Context, t *subject, f finish) (*image.NRGBA, error) {
	key := job.Key("insert matches", t.key, s.Random, s.Settings["texture"], s.Settings["turn"], s.Settings["coherence"], s.Settings["detail"])
	return job.Keep(s.Job, job.Key("insert layer", key, f, s.layerSize()), func() (*image.NRGBA, error) {
		matches, err := job.Keep(s.Job, key, func() (raster.Plane[match], error) { return s.correspond(ctx, t) })
		if err != nil {
			return nil, err
		}
		paint, err := s.paint(ctx)
		if err != nil {
			return nil, err
		}
		task := renderTask{finish: f, paint: paint, base: s.base, sheet: scheduler.Share(newSheet(t.guide, matches, f.feather))}
		frame, canvas := t.guide.Rect.Size(), s.layerSize()
		out := image.NewNRGBA(image.Rect(0, 0, max(1, frame.X*canvas.X/s.size.X), max(1, frame.Y*canvas.Y/s.size.Y)))
		tiles := scheduler.Grid(out.Rect, renderSide, 0)
		return out, renderOp.Run(ctx, s.Pool, len(tiles), func(i int) renderTask {
			task.area = tiles[i]
			return task
		}, func(_ int, part *image.NRGBA) { raster.Copy(out, part) })
	})
}

// paint returns the painting in YIQ at the layers' scale.
func (s scene) paint(ctx context.Context) (scheduler.Shared[*image.NRGBA], error) {
	return job.Keep(s.Job, job.Key("insert paint", s.id, s.layerSize()), func() (scheduler.Shared[*image.NRGBA], error) {
		resized, err := s.Resized(ctx, s.Painting(), s.layerSize())
		if err != nil {
			return scheduler.Shared[*image.NRGBA]{}, err
		}
		return scheduler.Share(raster.Crisp(colour.YIQPicture(resized))), nil
	})
}

// targets returns the features of a subject's nodes, and which of those lie on or near it.
func (s scene) targets(t *subject) (targets raster.Plane[target], covered raster.Plane[bool]) {
	own, near := describe(t.wanted, &t.field), raster.Blur(t.guide, margin/3)
	grid := image.Rectangle{Max: t.guide.Rect.Max.Add(image.Pt(stride-1, stride-1)).Div(stride)}
	targets, covered = raster.NewPlane[target](grid), raster.NewPlane[bool](grid)
	var low, high look
	low.y, high.y = t.levels.common(0)
	low.i, high.i = t.levels.common(1)
	low.q, high.q = t.levels.common(2)
	for i := range targets.Pix {
		x, y := i%grid.Max.X*stride, i/grid.Max.X*stride
		l := own.looks.At(x, y)
		// What an object wants once it is blended in is no rare colour, and needs no limit.
		limit := func(level, low, high uint8) uint8 {
			return uint8(mixed(int32(max(low, min(high, level))), int32(level), t.blend))
		}
		l.y, l.i, l.q = limit(l.y, low.y, high.y), limit(l.i, low.i, high.i), limit(l.q, low.q, high.q)
		// A photo is smooth, and would otherwise ask for the painting's dullest patches.
		targets.Pix[i] = target{l, own.textures.At(x/cell, y/cell).atLeast(s.typical.turned(signed(l.angle)))}
		covered.Pix[i] = near.Pix[y*near.Stride+4*x+3] > leastNear
	}
	return targets, covered
}

// correspond finds M for a subject.
func (s scene) correspond(ctx context.Context, t *subject) (raster.Plane[match], error) {
	targets, covered := s.targets(t)
	solver := solver{pool: s.Pool, rng: s.Random, sample: s.Watcher.Sample, problem: problem{
		painting: s.features, targets: scheduler.Share(targets), weights: scheduler.Share(t.weights),
		chroma:  int(mixed(plainChroma, blendedChroma, t.blend)),
		texture: int(raster.Share(textureWeight * s.Settings.Number("texture"))), turn: int(raster.Share(s.Settings.Number("turn"))),
		coherence: int(coherenceWeight * s.Settings.Number("coherence") * (1.5 - s.Settings.Number("detail"))),
	}}
	matches := raster.NewPlane[match](targets.Rect)
	if err := solver.solve(ctx, covered); err != nil {
		return matches, err
	}
	for i := range matches.Pix {
		matches.Pix[i] = solver.nodes.At(i%matches.Stride, i/matches.Stride).match
	}
	return matches, nil
}
