package feedback

import (
	"image"
	"math"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
	"impasto/core/method/paint/internal/steer"
)

// smoothest is added to the roughness that costs are counted in, so that they count in a blank source too.
const smoothest = 3800

// Costs are [steer.Costs] in multiples of the roughness of the source's middling patches. Outlier and Dull are plain factors.
type Costs struct{ Seam, Reuse, Repeat, MostReuse, Turned, Halved, Askew, Outlier, Dull float64 }

// An Objective is that of one level.
type Objective struct {
	steer.Objective
	Indexes  Indexes
	Feedback Feedback
	Costs    Costs
	Texture  steer.Texture

	// plainPull is the round's.
	plainPull float64
}

// A tally is a round's usage and shortfall.
type tally struct {
	steer.Usage
	shortfall
}

var _, _ = scheduler.Register[Objective](), scheduler.Register[tally]()

func (t tally) Plus(other synth.Tally) synth.Tally {
	more := other.(tally)
	return tally{t.Usage.Plus(more.Usage).(steer.Usage), shortfall{t.errors + more.errors, t.contrast + more.contrast}}
}

// Prepare measures and indexes the source.
func (o Objective) Prepare(_ synth.Source, l synth.Level) {
	o.Indexes.at(o.Source, l.Number+1)
	o.Indexes.at(o.Source, l.Number)
	o.Source.Measure(l.Number)
}

// For pulls plain areas too if the last round fell short.
func (o Objective) For(r synth.Round) synth.Objective {
	past, _ := o.Follow(r).(tally)
	o.plainPull = o.Feedback.plainPull(past.shortfall)
	return o
}

// On measures the goal under a tile.
func (o Objective) On(tile *synth.Tile) synth.Term {
	t := &term{objective: &o, tile: tile, goal: steer.BandsOf(tile.Arena, tile.Goal.Picture(tile.Arena))}
	t.details = o.Feedback.details(o.Steering.Value(), t.goal, tile.Patch.Measured(tile.Cells), tile.Number)
	preferences := o.Preferences(t.goal.Soft, t.details, tile.Number, o.Texture)
	for i := range preferences.Pix {
		p := &preferences.Pix[i]
		p.Firmness = int16(math.Sqrt(float64(int(p.X)*int(p.X) + int(p.Y)*int(p.Y))))
		p.Amplitude = uint16(float64(p.Amplitude) * (1 - t.details.Pix[i].Importance))
	}
	t.Term = o.Term(tile, t.goal.Sharp, o.costsOn(tile.Level), preferences)
	return t
}

func (o *Objective) costsOn(l synth.Level) steer.Costs {
	c, area := o.Costs, float64(raster.Area(l.Patch.Size()))/float64(raster.Area(synth.Usual.Size()))
	unit := float64(area * float64(o.Source.Statistics(l.Number).Rough+smoothest))
	return steer.Costs{
		Seam: int(c.Seam * unit), Turned: int(c.Turned * unit), Halved: int(c.Halved * unit), Askew: int(c.Askew * unit),
		PenaltyUnit: 256, Reuse: int(c.Reuse * unit), Repeat: int(c.Repeat * unit), MostReuse: int(c.MostReuse * unit),
		Outlier: synth.In256ths(c.Outlier * area), Dull: synth.In256ths(c.Dull * area * (1 - o.plainPull)),
	}
}

type term struct {
	*steer.Term
	objective *Objective
	tile      *synth.Tile
	goal      steer.Bands
	details   raster.Plane[steer.Detail]

	// These are of the last target. Content says which usual cells need no search but on a seam.
	content   raster.Plane[bool]
	shortfall shortfall
	lookup    lookup
}

func (t *term) Target() (target *image.NRGBA) {
	o, a := t.objective, t.tile.Arena
	voted := steer.BandsOf(a, t.tile.Vote(t.goal.Sharp.Rect))
	target, t.content, t.shortfall = o.Feedback.target(a, voted, t.goal, &t.details, o.plainPull, t.tile.Area)
	t.lookup = lookup{o.Indexes.at(o.Source, t.tile.Number), a.Smooth(t.tile.Constrained(target), 1)}
	return target
}

func (t *term) Propose(candidates []synth.Position, cell image.Point, onSeam bool, rng random.Stream) (random.Stream, bool) {
	patch := t.tile.Patch
	centre := cell.Mul(patch.Stride)
	if (!onSeam || patch.Side < synth.Usual.Side) && t.content.Nearest((centre.X+steer.Stride/2)/steer.Stride, (centre.Y+steer.Stride/2)/steer.Stride) {
		return rng, false
	}
	if t.Labelled(cell) {
		return t.Term.Propose(candidates, cell, onSeam, rng)
	}
	t.lookup.draw(candidates, centre, patch, &rng)
	return rng, true
}

func (t *term) Tally() synth.Tally { return tally{t.Usage(), t.shortfall} }
