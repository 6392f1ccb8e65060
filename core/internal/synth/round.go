package synth

import (
	"image"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// rounds holds what all the rounds of one level have in common.
type rounds struct {
	Level
	source Source
	// all are the cells that are searched.
	all image.Rectangle
	// period is the level's size where it wraps, and otherwise zero.
	period image.Point
	random random.Stream
	// preview is the area of which the last round gives a picture.
	preview image.Rectangle
}

// haloCells is how many cells a task needs around its own: their vote must reach [GoalReach] past its area.
func (r rounds) haloCells() int {
	p := r.Patch
	return (p.Side + Usual.Stride + p.Stride - 1) / p.Stride
}

// areaOf returns the pixels that a search of some cells compares with.
func (r rounds) areaOf(cells image.Rectangle) image.Rectangle {
	return Usual.Cover(r.Patch.Measured(cells))
}

// withMargin returns a field of all the cells as tasks read it.
func (r rounds) withMargin(f *Field) Field {
	if r.period.X == 0 || f.Rect.Empty() {
		return *f
	}
	return f.wrapped(r.period, r.haloCells(), r.source.limit(r.Level))
}

// following returns the rounds with the objective for one that follows a state.
func (r rounds) following(past State, constraint *image.NRGBA) rounds {
	r.Objective = r.Objective.For(Round{r.Level, r.source, r.all, past, constraint})
	return r
}

// A roundTask is some rounds of vote and search on one tile of one level.
type roundTask struct {
	rounds
	GoalPart
	round, count int
	cells        image.Rectangle
	// field has the cells with their halo. It is empty for a fresh start.
	field Field
}

type roundResult struct {
	State
	preview *image.NRGBA
}

var roundOp = scheduler.Define("synth.search", roundTask.run)

func (t roundTask) run() roundResult {
	a := raster.NewArena()
	defer a.Free()
	tile := t.newTile(a)
	term := t.Objective.On(tile)
	if tile.Fresh {
		tile.Field = t.withMargin(&tile.Field)
	}
	for round := t.round; round < t.round+t.count; round++ {
		mark := a.Mark()
		tile.Sweep(term, term.Target(), t.random.At(t.Number, round), round%2 == 0)
		a.Release(mark)
	}

	result := roundResult{State: State{tile.Field.Part(t.cells), term.Tally()}}
	if shown := (image.Rectangle{t.cells.Min.Mul(t.Patch.Stride), t.cells.Max.Mul(t.Patch.Stride)}).Intersect(t.preview); !shown.Empty() && t.round+t.count == t.Rounds {
		result.preview = tile.Constrained(raster.Pad(tile.Vote(shown), shown))
	}
	return result
}

func (t *roundTask) newTile(a *raster.Arena) *Tile {
	tile := &Tile{
		Level: t.Level, Source: t.source, Cells: t.cells, All: t.all, Area: t.areaOf(t.cells), Goal: t.GoalPart,
		Field: Field{t.field.Clone(), t.Number, t.Patch}, Fresh: t.field.Rect.Empty(), Random: t.random.At(t.Number, t.round), Arena: a,
		period: t.period,
		search: search{
			patch: t.Patch, source: t.source.Level(t.Number), randoms: t.Randoms, jitters: t.Jitters,
			guides: guideTerms(a, t.source.shared.Value(), t.GoalPart, t.Number), constraint: t.constraint.pixels(a),
		},
	}
	if tile.Fresh {
		tile.Field = NewField(t.Number, t.Patch, t.all)
	}
	return tile
}

// A wholeTask is a level's first few rounds, each as one tile.
type wholeTask struct {
	rounds
	count int
	state State
	goal  GoalPart
}

var wholeOp = scheduler.Define("synth.coarse", func(t wholeTask) roundResult {
	a := raster.NewArena()
	defer a.Free()
	result, constraint := roundResult{State: t.state}, t.goal.constraint.pixels(a)
	for round := range t.count {
		result = roundTask{t.following(result.State, constraint), t.goal, round, 1, t.all, t.withMargin(&result.Field)}.run()
	}
	return result
})

// A prepareTask has a worker build what the last levels will need of a source, while the coarsest is searched elsewhere.
type prepareTask struct {
	source Source
	last   Level
}

var prepareOp = scheduler.Define("synth.atlas", func(t prepareTask) struct{} {
	for _, guide := range t.source.shared.Value().guides {
		guide.level(t.last.Number + 1)
		guide.level(t.last.Number)
	}
	t.last.Objective.Prepare(t.source, t.last)
	return struct{}{}
})
