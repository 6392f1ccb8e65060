package paint

import (
	"context"
	"fmt"
	"image"

	"impasto/core/internal/job"
	"impasto/core/internal/raster"
	"impasto/core/internal/stencil"
	"impasto/core/internal/tile"
	"impasto/core/recipe"
)

// fewestSites is how many usable sites a level needs.
const fewestSites = 12

// A preparation is all that is made of the paintings before the target is.
type preparation struct {
	key    string
	source tile.Shared[source]
	// levels is how many levels have enough of the paintings left to be searched.
	levels int
	// colours are samples by class, and relief the contrast of the paintings' mid-size shapes.
	colours [][]tint
	relief  float64
	// drawn says that all the paintings are drawings.
	drawn bool
}

// prepare returns the preparation of the job's paintings. It depends on the photo only when that
// lends its colours.
func (p *painter) prepare(ctx context.Context, pairs pairing, turned bool) (preparation, error) {
	j := p.job
	key := job.Key("paint", ids(j, recipe.Painting), p.paintings, p.levels, turned, j.MarksOf(avoidTool), pairs.key)
	toPhoto := j.Settings.Number("colours")
	if toPhoto > 0 {
		key = job.Key(key, toPhoto, j.Photo().ID, p.canvas)
	}
	return job.Keep(j, key, func() (made preparation, err error) {
		made = preparation{key: key, levels: p.levels, drawn: true}
		paintings, sketches := make([]*image.NRGBA, len(p.paintings)), make([]*image.NRGBA, len(p.paintings))
		for i, size := range p.paintings {
			if paintings[i], err = usable(ctx, j, i, size); err != nil {
				return made, err
			}
			sketches[i] = sketchOf(paintings[i])
			made.drawn = made.drawn && isDrawing(paintings[i], sketches[i])
		}
		if toPhoto > 0 && !made.drawn {
			towardPhoto := fitPalette(fitTask{sample(nil, paintings...)[0], sample(nil, p.photo)[0], toPhoto})
			for i := range paintings {
				if paintings[i], err = recoloured(ctx, j, paintings[i], towardPhoto); err != nil {
					return made, err
				}
				sketches[i] = sketchOf(paintings[i])
			}
		}
		if made.measure(paintings, sketches, pairs, turned); made.levels == 1 {
			err = fmt.Errorf("too little of %s is left to paint with; the rest is transparent or marked to avoid", j.Painting().Title())
		}
		return made, err
	})
}

// measure fills in all that is read from the paintings' pixels.
func (p *preparation) measure(paintings, sketches []*image.NRGBA, pairs pairing, turned bool) {
	p.colours = sample(pairs.paintings, paintings...)
	limits, unders := gamutOf(p.colours[0]), make([]*image.NRGBA, len(paintings))
	if p.drawn {
		p.colours = shadingOf(pairs.paintings, paintings)
	} else {
		for i, sketch := range sketches {
			unders[i] = underpaintingOf(sketch)
			p.relief += reliefOf(sketch) / float64(len(sketches))
		}
	}
	s := newSource(newAtlas(paintings, unders, p.levels, turned), pairs, limits, p.levels)
	for p.levels > 1 && len(s.survey(p.levels - 1).pools[0]) < fewestSites {
		p.levels--
	}
	p.source = tile.Share(s)
}

// usable returns the i-th painting at a size, opaque where it may be used and clear black elsewhere.
func usable(ctx context.Context, j *job.Job, i int, size image.Point) (*image.NRGBA, error) {
	painting, avoid := j.Pictures(recipe.Painting)[i], stencil.New(size, image.Rectangle{})
	for _, mark := range j.MarksOf(avoidTool) {
		if mark.Picture == i {
			if avoid.Rect.Empty() {
				avoid = stencil.New(size, image.Rectangle{Max: size})
			}
			avoid.Brush(mark)
		}
	}
	if avoid.Rect.Empty() && raster.Opaque(painting.NRGBA) {
		return j.Resized(ctx, painting, size)
	}
	// Clearing comes first too, or resizing would bleed hidden colours into the visible part.
	resized, err := j.Resize(ctx, cleared(painting.NRGBA, 128, nil), size)
	if err != nil {
		return nil, err
	}
	return cleared(resized, 250, avoid.Pix), nil
}

// cleared returns a copy that is opaque where alpha is at least least and nothing covers it.
func cleared(p *image.NRGBA, least uint32, cover []uint8) *image.NRGBA {
	out := image.NewNRGBA(p.Rect)
	for y := range p.Rect.Dy() {
		row := raster.Words(out, y)
		for x, pixel := range raster.Words(p, y) {
			if pixel>>24 >= least && (len(cover) == 0 || cover[y*len(row)+x] == 0) {
				row[x] = pixel | opaque
			}
		}
	}
	return out
}

const opaque = 0xFF000000

// ids lists what identifies a role's pictures, with their weights.
func ids(j *job.Job, role recipe.Role) (all []any) {
	for _, p := range j.Pictures(role) {
		all = append(all, p.ID, p.Weight)
	}
	return all
}
