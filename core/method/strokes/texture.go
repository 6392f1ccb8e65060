package strokes

import (
	"context"
	"encoding/binary"
	"image"
	"math"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
)

const (
	// oversampling is a texture's pixels for one of the result. More keeps turned brushwork sharper.
	oversampling = 1.25
	// finest bounds the scale at which swatches are cut, relative to the plan's.
	finest = 6
	// evenBlur is the deviation beyond which a found swatch's blotches are evened out, so that they
	// do not pass for the photo's shapes.
	evenBlur = 6
)

// A texture is a swatch as it is drawn with.
type texture struct {
	pixels *image.NRGBA
	// scale is its pixels for one of the plan, and axis its direction in the painting.
	scale, axis vec
	colour      rgb
	contrast    float64
}

// place returns where a place of the swatch lies among the pixels, in [raster.Subpixels].
func (t *texture) place(v vec) image.Point {
	return image.Pt(int((float64(v.X*t.scale.X)-0.5)*raster.Subpixels), int((float64(v.Y*t.scale.Y)-0.5)*raster.Subpixels))
}

// cutTextures cuts the swatches at the result's scale.
func (p *palette) cutTextures(ctx context.Context, j *job.Job) error {
	p.textures = make([]scheduler.Shared[texture], len(p.swatches))
	scale := max(1, min(finest, oversampling*math.Sqrt(float64(raster.Area(j.Size))/planPixels)))
	keys, evens := make([]string, len(p.swatches)), make([]float64, len(p.swatches))
	for i, s := range p.swatches {
		if i < p.found {
			evens[i] = j.Settings.Number("shading")
		}
		keys[i] = job.Key("strokes texture", s.key, scale, evens[i])
	}
	return job.KeepEach(ctx, j, textureOp, keys, func(i int) textureTask {
		s := p.swatches[i]
		picture, small := p.pictures[s.picture].NRGBA, p.paintings[s.picture].small.Rect
		resize, bounds := raster.Scale{From: picture.Rect.Size(), To: raster.Times(small.Size(), scale)}, s.bounds().Intersect(small)
		up := raster.Scale{From: small.Max, To: resize.To}
		area := image.Rectangle{up.Point(bounds.Min), up.Point(bounds.Max)}
		return textureTask{s, raster.Crop(picture, resize.Footprint(area)), resize, area, small.Size(), scale, evens[i]}
	}, func(i int, cut texture, _ bool) {
		p.textures[i], _ = job.Keep(j, keys[i]+"shared", func() (scheduler.Shared[texture], error) { return scheduler.Share(cut), nil })
	})
}

type textureTask struct {
	swatch *swatch
	// part is the footprint of area in the painting, which resize takes from small to the texture's scale.
	part   *image.NRGBA
	resize raster.Scale
	area   image.Rectangle
	small  image.Point
	scale  float64
	even   float64
}

var textureOp = scheduler.Define("strokes.texture", func(t textureTask) texture {
	s, whole := t.swatch, t.swatch.size()
	size := raster.Times(whole, t.scale)
	pixels := s.straighten(raster.Crisp(t.resize.Apply(t.part, t.area)), ratio(t.resize.To, t.small), size)
	mean := raster.Flat([4]byte(binary.LittleEndian.AppendUint32(nil, s.colour.word())), pixels.Rect)
	blotches := raster.Resize(raster.Blur(s.features, evenBlur), size)
	raster.MixEvenly(pixels, mean, blotches, math.Floor(t.even*kernel.UnitGain)/kernel.UnitGain)
	return texture{raster.Crisp(pixels), ratio(size, whole), s.spine.tangent(0), s.colour, s.contrast}
})
