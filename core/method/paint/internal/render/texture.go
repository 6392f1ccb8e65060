package render

import (
	"image"
	"math"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
)

// textures are the pictures that a renderer samples. Each worker prepares its own.
type textures struct {
	sheets           []synth.Sheet
	pictures         []scheduler.Shared[*image.NRGBA]
	scale            raster.Scale
	samplers, grains scheduler.Local[[]sampler]
}

func newTextures(sheets []synth.Sheet, pictures []scheduler.Shared[*image.NRGBA], scale raster.Scale) *textures {
	t := &textures{sheets: sheets, pictures: pictures, scale: scale}
	for _, p := range pictures {
		t.samplers.Bytes += 5 * raster.Area(p.Value().Rect.Size())
	}
	return t
}

// paint returns a sampler for each sheet. Their pictures are sharpened by as much as sampling will blur them.
func (t *textures) paint() []sampler {
	return t.samplers.Get(func() (all []sampler) {
		var whole, half *image.NRGBA
		for _, s := range t.sheets {
			p := t.pictures[s.Exemplar].Value()
			if s.Pose == (synth.Pose{}) {
				whole, half = raster.Crisp(p), raster.Crisp(raster.Halve(raster.EvenPart(p)))
			}
			wide, high := float64(whole.Rect.Dx())/float64(s.Size.X), float64(whole.Rect.Dy())/float64(s.Size.Y)
			if s.Halved && wide*float64(t.scale.From.X) > 0.7*float64(t.scale.To.X) {
				all = append(all, newSampler(s, half, wide/2, high/2, t.scale))
			} else if plain := newSampler(s, p, wide, high, t.scale); plain.copies() {
				all = append(all, plain)
			} else {
				all = append(all, newSampler(s, whole, wide, high, t.scale))
			}
		}
		return all
	})
}

// grain returns samplers of the finest band, as differences from mid grey, which draw it at its own size
// around each match.
func (t *textures) grain() []sampler {
	return t.grains.Get(func() (all []sampler) {
		var band *image.NRGBA
		for _, s := range t.sheets {
			if s.Pose == (synth.Pose{}) {
				band = raster.FinestBand(raster.Halve(raster.EvenPart(t.pictures[s.Exemplar].Value())))
			}
			g := newSampler(s, band, float64(band.Rect.Dx())/float64(s.Size.X), float64(band.Rect.Dy())/float64(s.Size.Y), t.scale)
			s.Halved, g.scatter = false, 4 // Neighbours would otherwise echo one another.
			g.across, g.down = kernel.Fixed(s.Step(1, 0)), kernel.Fixed(s.Step(0, 1))
			g.nextColumn, g.nextRow = g.across.Mul(t.scale.To.X).Div(t.scale.From.X), g.down.Mul(t.scale.To.Y).Div(t.scale.From.Y)
			all = append(all, g)
		}
		return all
	})
}

// A sampler draws the matches on one sheet from a picture. Its coordinates are the picture's, in the units of
// [kernel.Whole]. They add up exactly, so a pixel does not depend on the block that it is drawn with.
type sampler struct {
	area    image.Rectangle
	picture kernel.Rows
	// origin is under the result's first pixel, for a match that lies at its cell's own place.
	origin image.Point
	// right and below are a step in the atlas, nextColumn and nextRow one on the canvas, and across and down one in the result.
	right, below, nextColumn, nextRow, across, down image.Point
	// scatter is how far each match is moved at random.
	scatter int
}

// newSampler takes a picture that is so many times as wide and as high as the sheet's exemplar.
func newSampler(s synth.Sheet, picture *image.NRGBA, wide, high float64, scale raster.Scale) sampler {
	in := func(x, y float64) image.Point {
		return image.Pt(int(math.Round(x*wide*kernel.Whole)), int(math.Round(y*high*kernel.Whole)))
	}
	width, height := float64(scale.From.X)/float64(scale.To.X), float64(scale.From.Y)/float64(scale.To.Y)
	return sampler{
		s.Area, raster.Rows(picture), in(s.Source(float64(width/2), float64(height/2))).Sub(image.Pt(kernel.Whole/2, kernel.Whole/2)),
		in(s.Step(1, 0)), in(s.Step(0, 1)), in(s.Step(1, 0)), in(s.Step(0, 1)), in(s.Step(width, 0)), in(s.Step(0, height)), 0,
	}
}

// copies reports whether all samples fall on pixels, so that none is blurred.
func (s *sampler) copies() bool {
	return (s.origin.X|s.origin.Y|s.right.X|s.right.Y|s.below.X|s.below.Y|s.across.X|s.across.Y|s.down.X|s.down.Y)%kernel.Whole == 0
}

// start returns what lies under the result's first pixel once a point of the atlas is brought to one of the canvas.
func (s *sampler) start(match, at image.Point) image.Point {
	if s.scatter > 0 {
		rng := random.New(0).At(at.X, at.Y)
		match = match.Add(image.Pt(rng.Below(2*s.scatter+1)-s.scatter, rng.Below(2*s.scatter+1)-s.scatter))
	}
	return s.origin.Add(s.right.Mul(match.X)).Add(s.below.Mul(match.Y)).Sub(s.nextColumn.Mul(at.X)).Sub(s.nextRow.Mul(at.Y))
}

func (s *sampler) draw(dst *image.NRGBA, block image.Rectangle, p placement) {
	start := p.start.Add(s.across.Mul(block.Min.X)).Add(s.down.Mul(block.Min.Y))
	kernel.Trace(raster.RowsFrom(dst, block.Min), s.picture, block.Size(), start, s.across, s.down)
}
