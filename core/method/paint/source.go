package paint

import (
	"context"
	"fmt"
	"image"

	"impasto/core/internal/analysis"
	"impasto/core/internal/colourmap"
	"impasto/core/internal/job"
	"impasto/core/internal/raster"
	"impasto/core/internal/stencil"
	"impasto/core/internal/synth"
	"impasto/core/internal/tile"
	"impasto/core/recipe"
)

// turns are the angles, in radians, by which each painting is also offered turned.
var turns = []float64{1.05, -1.05}

// paintings are all that is made of the job's paintings before the target is.
type paintings struct {
	analysis.Paintings
	source synth.Source
	key    string
}

// preparePaintings makes them the source of the synthesis. It depends on the photo only when that lends its colours.
func (p *painter) preparePaintings(ctx context.Context) (err error) {
	j, angles := p.job, turns
	if j.Settings.Number("turn") == 0 && len(j.MarksOf(directionTool)) == 0 {
		angles = nil
	}
	key := job.Key("paint", j.IDs(recipe.Painting), p.sizes, p.levels, angles, j.MarksOf(avoidTool), p.labels.Key)
	toPhoto := j.Settings.Number("colours")
	if toPhoto > 0 {
		key = job.Key(key, toPhoto, j.Photo().ID, p.canvas)
	}
	p.paintings, err = job.Keep(j, key, func() (made paintings, err error) {
		made.key = key
		exemplars, err := p.exemplars(ctx)
		if err == nil {
			made.Paintings, err = analysis.OfPaintings(ctx, j.Pool, exemplars, true)
		}
		if err == nil && toPhoto > 0 && !made.Drawn {
			made.Paintings, err = p.recolour(ctx, exemplars, toPhoto)
		}
		if err != nil {
			return made, err
		}
		for i := range exemplars {
			exemplars[i].Base = made.Underpaintings[i]
		}
		made.source, err = synth.NewSource(ctx, j.Pool, exemplars, len(p.labels.Mismatch), angles, p.levels)
		if err == nil && made.source.Levels == 1 {
			err = fmt.Errorf("too little of %s is left to paint with; the rest is transparent or marked to avoid", j.Painting().Title())
		}
		return made, err
	})
	return err
}

// exemplars returns the paintings at the sizes that they are worked on.
func (p *painter) exemplars(ctx context.Context) ([]synth.Exemplar, error) {
	all := make([]synth.Exemplar, len(p.sizes))
	for i, size := range p.sizes {
		picture, err := usable(ctx, p.job, i, size)
		if err != nil {
			return nil, err
		}
		if all[i].Picture = tile.Share(picture); p.labels.Paintings != nil {
			all[i].Labels = p.labels.Paintings[i]
		}
	}
	return all, nil
}

// recolour moves the exemplars' colours a share of the way to the photo's, and measures them again.
func (p *painter) recolour(ctx context.Context, exemplars []synth.Exemplar, share float64) (analysis.Paintings, error) {
	j := p.job
	photo, err := j.Resized(ctx, j.Photo(), p.canvas)
	if err != nil {
		return analysis.Paintings{}, err
	}
	var pictures []*image.NRGBA
	for _, e := range exemplars {
		pictures = append(pictures, e.Picture.Value())
	}
	table := colourmap.Transport(colourmap.Sample(nil, pictures...)[0], colourmap.Sample(nil, photo)[0], share)
	for i, picture := range pictures {
		if picture, err = table.Recolour(ctx, j.Pool, picture); err != nil {
			return analysis.Paintings{}, err
		}
		exemplars[i].Picture = tile.Share(picture)
	}
	return analysis.OfPaintings(ctx, j.Pool, exemplars, false)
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
				row[x] = pixel | raster.Solid
			}
		}
	}
	return out
}
