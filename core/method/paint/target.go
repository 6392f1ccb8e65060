package paint

import (
	"context"
	"image"
	"math"
	"slices"

	"impasto/core/internal/colour"
	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
)

const (
	// transfer is how far the photo's colours move to the painting's when colours is 0. The rest keeps
	// apart what the move would merge.
	transfer = 0.95

	// A painter exaggerates light against dark, so the photo's shapes are lifted from their surround
	// until their relief is reliefGoal times the painting's. More keeps the subject clearer, and draws
	// halos around it.
	reliefGoal = 1.45
	leastLift  = 0.2
	mostLift   = 3.0
	// liftKnee is the difference in tone that is lifted by half, so that strong edges get no halo.
	liftKnee = 30
)

// aim makes the target's pyramid: the photo in the painting's colours, with the painting's relief.
func (p *painter) aim(ctx context.Context, seen study, painting preparation, pairs pairing) ([]*image.NRGBA, error) {
	palettes, err := p.fitPalettes(ctx, painting.colours, pairs)
	if err != nil {
		return nil, err
	}
	gain := liftGain(seen.sketch, raster.Resize(seen.surround, seen.sketch.Rect.Size()), palettes[0], painting.relief)
	shared := tile.Share(recolouring{palettes, seen.surround, p.canvas, gain, painting.source.Value().gamut})

	whole := image.Rect(0, 0, roundUp(p.canvas.X, 1<<p.levels), roundUp(p.canvas.Y, 1<<p.levels))
	pyramid, tiles := make([]*image.NRGBA, p.levels), tile.Grid(whole, finishSide, 0)
	for level := range pyramid {
		pyramid[level] = image.NewNRGBA(shrunk(whole, level))
	}
	return pyramid, aimOp.Run(ctx, p.job.Pool, len(tiles), func(i int) aimTask {
		return aimTask{shared, raster.Crop(p.photo, tiles[i]), pairs.photo.Crop(tiles[i]), tiles[i], p.levels}
	}, func(_ int, parts []*image.NRGBA) {
		for level, part := range parts {
			raster.Copy(pyramid[level], part)
		}
	})
}

// fitPalettes returns a palette for each class, from its part of the photo to its part of the painting.
func (p *painter) fitPalettes(ctx context.Context, to [][]tint, pairs pairing) ([]palette, error) {
	const fewestSamples = 16
	var classes []raster.Plane[uint8]
	if !pairs.photo.Rect.Empty() {
		classes = append(classes, pairs.photo)
	}
	from, amount := sample(classes, p.photo), transfer*(1-p.job.Settings.Number("colours"))
	palettes := make([]palette, len(pairs.mismatch))
	return palettes, fitOp.Run(ctx, p.job.Pool, len(palettes), func(class int) fitTask {
		if len(from[class]) < fewestSamples || len(to[class]) < fewestSamples {
			return fitTask{from[0], to[0], amount}
		}
		// A weak guide gets its class's colours mixed with those of the whole painting.
		own := int(pairs.firmness[class] * float64(len(to[class])))
		return fitTask{from[class], slices.Concat(to[class][:own], to[0][:min(len(to[0]), len(to[class])-own)]), amount}
	}, func(class int, fitted palette) { palettes[class] = fitted })
}

// reliefOf returns the root mean square of a sketch's fine shapes in tone, where it is opaque.
func reliefOf(sketch *image.NRGBA) float64 {
	soft, sum, n := raster.AllWords(raster.Blur(sketch, 1.5)), 0, 1
	for i, pixel := range raster.AllWords(sketch) {
		if soft[i] >= opaque {
			d := toneOf(pixel) - toneOf(soft[i])
			sum, n = sum+d*d, n+1
		}
	}
	return math.Sqrt(float64(sum) / float64(n))
}

func toneOf(pixel uint32) int { return int(colour.Luma(colour.Channels(pixel))) }

// liftGain returns the lift that gives a sketch of the photo about the wanted relief.
func liftGain(sketch, surround *image.NRGBA, colours palette, painting float64) float64 {
	mapped := colours.apply(sketch)
	raster.SetAlpha(mapped, 255)
	without := reliefOf(mapped)
	lift(mapped, sketch, surround, 1)
	return max(leastLift, min(mostLift, (float64(reliefGoal*painting)-without)/max(0.01, reliefOf(mapped)-without)))
}

// lift lightens dst where the photo is lighter than its surround and darkens it where it is darker.
// It leaves dst opaque. All three have the same bounds.
func lift(dst, photo, surround *image.NRGBA, gain float64) {
	var change [512]int32
	for i := range change {
		d := float64(i - 256)
		change[i] = int32(math.Round(gain * d * liftKnee / (liftKnee + math.Abs(d))))
	}
	for y := dst.Rect.Min.Y; y < dst.Rect.Max.Y; y++ {
		row, own, around := raster.Words(dst, y), raster.Words(photo, y), raster.Words(surround, y)
		for x, pixel := range row {
			d := change[(256+toneOf(own[x])-int(around[x]&255))&511]
			r, g, b := int32(pixel&255)+d, int32(pixel>>8&255)+d, int32(pixel>>16&255)+d
			if uint32(r|g|b) > 255 {
				r, g, b = max(0, min(255, r)), max(0, min(255, g)), max(0, min(255, b))
			}
			row[x] = uint32(r|g<<8|b<<16) | opaque
		}
	}
}

// A recolouring is what turns the photo into the target.
type recolouring struct {
	palettes []palette // by class
	surround *image.NRGBA
	canvas   image.Point
	lift     float64
	gamut    gamut
}

// An aimTask makes one tile of each level of the target.
type aimTask struct {
	how     tile.Shared[recolouring]
	photo   *image.NRGBA
	classes raster.Plane[uint8]
	// area may reach past the photo, to a size that halves evenly.
	area   image.Rectangle
	levels int
}

var aimOp = tile.Define("paint.target", func(t aimTask) []*image.NRGBA {
	how, part := t.how.Value(), raster.Pad(t.photo, t.photo.Rect)
	for y := part.Rect.Min.Y; y < part.Rect.Max.Y; y++ {
		row := raster.Words(part, y)
		if t.classes.Rect.Empty() {
			how.palettes[0].recolour(row)
			continue
		}
		for classes, x, end := t.classes.Row(y), 0, 0; x < len(row); x = end {
			for end < len(row) && classes[end] == classes[x] {
				end++
			}
			how.palettes[classes[x]].recolour(row[x:end])
		}
	}
	lift(part, t.photo, raster.Scale{From: how.surround.Rect.Size(), To: how.canvas}.Apply(how.surround, part.Rect), how.lift)
	how.gamut.clip(part)
	if part.Rect != t.area {
		part = raster.Pad(part, t.area)
	}
	pyramid := []*image.NRGBA{part}
	for range t.levels - 1 {
		part = raster.Halve(part)
		pyramid = append(pyramid, part)
	}
	return pyramid
})
