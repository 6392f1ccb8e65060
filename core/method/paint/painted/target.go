package painted

import (
	"context"
	"math"

	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
	"impasto/core/method/paint/internal/abstraction"
	"impasto/core/method/paint/internal/analysis"
	"impasto/core/method/paint/internal/canvas"
	"impasto/core/method/paint/internal/feedback"
	"impasto/core/method/paint/internal/look"
	"impasto/core/method/paint/internal/steer"
)

var sourcing = canvas.Sourcing{Poses: poses, BrushworkOnly: true, Drawings: analysis.OneInk{}}

// poses let a stroke run about any way. The halved ones draw what is too fine for the painter's own brush. Only
// they are mirrored, since a large piece would meet its own reflection.
var poses = []synth.Pose{
	{Angle: eighth}, {Angle: 2 * eighth}, {Angle: -eighth}, {Angle: 4 * eighth},
	{Halved: true}, {Halved: true, Angle: eighth, Mirrored: true}, {Halved: true, Angle: -2 * eighth},
	{Halved: true, Angle: 3 * eighth}, {Halved: true, Angle: 4 * eighth, Mirrored: true}, {Halved: true, Angle: -3 * eighth},
}

const eighth = math.Pi / 4 // of a turn

// A shot has what is measured once for all its frames, so that its colours hold. Each step fills in what is still missing.
type shot struct {
	paintings *canvas.Paintings
	indexes   feedback.Indexes
	balance   abstraction.Balance
	palette   *abstraction.Palette
	contrasts []float64
}

// A target is what the paint should look like.
type target struct {
	synth.Goal
	// contrasts has the mean of each level.
	contrasts []float64
}

// prepare analyses both pictures, and makes the target.
func (c *composition) prepare(ctx context.Context, j *job.Job) (err error) {
	if c.Canvas, err = canvas.New(j, canvas.Small); err != nil {
		return err
	}
	var simplified abstraction.Abstraction
	faces := abstraction.FacesOf(j.MarksOf(look.Face), c.Size)
	err = c.Prepare(ctx, sourcing, c.shot.paintings, func() (a canvas.Analysis, err error) {
		simplified, err = job.Keep(j, job.Key("paint abstraction", j.Photo().ID, c.Size), func() (abstraction.Abstraction, error) {
			return abstraction.Of(ctx, j.Pool, c.Photo, c.shot.balance)
		})
		mask, step := abstraction.Features(faces, c.Size)
		return canvas.Analysis{Key: job.Key("faces", j.MarksOf(look.Face)), Flow: simplified.Flow, Importance: steer.Map[uint8]{Plane: mask, Step: step}}, err
	})
	if err != nil {
		return err
	}
	if c.shot.balance = simplified.Balance; c.shot.paintings == nil {
		c.shot.paintings = new(c.Paintings)
		c.shot.indexes = job.Kept(j, c.Paintings.Key, func() feedback.Indexes { return feedback.NewIndexes(c.Paintings.Source) })
	}
	c.target, err = job.Keep(j, c.Key, func() (target, error) { return c.makeTarget(ctx, simplified, faces) })
	return err
}

func (c *composition) makeTarget(ctx context.Context, a abstraction.Abstraction, faces []abstraction.Face) (t target, err error) {
	pool, s := c.Job.Pool, c.shot
	if s.palette == nil {
		palette, err := a.Fit(ctx, pool, c.Paintings.Paintings, c.Labels, faces)
		if err != nil {
			return t, err
		}
		s.palette = &palette
		c.Job.Show(palette.Underpainting.Rect.Max, palette.Underpainting)
	}
	s.palette.FitSkin(c.Paintings.Paintings, faces)
	picture := a.Target(*s.palette, c.Labels.Photo, c.Photo, faces)
	if s.contrasts == nil {
		s.contrasts = feedback.Contrasts(picture, c.Levels)
	}
	t.contrasts = s.contrasts
	t.Goal, err = synth.NewGoal(ctx, pool, scheduler.Scatter(picture, synth.GoalHalo), c.Levels)
	return t, err
}
