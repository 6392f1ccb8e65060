package paint

import (
	"context"
	"image"

	"impasto/core/internal/measure/analysis"
	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
)

// transfer is how far the photo's colours move to the painting's when colours is 0. The rest keeps
// apart what the move would merge.
const transfer = 0.95

// measure is the faithful look's analysis of the photo. It takes faces by their hue.
func (p *painter) measure(ctx context.Context) (analysed, error) {
	j := p.job
	return job.Keep(j, job.Key("paint photo", j.Photo().ID, p.canvas), func() (a analysed, err error) {
		if a.Photo, err = analysis.OfPhoto(ctx, j.Pool, p.photo); err == nil {
			a.flow = a.Flow
			a.importance, err = a.Skin(ctx, j.Pool)
		}
		return a, err
	})
}

// recolouredTarget is the faithful look's target: the photo in the painting's colours, with the painting's relief.
func (p *painter) recolouredTarget(ctx context.Context) (target, error) {
	colours, subtracted, added, err := p.fitColours(ctx)
	if err != nil {
		return target{}, err
	}
	shared := scheduler.Share(colours)
	tiles := scheduler.Map(p.analysed.Tiles, targetOp, func(photo scheduler.Shared[*image.NRGBA], bounds image.Rectangle) targetTask {
		return targetTask{shared, photo, p.labels.Photo.Crop(bounds), raster.ViewOf(subtracted, p.canvas, bounds), p.canvas}
	})
	goal, err := synth.NewGoal(ctx, p.job.Pool, tiles, p.levels)
	goal.Base = added
	return target{Goal: goal}, err
}

// fitColours returns the colour map, the base that is subtracted from the target, and the one that is added
// to the result. Both are the underpainting; a drawing only gets a wash.
func (p *painter) fitColours(ctx context.Context) (m colourmap.Map, subtracted, added *image.NRGBA, err error) {
	painting, sketch := p.paintings, p.analysed.Sketch
	colours, amount := p.job.Settings.Number("colours"), transfer
	if !painting.Drawn {
		amount *= 1 - colours
	}
	var labels []raster.Plane[uint8]
	if !p.labels.Photo.Rect.Empty() {
		labels = append(labels, p.labels.Photo)
	}
	if p.fitted.tables == nil {
		p.fitted.tables, err = colourmap.Fit(ctx, p.job.Pool, colourmap.Sample(labels, p.photo), painting.Colours, p.labels.Firmness, amount)
	}
	if m.Tables = p.fitted.tables; err != nil {
		return m, nil, nil, err
	}
	if painting.Drawn {
		m.Lift = analysis.Outlines(sketch, painting.Gamut)
		return m, nil, analysis.Wash(sketch, colours), nil
	}
	m.Lift = colourmap.LiftToRelief(sketch, p.analysed.Surround, m.Tables[0], painting.Gamut, painting.Relief)
	under := analysis.Underpainting(m.Apply(sketch, p.labels.Photo.Every(analysis.SketchScale, sketch.Rect), sketch.Rect.Max))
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

var targetOp = scheduler.Define("paint.target", func(t targetTask) *image.NRGBA {
	part := t.colours.Value().Apply(t.photo.Value(), t.labels, t.canvas)
	synth.SubtractBase(part, t.base)
	return part
})
