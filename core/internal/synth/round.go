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
	source   scheduler.Shared[*source]
	steering scheduler.Shared[Steering]
	// all are the cells that are searched.
	all image.Rectangle
	// period is the level's size where it wraps, and otherwise zero.
	period       image.Point
	random       random.Stream
	fixedPenalty bool
	// preview is the area of which the last round gives a picture.
	preview image.Rectangle
}

func (r rounds) steered() bool { return r.steering.ID() != 0 }

// needsRoom reports whether there are no sites to vouch for the level's patches.
func (r rounds) needsRoom() bool { return !r.steered() || r.patch().Side > patchSide }

// haloCells is how many cells a task needs around its own: their vote must reach bandReach past its wanted picture.
func (r rounds) haloCells() int {
	p := r.patch()
	return (p.Side + stride + p.Stride - 1) / p.Stride
}

// wantedArea returns the pixels that a search of some cells compares with.
func (r rounds) wantedArea(cells image.Rectangle) image.Rectangle {
	return usual.cover(r.patch().measured(cells))
}

// withMargin returns a field of all the cells as tasks read it.
func (r rounds) withMargin(f *Field) Field {
	if r.period.X == 0 || f.Rect.Empty() {
		return *f
	}
	return f.wrapped(r.period, r.haloCells(), r.source.Value().limit(r.Level))
}

// occupancyOf counts a field of all the cells, if the search will need that.
func (r rounds) occupancyOf(f *Field, constraint *image.NRGBA) (o scheduler.Shared[occupancy]) {
	if r.Evenness > 0 || f.Rect.Empty() && !r.steered() {
		o = scheduler.Share(newOccupancy(f, r.patch(), r.all, constraint, r.source.Value().size.Div(1<<r.Number)))
	}
	return o
}

// after returns the state after a round.
func (r rounds) after(before state, f Field, used usage) state {
	if r.fixedPenalty || !r.steered() {
		return state{f, before.penalty}
	}
	return state{f, before.penalty.after(used)}
}

// A roundTask is some rounds of vote, pull and search on one tile of one level.
type roundTask struct {
	rounds
	goalPart
	round, count int
	cells        image.Rectangle
	// field has the cells with their halo, which stays as it is. It is empty for a fresh start.
	field     Field
	costs     costs
	occupancy scheduler.Shared[occupancy]
}

type roundResult struct {
	field   Field
	usage   usage
	preview *image.NRGBA
}

var roundOp = scheduler.Define("synth.search", roundTask.run)

func (t roundTask) run() (result roundResult) {
	a := raster.NewArena()
	defer a.Free()
	s := t.newSearch(a)
	var (
		goal    bands
		details raster.Plane[detail]
	)
	if t.steered() {
		goal = bandsOf(a, t.picture.pixels(a))
		details, s.steering = t.steer(goal)
	}
	f := t.startingField(a, s, goal.sharp, t.random.At(t.Number, t.round))
	if t.steered() {
		s.steering.begin(f.crop(t.cells), raster.Area(t.all.Size()), len(t.source.Value().exemplars))
	}
	for round := t.round; round < t.round+t.count; round++ {
		mark, wanted := a.Mark(), t.wanted(a, s, &f, goal, &details)
		if constrain(wanted, s.constraint); t.Indexed {
			s.lookup = &lookup{t.source.Value().indexAt(t.Number), a.Smooth(wanted, 1)}
		}
		s.sweep(&f, t.cells, wanted, t.random.At(t.Number, round), round%2 == 0)
		a.Release(mark)
	}

	if result.field = f.crop(t.cells); t.steered() {
		result.usage = s.steering.usage
	}
	if shown := (image.Rectangle{t.cells.Min.Mul(s.patch.Stride), t.cells.Max.Mul(s.patch.Stride)}).Intersect(t.preview); !shown.Empty() && t.round+t.count == t.Rounds {
		result.preview = raster.Pad(vote(a, &f, s.source, shown), shown)
		constrain(result.preview, s.constraint)
	}
	return result
}

// wanted returns the picture that the search should match: the field's vote, pulled toward the goal if it is steered.
func (t *roundTask) wanted(a *raster.Arena, s *search, f *Field, goal bands, details *raster.Plane[detail]) (wanted *image.NRGBA) {
	area := t.wantedArea(t.cells)
	if !t.steered() {
		return vote(a, f, s.source, area)
	}
	voted := bandsOf(a, vote(a, f, s.source, goal.sharp.Rect))
	if t.fedBack() {
		wanted, s.content, s.steering.usage.shortfall = t.Feedback.wanted(a, voted, goal, details, t.costs.calm, area)
		return wanted
	}
	measured := f.resampled(t.Number, usual, details.Rect, usual.limit(s.source.Rect.Max))
	return pulled(a, t.Pull, voted, goal, details, &measured, s.source, area)
}

func (t *roundTask) newSearch(a *raster.Arena) *search {
	src := t.source.Value()
	s := &search{
		patch: t.patch(), source: src.level(t.Number), randoms: t.Randoms, jitters: t.Jitters,
		guides: guideTerms(a, src, t.goalPart, t.Number), constraint: t.constraint.pixels(a),
	}
	if t.needsRoom() {
		s.room = src.roomAt(t.Number)
	}
	if t.occupancy.ID() != 0 {
		own := t.occupancy.Value()
		own.counts = own.counts.Clone()
		s.occupancy, s.price = &own, own.price(t.Level, poolStep*poolStep*len(src.roomAt(t.Number).pools[1]))
	}
	return s
}

// steer measures the goal for the pull and for the search.
func (t *roundTask) steer(goal bands) (raster.Plane[detail], *steeringTerm) {
	src, steering := t.source.Value(), t.steering.Value()
	details := steering.details(goal, t.patch().measured(t.cells), t.Level, src)
	return details, &steeringTerm{
		costs: t.costs.on(t.Level, src), sites: src.sitesAt(t.Number), shift: siteShift(t.Number), mismatch: steering.Mismatch,
		preferences: preferencesOn(t.patch(), t.cells, steering.preferences(goal.soft, details, t.Level, src)),
	}
}

// startingField returns the task's own copy of the field. A fresh start is one task: it matches the goal's picture
// if it is steered toward one, and otherwise grows.
func (t *roundTask) startingField(a *raster.Arena, s *search, goal *image.NRGBA, rng random.Stream) Field {
	f := Field{t.field.Clone(), t.Number, s.patch}
	if f.Rect.Empty() {
		f = newField(t.Number, s.patch, t.all)
		if goal == nil {
			s.grow(&f, t.cells, a.Picture(t.wantedArea(t.cells)), t.period, rng.At(0, 1))
		} else {
			goal = a.Pad(goal, t.wantedArea(t.cells))
			s.steering.begin(f.crop(t.cells), raster.Area(t.all.Size()), len(t.source.Value().exemplars))
			for sweep := range 4 {
				s.sweep(&f, t.cells, goal, rng.At(sweep, 1), sweep%2 == 0)
			}
		}
		f = t.withMargin(&f)
	}
	if s.room != nil {
		s.room.mend(&f)
	}
	return f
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

var wholeOp = scheduler.Define("synth.coarse", func(t wholeTask) wholeResult {
	a := raster.NewArena()
	defer a.Free()
	result, constraint := wholeResult{state: t.state}, t.goal.constraint.pixels(a)
	for round := range t.count {
		f := &result.state.field
		done := roundTask{t.rounds, t.goal, round, 1, t.all, t.withMargin(f), result.state.penalty.costs(t.Level), t.occupancyOf(f, constraint)}.run()
		result = wholeResult{t.after(result.state, done.field, done.usage), done.preview}
	}
	return result
})
