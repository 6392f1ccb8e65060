package paint

import (
	"context"
	"image"

	"impasto/core/internal/job"
	"impasto/core/internal/random"
	"impasto/core/internal/tile"
	"impasto/core/recipe"
)

const (
	// tileSide is the side in pixels of a task other than the search's.
	tileSide = 256
	// searchShare is the search's part of a coat's time.
	searchShare = 0.7
)

// A painter works from coarse to fine, on the whole canvas or on a part of it.
type painter struct {
	plan
	job *job.Job
	// key names all that the first coat depends on.
	key string
	// photo is at the canvas's size.
	photo  *image.NRGBA
	target target
	source tile.Shared[source]
	wishes tile.Shared[wishes]
	manner manner
	rng    random.Stream
	// retouching is set for a dab, which leaves prices as they are and shows no steps.
	retouching bool
}

// newPainter prepares the pictures. Each step is kept for later jobs under a key that extends the
// keys of the steps that it builds on.
func newPainter(ctx context.Context, j *job.Job) (p painter, err error) {
	p = painter{job: j, rng: j.Random}
	if p.plan, err = newPlan(j); err != nil {
		return p, err
	}
	if p.photo, err = j.Resized(ctx, j.Photo(), p.canvas); err != nil {
		return p, err
	}
	seen, _ := job.Keep(j, job.Key("paint study", j.Photo().ID, p.canvas), func() (study, error) { return newStudy(p.photo), nil })
	pairs, err := newPairing(j, p.plan)
	if err != nil {
		return p, err
	}
	curves := j.MarksOf(directionTool)
	prepared, err := p.prepare(ctx, pairs, j.Settings.Number("turn") > 0 || len(curves) > 0)
	if err != nil {
		return p, err
	}
	p.source, p.levels = prepared.source, prepared.levels
	p.manner = newManner(j.Settings, p.breadth, prepared.drawn)
	p.finest = min(p.finest, p.levels-2)

	key := job.Key(prepared.key, j.Photo().ID, p.canvas, j.MarksOf(pairPhotoTool), ids(j, recipe.PhotoGuide))
	if p.target, err = job.Keep(j, key, func() (target, error) { return p.aim(ctx, seen, prepared, pairs) }); err != nil {
		return p, err
	}
	key = job.Key(key, curves)
	p.wishes, err = job.Keep(j, key, func() (tile.Shared[wishes], error) {
		return tile.Share(newWishes(p.canvas, seen, pairs, curves)), nil
	})
	p.key = job.Key(key, p.manner, p.rng, p.finest)
	return p, err
}

// share is the first coat's part of the job's time. Delivering a pixel costs a tenth of painting one.
func (p painter) share() float64 {
	return 1 / (1 + float64(area(p.job.Size))/float64(10*area(p.canvas)))
}

// under returns the view of the target's underpainting for an area of a level.
func (p painter) under(level int, area image.Rectangle) view {
	return viewOf(p.target.under, p.sizeAt(level), area)
}

// A coat is a finished picture at the finest level, and the stages that led to it.
type coat struct {
	picture *image.NRGBA
	stages  []stage
}

// firstCoat returns the coat over the whole canvas, and passes on its parts as they are finished.
func (p painter) firstCoat(ctx context.Context, finished func(*image.NRGBA)) (coat, error) {
	kept := p.job.Cache.Has(p.key)
	c, err := job.Keep(p.job, p.key, func() (coat, error) { return p.freshCoat(ctx, finished) })
	if kept {
		finished(c.picture)
	}
	return c, err
}

func (p painter) freshCoat(ctx context.Context, finished func(*image.NRGBA)) (c coat, err error) {
	whole := image.Rectangle{Max: p.canvas}
	readyOp.Broadcast(p.job.Pool, readyTask{p.source, p.finest})
	c.stages = make([]stage, p.levels)
	at := stage{market: newMarket(len(p.paintings))}
	for level := p.levels - 1; level >= p.finest; level-- {
		if at, err = p.solve(ctx, level, whole, at); err != nil {
			return c, err
		}
		c.stages[level] = at
		p.job.Report(searchShare * p.share() / float64(int(1)<<(level-p.finest)))
	}
	c.picture, err = p.finish(ctx, whole, &at.field, finished)
	return c, err
}
