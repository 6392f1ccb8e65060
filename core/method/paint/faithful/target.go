package faithful

import (
	"context"
	"image"

	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
	"impasto/core/method/paint/internal/analysis"
	"impasto/core/method/paint/internal/base"
	"impasto/core/method/paint/internal/canvas"
)

// transfer is how far the photo's colours move to the painting's when colours is 0. The rest keeps
// apart what the move would merge.
const transfer = 0.95

// A target is the photo in the painting's colours, with the painting's relief.
type target struct {
	synth.Goal
	// base, if any, is added to the solution.
	base *image.NRGBA
}

// prepare analyses both pictures, and makes the target.
func (c *composition) prepare(ctx context.Context, j *job.Job) (err error) {
	if c.Canvas, err = canvas.New(j, limits); err != nil {
		return err
	}
	var photo measuredPhoto
	err = c.Prepare(ctx, sourcing, c.shot.paintings, func() (_ canvas.Analysis, err error) {
		photo, err = job.Keep(j, job.Key("paint photo", j.Photo().ID, c.Size), func() (measuredPhoto, error) { return measurePhoto(ctx, j.Pool, c.Photo) })
		return canvas.Analysis{Importance: photo.Skin, Flow: photo.Flow}, err
	})
	if err != nil {
		return err
	}
	c.shot.paintings = new(c.Paintings)
	c.target, err = job.Keep(j, c.Key, func() (target, error) { return c.makeTarget(ctx, photo) })
	return err
}

func (c *composition) makeTarget(ctx context.Context, photo measuredPhoto) (target, error) {
	colours, subtracted, added, err := c.fitColours(ctx, photo)
	if err != nil {
		return target{}, err
	}
	shared := scheduler.Share(colours)
	tiles := scheduler.Map(photo.Tiles, targetOp, func(tile scheduler.Shared[*image.NRGBA], bounds image.Rectangle) targetTask {
		return targetTask{shared, tile, c.Labels.Photo.Crop(bounds), raster.ViewOf(subtracted, c.Size, bounds), c.Size}
	})
	goal, err := synth.NewGoal(ctx, c.Job.Pool, tiles, c.Levels)
	return target{goal, added}, err
}

// fitColours returns the colour map, the base that is subtracted from the target, and the one that is added
// to the result. Both are the underpainting; a drawing only gets a wash.
func (c *composition) fitColours(ctx context.Context, photo measuredPhoto) (m colourmap.Map, subtracted, added *image.NRGBA, err error) {
	painting, sketch := c.Paintings, photo.Sketch
	colours, amount := c.Job.Settings.Number("colours"), transfer
	if !painting.Drawn {
		amount *= 1 - colours
	}
	var labels []raster.Plane[uint8]
	if !c.Labels.Photo.Rect.Empty() {
		labels = append(labels, c.Labels.Photo)
	}
	if c.shot.tables == nil {
		c.shot.tables, err = colourmap.Fit(ctx, c.Job.Pool, colourmap.Sample(labels, c.Photo), painting.Colours, c.Labels.Firmness, amount)
	}
	if m.Tables = c.shot.tables; err != nil {
		return m, nil, nil, err
	}
	if painting.Drawn {
		m.Lift = outlines(sketch, painting.Gamut)
		return m, nil, base.Wash(sketch, colours), nil
	}
	m.Lift = colourmap.LiftToRelief(sketch, photo.Surround, m.Tables[0], painting.Gamut, painting.Relief)
	under := underpainting(m.Apply(sketch, c.Labels.Photo.Every(analysis.SketchScale, sketch.Rect), sketch.Rect.Max))
	return m, under, under, nil
}

// A targetTask makes one tile of the target.
type targetTask struct {
	colours scheduler.Shared[colourmap.Map]
	photo   scheduler.Shared[*image.NRGBA]
	labels  raster.Plane[uint8]
	base    raster.View
	canvas  image.Point
}

var targetOp = scheduler.Define("faithful.target", func(t targetTask) *image.NRGBA {
	part := t.colours.Value().Apply(t.photo.Value(), t.labels, t.canvas)
	base.Subtract(part, t.base)
	return part
})
