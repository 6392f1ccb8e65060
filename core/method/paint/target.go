package paint

import (
	"context"
	"image"
	"slices"

	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
)

const (
	// transfer is how far the photo's colours move to the painting's when colours is 0. The rest keeps
	// apart what the move would merge.
	transfer = 0.95
)

// A target is what the paint should look like: the photo in the painting's colours, with the
// painting's relief.
type target struct {
	// levels is its pyramid, stripped of the underpainting.
	levels []*image.NRGBA
	// under is laid under the result: the underpainting, or a drawing's wash.
	under *image.NRGBA
}

// aim makes the target.
func (p *painter) aim(ctx context.Context, seen study, painting preparation, pairs pairing) (t target, err error) {
	how := recolouring{gamut: painting.source.Value().gamut}
	colours, amount := p.job.Settings.Number("colours"), transfer
	if !painting.drawn {
		amount *= 1 - colours
	}
	if how.palettes, err = p.fitPalettes(ctx, painting.colours, pairs, amount); err != nil {
		return t, err
	}
	var stripped *image.NRGBA
	if small := seen.sketch.Rect; painting.drawn {
		how.lift = outlinesOf(seen.sketch, how.gamut)
		t.under = washOf(seen.sketch, colours)
	} else {
		how.lift = liftToRelief(seen, how.palettes[0], how.gamut, painting.relief)
		// A sketch has a pixel for each cell.
		classes := raster.Plane[uint8]{Pix: sampled(&pairs.photo, 1, small, 0), Stride: small.Dx(), Rect: small}
		stripped = underpaintingOf(how.apply(seen.sketch, classes, small.Max))
		t.under = stripped
	}

	whole := image.Rect(0, 0, roundUp(p.canvas.X, 1<<p.levels), roundUp(p.canvas.Y, 1<<p.levels))
	for level := range p.levels {
		t.levels = append(t.levels, image.NewNRGBA(shrunk(whole, level)))
	}
	shared, tiles := tile.Share(how), tile.Grid(whole, tileSide, 0)
	return t, aimOp.Run(ctx, p.job.Pool, len(tiles), func(i int) aimTask {
		photo := raster.Crop(p.photo, tiles[i])
		return aimTask{shared, photo, pairs.photo.Crop(tiles[i]), viewOf(stripped, p.canvas, photo.Rect), p.canvas, tiles[i], p.levels}
	}, func(_ int, parts []*image.NRGBA) {
		for level, part := range parts {
			raster.Copy(t.levels[level], part)
		}
	})
}

// fitPalettes returns a palette for each class, from its part of the photo to its part of the painting.
func (p *painter) fitPalettes(ctx context.Context, to [][]tint, pairs pairing, amount float64) ([]palette, error) {
	const fewestSamples = 16
	var classes []raster.Plane[uint8]
	if !pairs.photo.Rect.Empty() {
		classes = append(classes, pairs.photo)
	}
	from, palettes := sample(classes, p.photo), make([]palette, len(pairs.mismatch))
	return palettes, fitOp.Run(ctx, p.job.Pool, len(palettes), func(class int) fitTask {
		if len(from[class]) < fewestSamples || len(to[class]) < fewestSamples {
			return fitTask{from[0], to[0], amount}
		}
		// A weak guide gets its class's colours mixed with those of the whole painting.
		own := int(pairs.firmness[class] * float64(len(to[class])))
		return fitTask{from[class], slices.Concat(to[class][:own], to[0][:min(len(to[0]), len(to[class])-own)]), amount}
	}, func(class int, fitted palette) { palettes[class] = fitted })
}

// A recolouring is what turns the photo into the target.
type recolouring struct {
	palettes []palette // by class
	lift     lift
	gamut    gamut
}

// apply returns the target for a part of the photo as scaled to a size. With empty classes, all is class 0.
func (r recolouring) apply(photo *image.NRGBA, classes raster.Plane[uint8], size image.Point) *image.NRGBA {
	part := raster.Pad(photo, photo.Rect)
	for y := part.Rect.Min.Y; y < part.Rect.Max.Y; y++ {
		row := raster.Words(part, y)
		if classes.Rect.Empty() {
			r.palettes[0].recolour(row)
			continue
		}
		for class, x, end := classes.Row(y), 0, 0; x < len(row); x = end {
			for end < len(row) && class[end] == class[x] {
				end++
			}
			r.palettes[class[x]].recolour(row[x:end])
		}
	}
	r.lift.apply(part, photo, size)
	r.gamut.clip(part)
	return part
}

// An aimTask makes one tile of each level of the target.
type aimTask struct {
	how     tile.Shared[recolouring]
	photo   *image.NRGBA
	classes raster.Plane[uint8]
	under   view
	canvas  image.Point
	// area may reach past the photo, to a size that halves evenly.
	area   image.Rectangle
	levels int
}

var aimOp = tile.Define("paint.target", func(t aimTask) []*image.NRGBA {
	part := t.how.Value().apply(t.photo, t.classes, t.canvas)
	strip(part, t.under)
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
