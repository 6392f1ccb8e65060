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

// A source is the paintings, ready to be searched. Only they travel to a worker, which turns, halves
// and surveys them faster than it could be sent the results.
type source struct {
	*atlas
	// classes has each painting's classes, or nothing; classCount counts class 0 too.
	classes    []raster.Plane[uint8]
	classCount int
	gamut      gamut
	surveys    []tile.Local[*survey]
	tempers    []tile.Local[temper]
}

// survey returns the survey that serves a level. The finest level uses the next one's.
func (s source) survey(level int) *survey {
	level = max(1, level)
	return s.surveys[level].Get(func() *survey { return newSurvey(s, level) })
}

// A readyTask has a worker build what it will need of a source, while the coarsest levels are
// searched elsewhere.
type readyTask struct {
	source tile.Shared[source]
	finest int
}

var readyOp = tile.Define("paint.ready", func(t readyTask) temper {
	s := t.source.Value()
	s.survey(t.finest + 1)
	return s.temper(t.finest)
})

// A preparation is all that is made of the paintings before a photo is looked at.
type preparation struct {
	key    string
	source tile.Shared[source]
	// levels is how many levels have enough of the paintings left to be searched.
	levels int
	// colours are samples by class, and relief the contrast of the paintings' mid-size shapes.
	colours [][]tint
	relief  float64
}

func prepare(ctx context.Context, j *job.Job, p plan, photo *image.NRGBA, pairs pairing, turned bool) (preparation, error) {
	key := job.Key("paint", ids(j, recipe.Painting), p.paintings, p.levels, turned, j.MarksOf(avoidTool), pairs.key)
	toPhoto := j.Settings.Number("colours")
	if toPhoto > 0 {
		key = job.Key(key, toPhoto, j.Photo().ID, p.canvas)
	}
	return job.Keep(j, key, func() (made preparation, err error) {
		paintings := make([]*image.NRGBA, len(p.paintings))
		for i, size := range p.paintings {
			if paintings[i], err = usable(ctx, j, i, size); err != nil {
				return made, err
			}
		}
		if toPhoto > 0 {
			towardPhoto := fitPalette(fitTask{sample(nil, paintings...)[0], sample(nil, photo)[0], toPhoto})
			for i, painting := range paintings {
				if paintings[i], err = recoloured(ctx, j, painting, towardPhoto); err != nil {
					return made, err
				}
			}
		}
		made = preparation{key: key, levels: p.levels, colours: sample(pairs.paintings, paintings...)}
		var unders []*image.NRGBA
		for _, painting := range paintings {
			sketch := sketchOf(painting)
			unders = append(unders, underpaintingOf(sketch))
			made.relief += reliefOf(sketch) / float64(len(paintings))
		}
		s := source{
			atlas: newAtlas(paintings, unders, p.levels, turned), classes: pairs.paintings, classCount: len(pairs.mismatch), gamut: gamutOf(made.colours[0]),
			surveys: make([]tile.Local[*survey], p.levels), tempers: make([]tile.Local[temper], p.levels),
		}
		made.source = tile.Share(s)
		for made.levels > 1 && len(s.survey(made.levels - 1).pools[0]) < fewestSites {
			made.levels--
		}
		if made.levels == 1 {
			return made, fmt.Errorf("too little of %s is left to paint with; the rest is transparent or marked to avoid", j.Painting().Title())
		}
		return made, nil
	})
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
