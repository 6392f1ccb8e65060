package canvas

import (
	"context"
	"fmt"
	"image"
	"slices"

	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/pixel/stencil"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
	"impasto/core/method/paint/internal/analysis"
	"impasto/core/method/paint/internal/look"
	"impasto/core/method/paint/internal/steer"
	"impasto/core/recipe"
)

// Sourcing says how a look offers the paintings.
type Sourcing struct {
	Poses []synth.Pose
	// BrushworkOnly leaves out frames, margins and signatures.
	BrushworkOnly bool
	Drawings      analysis.Detector
	// Filter, if any, returns the filter of a painting that is no drawing, given its sketch.
	Filter func(sketch *image.NRGBA) synth.Filter
}

// Paintings are all that is made of the job's paintings before the target is.
type Paintings struct {
	analysis.Paintings
	Source steer.Source
	// Copies are the paintings at the sizes that they are worked on.
	Copies []scheduler.Shared[*image.NRGBA]
	// Key names all that they depend on.
	Key string
	// recoloured is the table that their colours went through, if any.
	recoloured colourmap.Table
}

// preparePaintings makes them the source of the synthesis. It depends on the photo only when that lends its colours.
func (c *Canvas) preparePaintings(ctx context.Context, s Sourcing) (Paintings, error) {
	j := c.Job
	if j.Settings.Number("turn") == 0 && len(j.MarksOf(look.Direction)) == 0 {
		s.Poses = slices.DeleteFunc(slices.Clone(s.Poses), func(pose synth.Pose) bool { return pose.Angle != 0 || pose.Mirrored })
	}
	key := job.Key("paint", j.IDs(recipe.Painting), c.PaintingSizes, c.Levels, j.Settings.Choice("look"), fmt.Sprintf("%T", s.Drawings), s.Poses, j.MarksOf(look.Avoid), c.Labels.Key)
	toPhoto := j.Settings.Number("colours")
	if toPhoto > 0 {
		key = job.Key(key, toPhoto, j.Photo().ID, c.Size)
	}
	return job.Keep(j, key, func() (made Paintings, err error) {
		made.Key = key
		pictures, err := c.workingCopies(ctx, s)
		if err == nil {
			made.Paintings, err = analysis.OfPaintings(ctx, j.Pool, pictures, c.Labels.Paintings, s.Drawings)
		}
		if err == nil && toPhoto > 0 && !made.Drawn {
			err = c.recolour(ctx, &made, pictures, toPhoto)
		}
		if err != nil {
			return made, err
		}
		exemplars := make([]synth.Exemplar, len(pictures))
		for i := range exemplars {
			if exemplars[i].Picture = pictures[i]; s.Filter != nil && !made.Drawn {
				exemplars[i].Filter = s.Filter(made.Sketches[i])
			}
		}
		source, err := synth.NewSource(ctx, j.Pool, exemplars, s.Poses, c.Levels)
		if err == nil && source.Levels == 1 {
			err = fmt.Errorf("too little of %s is left to paint with; the rest is transparent or marked to avoid", j.Painting().Title())
		}
		made.Copies, made.Source = pictures, steer.NewSource(source, c.Labels.Paintings, len(c.Labels.Mismatch))
		return made, err
	})
}

// workingCopies returns the paintings at the sizes that they are worked on.
func (c *Canvas) workingCopies(ctx context.Context, s Sourcing) (all []scheduler.Shared[*image.NRGBA], err error) {
	for i, size := range c.PaintingSizes {
		picture, err := c.usable(ctx, i, size)
		if err != nil {
			return nil, err
		}
		if s.BrushworkOnly {
			picture = analysis.Brushwork(picture)
		}
		all = append(all, scheduler.Share(picture))
	}
	return all, nil
}

// recolour moves the copies' colours a share of the way to the photo's, and measures them again.
func (c *Canvas) recolour(ctx context.Context, made *Paintings, copies []scheduler.Shared[*image.NRGBA], share float64) error {
	j := c.Job
	photo, err := c.Resized(ctx, j.Photo(), c.Size)
	if err != nil {
		return err
	}
	var pictures []*image.NRGBA
	for _, picture := range copies {
		pictures = append(pictures, picture.Value())
	}
	made.recoloured = colourmap.Transport(colourmap.Sample(nil, pictures...)[0], colourmap.Sample(nil, photo)[0], share)
	for i, picture := range pictures {
		if picture, err = made.recoloured.Recolour(ctx, j.Pool, picture); err != nil {
			return err
		}
		copies[i] = scheduler.Share(picture)
	}
	made.Paintings, err = analysis.OfPaintings(ctx, j.Pool, copies, c.Labels.Paintings, nil)
	return err
}

// usable returns the i-th painting at a size, opaque where it may be used and clear black elsewhere.
func (c *Canvas) usable(ctx context.Context, i int, size image.Point) (*image.NRGBA, error) {
	painting := c.Job.Pictures(recipe.Painting)[i]
	marks := slices.DeleteFunc(c.Job.MarksOf(look.Avoid), func(m recipe.Mark) bool { return m.Picture != i })
	if len(marks) == 0 && raster.Opaque(painting.NRGBA) {
		return c.Resized(ctx, painting, size)
	}
	// Clearing comes first too, or resizing would bleed hidden colours into the visible part.
	resized, err := c.limits.Resize(ctx, c.Job, raster.Cleared(painting.NRGBA, 128), size)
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
