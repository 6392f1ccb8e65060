package synth

import (
	"image"

	"impasto/core/internal/random"
	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
)

// haloCells is how many cells a task needs around its own: their vote must reach bandReach past
// its own patches.
const haloCells = 3

// rounds holds what all the rounds of one level have in common.
type rounds struct {
	Level
	source   tile.Shared[*source]
	steering tile.Shared[Steering]
	// all are the cells that are searched.
	all          image.Rectangle
	random       random.Stream
	fixedPenalty bool
	// preview is the area of which the last round gives a picture.
	preview image.Rectangle
}

// goalArea returns the pixels of the goal that a round on some cells reads.
func goalArea(cells image.Rectangle) image.Rectangle {
	return cover(cells, patchSide).Inset(-bandReach)
}

// task returns one round on one tile, with what it needs of the field.
func (r rounds) task(round int, cells image.Rectangle, f *Field, c costs, goal goalPart) roundTask {
	halo := cells.Inset(-haloCells)
	if round == 0 {
		halo = image.Rectangle{halo.Min.Div(2), halo.Max.Div(2)}.Inset(-1)
	}
	return roundTask{r, round, cells, f.Crop(halo), c, goal}
}

// after returns the state after a round.
func (r rounds) after(before state, f Field, used usage) state {
	if r.fixedPenalty {
		return state{f, before.penalty}
	}
	return state{f, before.penalty.after(used)}
}

// A roundTask is a vote, a pull and a search on one tile of one level.
type roundTask struct {
	rounds
	round int
	cells image.Rectangle
	// field has the cells with their halo, which stays as it is. In round 0 it is the coarser level's,
	// or empty for a fresh start.
	field Field
	costs costs
	goal  goalPart
}

type roundResult struct {
	field   Field
	usage   usage
	preview *image.NRGBA
}

var roundOp = tile.Define("synth.search", roundTask.run)

func (t roundTask) run() roundResult {
	a := raster.NewArena()
	defer a.Free()
	src, steering, rng := t.source.Value(), t.steering.Value(), t.random.At(t.Number, t.round)
	goal := bandsOf(a, t.goal.pixels(a, goalArea(t.cells)))
	details := steering.details(goal, t.cells, t.Level, src)
	s := newSearch(src, t.Level, t.costs, steering.Mismatch, steering.preferences(goal.soft, details, t.Level, src))

	f := t.startingField(s, goal.sharp, rng)
	own := f.Crop(t.cells)
	voted := bandsOf(a, vote(a, &f, patchSide, s.source, goal.sharp.Rect))
	wanted := pulled(a, t.Pull, voted, goal, &details, &own, s.source, cover(t.cells, patchSide))
	s.sweep(&f, t.cells, wanted, rng, t.round%2 == 0)

	result := roundResult{field: own, usage: s.usage}
	if shown := (image.Rectangle{t.cells.Min.Mul(stride), wanted.Rect.Max}).Intersect(t.preview); !shown.Empty() && t.round == t.Rounds-1 {
		result.preview = raster.Pad(vote(a, &f, patchSide, s.source, shown), shown)
	}
	return result
}

func (t *roundTask) startingField(s *search, goal *image.NRGBA, rng random.Stream) Field {
	withHalo := t.cells.Inset(-haloCells).Intersect(t.all)
	switch {
	case t.field.Rect.Empty(): // A fresh start is one task, and matches the goal itself.
		f := raster.NewPlane[position](withHalo)
		for sweep := range 4 {
			s.sweep(&f, t.cells, goal, rng.At(sweep, 1), sweep%2 == 0)
		}
		return f
	case t.round == 0:
		return doubled(&t.field, withHalo, limitOf(s.source.Rect.Max))
	}
	return t.field.Clone()
}

// A wholeTask is a level's first few rounds, each as one tile.
type wholeTask struct {
	rounds
	count int
	state state
	goal  goalPart
}

type wholeResult struct {
	state   state
	preview *image.NRGBA
}

var wholeOp = tile.Define("synth.coarse", func(t wholeTask) wholeResult {
	result := wholeResult{state: t.state}
	for round := range t.count {
		done := t.task(round, t.all, &result.state.field, result.state.penalty.costs(t.Number), t.goal).run()
		result = wholeResult{t.after(result.state, done.field, done.usage), done.preview}
	}
	return result
})
