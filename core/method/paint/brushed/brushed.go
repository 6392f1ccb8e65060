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
	*canvas.Canvas
	library brush.Library
	palette palette
	subject subject

	underpainting *image.NRGBA
	// layers has the ground first.
	layers [][]brush.Stroke
}

// Compose is the look.
func Compose(ctx context.Context, j *job.Job) (look.Composition, error) {
	c := composition{}
	if err := c.prepare(ctx, j); err != nil {
		return nil, err
	}
	return c, nil
}

func (c composition) Move(ctx context.Context, j *job.Job, carried job.Carried) (look.Composition, error) {
	return Compose(ctx, j)
}

func (c composition) Repaint(ctx context.Context, marks []recipe.Mark) (look.Composition, error) {
	err := c.paint(ctx)
	return c, err
}

func (c *composition) strokes() []brush.Stroke { return slices.Concat(c.layers...) }

// unit is the canvas's pixels to one of a canvas of the usual size.
func (c *composition) unit() float64 {
	return math.Sqrt(float64(raster.Area(c.Size)) / canvas.UsualPixels)
}

func (c *composition) prepare(ctx context.Context, j *job.Job) (err error) {
	if c.Canvas, err = canvas.New(j, canvas.Small); err != nil {
		return err
	}
	err = c.Prepare(ctx, canvas.Sourcing{Poses: poses, BrushworkOnly: true}, nil, func() (a canvas.Analysis, err error) {
		c.subject, err = c.measure(ctx)
		return canvas.Analysis{Flow: c.subject.forms}, err
	})
	if err != nil {
		return err
	}
	return job.Overlap(func() (err error) {
		c.palette, err = c.fit(ctx)
		return err
	}, func() (err error) {
		c.library, err = job.Keep(j, c.Paintings.Key, func() (brush.Library, error) {
			return brush.Cut(ctx, j.Pool, c.Paintings.Copies, c.Labels.Paintings, math.Sqrt(float64(raster.Area(c.PaintingSizes[0]))/canvas.UsualPixels))
		})
		return err
	})
}
