package paint

import (
	"context"
	"fmt"
	"image"
	"slices"

	"impasto/core/internal/measure/analysis"
	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/pixel/stencil"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
	"impasto/core/recipe"
)

// sourcing says how a look offers the paintings.
type sourcing struct {
	poses []synth.Pose
	// brushworkOnly leaves out frames, margins and signatures.
	brushworkOnly bool
	drawings      analysis.Drawings
}

const (
	// A painting is enlarged to at most enlargedPixels before it is drawn from, and reduced to at most texturePixels,
	// which all paintings share. Each worker holds them.
	enlargedPixels = 3_000_000
	texturePixels  = 16_000_000
	// One of finerBy times the size that it is drawn at, or less, is used as it is.
	finerBy = 1.3
)

// paintings are all that is made of the job's paintings before the target is.
type paintings struct {
	analysis.Paintings
	source synth.Source
	key    string
	// recoloured is the table that their colours went through, if any.
	recoloured colourmap.Table
}

// preparePaintings makes them the source of the synthesis. It depends on the photo only when that lends its colours.
func (p *painter) preparePaintings(ctx context.Context) (err error) {
	if p.fitted.paintings != nil {
		p.paintings = *p.fitted.paintings
		return nil
	}
	defer func() { p.fitted.paintings = new(p.paintings) }()
	j, poses := p.job, p.look.source.poses
	if j.Settings.Number("turn") == 0 && len(j.MarksOf(directionTool)) == 0 {
		poses = slices.DeleteFunc(slices.Clone(poses), func(pose synth.Pose) bool { return pose.Angle != 0 || pose.Mirrored })
	}
	key := job.Key("paint", j.IDs(recipe.Painting), p.sizes, p.levels, j.Settings.Choice("look"), poses, j.MarksOf(avoidTool), p.labels.Key)
	toPhoto := j.Settings.Number("colours")
	if toPhoto > 0 {
		key = job.Key(key, toPhoto, j.Photo().ID, p.canvas)
	}
	p.paintings, err = job.Keep(j, key, func() (made paintings, err error) {
		made.key = key
		exemplars, err := p.exemplars(ctx)
		if err == nil {
			made.Paintings, err = analysis.OfPaintings(ctx, j.Pool, exemplars, p.look.source.drawings)
		}
		if err == nil && toPhoto > 0 && !made.Drawn {
			err = p.recolour(ctx, &made, exemplars, toPhoto)
		}
		if err != nil {
			return made, err
		}
		for i := 0; i < len(exemplars) && p.look.finishes; i++ {
			exemplars[i].Base = made.Underpaintings[i]
		}
		made.source, err = synth.NewSource(ctx, j.Pool, exemplars, len(p.labels.Mismatch), poses, p.levels)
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
		picture, err := p.usable(ctx, i, size)
		if err != nil {
			return nil, err
		}
		if p.look.source.brushworkOnly {
			picture = analysis.Brushwork(picture)
		}
		if all[i].Picture = scheduler.Share(picture); p.labels.Paintings != nil {
			all[i].Labels = p.labels.Paintings[i]
		}
	}
	return all, nil
}

// recolour moves the exemplars' colours a share of the way to the photo's, and measures them again.
func (p *painter) recolour(ctx context.Context, made *paintings, exemplars []synth.Exemplar, share float64) error {
	j := p.job
	photo, err := p.resizedInput(ctx, j.Photo(), p.canvas)
	if err != nil {
		return err
	}
	var pictures []*image.NRGBA
	for _, e := range exemplars {
		pictures = append(pictures, e.Picture.Value())
	}
	made.recoloured = colourmap.Transport(colourmap.Sample(nil, pictures...)[0], colourmap.Sample(nil, photo)[0], share)
	for i, picture := range pictures {
		if picture, err = made.recoloured.Recolour(ctx, j.Pool, picture); err != nil {
			return err
		}
		exemplars[i].Picture = scheduler.Share(picture)
	}
	made.Paintings, err = analysis.OfPaintings(ctx, j.Pool, exemplars, analysis.NoDrawings)
	return err
}

// textures returns the paintings for drawing at a multiple of the sizes that they are worked on.
func (p *painter) textures(ctx context.Context, factor float64) (all []scheduler.Shared[*image.NRGBA], err error) {
	j := p.job
	for i, painting := range j.Pictures(recipe.Painting) {
		file, size := painting.Rect.Size(), raster.Times(p.sizes[i], factor)
		most := min(texturePixels/len(p.sizes), max(raster.Area(file), enlargedPixels/len(p.sizes)))
		if raster.Area(size) > most {
			size = raster.WithArea(size, most)
		}
		if ratio := float64(file.X) / float64(size.X); ratio > 1-nearEnough && ratio <= finerBy {
			size = file
		}
		picture, err := p.usable(ctx, i, image.Pt(max(size.X, smallestPainting), max(size.Y, smallestPainting)))
		if err == nil && p.paintings.recoloured != nil {
			picture, err = p.paintings.recoloured.Recolour(ctx, j.Pool, picture)
		}
		if err != nil {
			return nil, err
		}
		all = append(all, scheduler.Share(picture))
	}
	return all, nil
}

// usable returns the i-th painting at a size, opaque where it may be used and clear black elsewhere.
func (p *painter) usable(ctx context.Context, i int, size image.Point) (*image.NRGBA, error) {
	painting := p.job.Pictures(recipe.Painting)[i]
	marks := slices.DeleteFunc(p.job.MarksOf(avoidTool), func(m recipe.Mark) bool { return m.Picture != i })
	if len(marks) == 0 && raster.Opaque(painting.NRGBA) {
		return p.resizedInput(ctx, painting, size)
	}
	// Clearing comes first too, or resizing would bleed hidden colours into the visible part.
	resized, err := p.look.sizes.resize(ctx, p.job, raster.Cleared(painting.NRGBA, 128), size)
	if err != nil {
		return nil, err
	}
	resized = raster.Cleared(resized, 250)
	avoid, pixels := stencil.New(size, resized.Rect), raster.AllWords(resized)
	avoid.Brush(marks...)
	for at, covered := range avoid.Pix {
		if covered > 0 {
			pixels[at] = 0
		}
	}
	return resized, nil
}
