// Package brushed is the look that is painted in strokes. Patch synthesis lays a ground with the painter's own forms,
// and over it the subject is painted in ribbons of the painting, bent along the photo's forms.
package brushed

import (
	"context"
	"image"
	"math"
	"slices"

	"impasto/core/internal/brush"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/method/paint/internal/canvas"
	"impasto/core/method/paint/internal/look"
	"impasto/core/recipe"
)

type vec = geometry.Vec

// A composition is strokes in their order, over an underpainting. Their lengths are in pixels of the canvas.
type composition struct {
	// materials leave out all marks on the photo, so that each changes only its surroundings. paired are those with the pairs.
	materials
	paired  materials
	job     *job.Job
	medium  *medium
	subject subject
	// inherited is nil at the start of a shot.
	inherited *inheritance

	strokework
}

// A strokework is what is drawn.
type strokework struct {
	underpainting *image.NRGBA
	// layers has the ground first.
	layers [][]brush.Stroke
}

// Materials are the paintings, ready for a synthesis, and the colours that they give the photo.
type materials struct {
	*canvas.Canvas
	palette palette
	library brush.Library
}

// Compose is the look.
func Compose(ctx context.Context, j *job.Job) (look.Composition, error) {
	return composition{}.Move(ctx, j, job.Carried{})
}

// Move keeps the paintings and the palette, and carries the strokes along the motion.
func (c composition) Move(ctx context.Context, j *job.Job, carried job.Carried) (_ look.Composition, err error) {
	next := composition{job: j}
	if next.materials, err = next.prepare(ctx, c.materials, j.MarksOf(look.Avoid)); err != nil {
		return nil, err
	}
	next.paired = next.materials
	if len(j.MarksOf(look.PairPainting)) > 0 && len(j.MarksOf(look.PairPhoto)) > 0 {
		if next.paired, err = next.prepare(ctx, c.paired, j.MarksOf(look.Avoid, look.PairPainting, look.PairPhoto)); err != nil {
			return nil, err
		}
	}
	next.medium = next.chooseMedium()
	if j.Settings.Choice("medium") == "auto" {
		j.Found("medium", next.medium.name)
	}
	if carried.Paint != nil {
		next.inherited = next.inherit(c.layers, carried)
	}
	return next, nil
}

// Repaint lays the strokes. Each depends only on the photo and the marks near it.
func (c composition) Repaint(ctx context.Context, dabs []recipe.Mark) (_ look.Composition, err error) {
	j, lay := c.job, func() (strokework, error) { return c.lay(ctx, dabs) }
	if c.inherited != nil {
		c.strokework, err = lay()
		return c, err
	}
	key := job.Key(c.paired.palette.key, c.medium.name, c.subject.size, j.Draft, j.Random, dabs, j.MarksOf(look.Direction, look.Face))
	for _, setting := range []string{"brush", "detail", "colours", "turn"} {
		key = job.Key(key, j.Settings.Number(setting))
	}
	c.strokework, err = job.Keep(j, key, lay)
	return c, err
}

func (c *composition) lay(ctx context.Context, dabs []recipe.Mark) (strokework, error) {
	wishes := c.wishesOf(dabs)
	var ground ground
	var sheets sheets
	err := job.Overlap(func() (err error) {
		if c.medium.onPaper {
			ground = c.layPaper()
		} else {
			ground, err = c.layGround(ctx, dabs, wishes)
		}
		return err
	}, func() (err error) {
		sheets, err = c.sheets(ctx, wishes)
		return err
	})
	if err == nil {
		err = c.paint(ctx, ground, sheets, wishes)
	}
	return c.strokework, err
}

// prepare returns the materials for some of the job's marks. It keeps those of an earlier frame, if there are any.
func (c *composition) prepare(ctx context.Context, earlier materials, marks []recipe.Mark) (m materials, err error) {
	j := *c.job
	j.Marks = marks
	if m.Canvas, err = canvas.New(&j, canvas.Small); err != nil {
		return m, err
	}
	var paintings *canvas.Paintings
	if earlier.Canvas != nil {
		paintings, m.palette, m.library = &earlier.Paintings, earlier.palette, earlier.library
	}
	err = m.Prepare(ctx, canvas.Sourcing{Poses: poses, BrushworkOnly: true, Drawings: detectors[j.Settings.Choice("medium")]}, paintings, func() (a canvas.Analysis, err error) {
		c.subject, err = m.measure(ctx)
		return canvas.Analysis{Flow: c.subject.forms}, err
	})
	if err == nil && paintings == nil {
		err = job.Overlap(func() (err error) {
			m.palette, err = m.fit(ctx)
			return err
		}, func() (err error) {
			m.library, err = m.cut(ctx)
			return err
		})
	}
	return m, err
}

func (m *materials) cut(ctx context.Context) (brush.Library, error) {
	return job.Keep(m.Job, m.Paintings.Key, func() (brush.Library, error) {
		zoom := math.Sqrt(float64(raster.Area(m.PaintingSizes[0])) / canvas.UsualPixels)
		return brush.Cut(ctx, m.Job.Pool, m.Paintings.Copies, m.Labels.Paintings, zoom)
	})
}

func (c *composition) strokes() []brush.Stroke { return slices.Concat(c.layers...) }

// unit is the canvas's pixels to one of a canvas of the usual size.
func (m *materials) unit() float64 {
	return math.Sqrt(float64(raster.Area(m.Size)) / canvas.UsualPixels)
}
