package insert

import (
	"context"
	"image"

	"impasto/core/internal/colour"
	"impasto/core/internal/job"
	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
)

const (
	// layerPixels bounds the copy of the painting that paint is taken from. On a larger result
	// objects are enlarged.
	layerPixels = 4_000_000
	// textureWeight and coherenceWeight are α₁ and α₂ at their settings' default of 1. More
	// coherence gives larger pieces of the painting, and vaguer shapes.
	textureWeight   = 1
	coherenceWeight = 40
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
		task := renderTask{finish: f, paint: paint, base: s.base, sheet: tile.Share(newSheet(t.guide, matches, f.feather))}
		frame, canvas := t.guide.Rect.Size(), s.layerSize()
		out := image.NewNRGBA(image.Rect(0, 0, max(1, frame.X*canvas.X/s.size.X), max(1, frame.Y*canvas.Y/s.size.Y)))
		tiles := tile.Grid(out.Rect, renderSide, 0)
		return out, renderOp.Run(ctx, s.Pool, len(tiles), func(i int) renderTask {
			task.area = tiles[i]
			return task
		}, func(_ int, part *image.NRGBA) { raster.Copy(out, part) })
	})
}

// paint returns the painting in YIQ at the layers' scale.
func (s scene) paint(ctx context.Context) (tile.Shared[*image.NRGBA], error) {
	return job.Keep(s.Job, job.Key("insert paint", s.id, s.layerSize()), func() (tile.Shared[*image.NRGBA], error) {
		resized, err := s.Resized(ctx, s.Painting(), s.layerSize())
		if err != nil {
			return tile.Shared[*image.NRGBA]{}, err
		}
		return tile.Share(raster.Crisp(colour.YIQPicture(resized))), nil
	})
}

// wishes returns the features of a subject's nodes, and which of those lie on or near it.
func (s scene) wishes(t *subject) (wishes raster.Plane[wish], covered raster.Plane[bool]) {
	own, near := describe(t.guide, &t.field), raster.Blur(t.guide, margin/3)
	grid := image.Rectangle{Max: t.guide.Rect.Max.Add(image.Pt(stride-1, stride-1)).Div(stride)}
	wishes, covered = raster.NewPlane[wish](grid), raster.NewPlane[bool](grid)
	var low, high look
	low.y, high.y = t.levels.common(0)
	low.i, high.i = t.levels.common(1)
	low.q, high.q = t.levels.common(2)
	for i := range wishes.Pix {
		x, y := i%grid.Max.X*stride, i/grid.Max.X*stride
		l := own.looks.At(x, y)
		l.y, l.i, l.q = max(low.y, min(high.y, l.y)), max(low.i, min(high.i, l.i)), max(low.q, min(high.q, l.q))
		// A photo is smooth, and would otherwise ask for the painting's dullest patches.
		wishes.Pix[i] = wish{l, own.textures.At(x/cell, y/cell).atLeast(s.typical.turned(signed(l.angle)))}
		covered.Pix[i] = near.Pix[y*near.Stride+4*x+3] > leastNear
	}
	return wishes, covered
}

// correspond finds M for a subject.
func (s scene) correspond(ctx context.Context, t *subject) (raster.Plane[match], error) {
	wishes, covered := s.wishes(t)
	solver := solver{pool: s.Pool, rng: s.Random, sample: s.Watcher.Sample, problem: problem{
		painting: s.features, wishes: tile.Share(wishes), weights: tile.Share(t.weights),
		texture: int(part(textureWeight * s.Settings.Number("texture"))), turn: int(part(s.Settings.Number("turn"))),
		coherence: int(coherenceWeight * s.Settings.Number("coherence") * (1.5 - s.Settings.Number("detail"))),
	}}
	matches := raster.NewPlane[match](wishes.Rect)
	if err := solver.solve(ctx, covered); err != nil {
		return matches, err
	}
	for i := range matches.Pix {
		matches.Pix[i] = solver.nodes.At(i%matches.Stride, i/matches.Stride).match
	}
	return matches, nil
}
