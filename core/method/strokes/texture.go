package strokes

import (
	"context"
	"image"
	"math"

	"impasto/core/internal/job"
	"impasto/core/internal/kernel"
	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
)

const (
	// oversampling is a pigment's pixels for one of the result. More keeps turned brushwork sharper.
	oversampling = 1.25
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

// grind cuts the swatches at the result's scale.
func (p plan) grind(ctx context.Context) ([]tile.Shared[pigment], error) {
	pigments := make([]tile.Shared[pigment], len(p.swatches))
	scale := max(1, min(finest, oversampling*math.Sqrt(float64(p.Size.X*p.Size.Y)/planPixels)))
	keys, evens := make([]string, len(p.swatches)), make([]float64, len(p.swatches))
	for i, s := range p.swatches {
		if i < p.found {
			evens[i] = p.Settings.Number("shading")
		}
		keys[i] = job.Key("strokes pigment", s.key, scale, evens[i])
	}
	return pigments, job.KeepEach(ctx, p.Job, grindOp, keys, func(i int) grindTask {
		s := p.swatches[i]
		picture, small := p.pictures[s.picture].NRGBA, p.paintings[s.picture].small.Rect
		resize, bounds := raster.Scale{From: picture.Rect.Size(), To: raster.Times(small.Size(), scale)}, s.bounds().Intersect(small)
		area := image.Rectangle{scaled(bounds.Min, small.Max, resize.To), scaled(bounds.Max, small.Max, resize.To)}
		return grindTask{s, raster.Crop(picture, resize.Footprint(area)), resize, area, small.Size(), scale, evens[i]}
	}, func(i int, ground pigment, _ bool) {
		pigments[i], _ = job.Keep(p.Job, keys[i]+"shared", func() (tile.Shared[pigment], error) { return tile.Share(ground), nil })
	})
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
