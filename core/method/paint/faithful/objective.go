package faithful

import (
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
	"impasto/core/method/paint/internal/steer"
)

// The costs of a match; see [steer.Costs]. The first two are in multiples of the mean distance between a patch and its match.
const (
	// turnedCost favours texture as it lies in the source, where turning gains little.
	turnedCost = 0.15
	// askewCost is for texture straight across the goal's clearest lines, at a turn of 0.5.
	askewCost             = 1.0
	outlierCost, dullCost = 3, 1
)

// An objective has a level's search aim for the vote as pulled toward the goal.
type objective struct {
	steer.Objective
	// halfBusy is how many times the source's usual contrast the goal needs to count as half busy.
	halfBusy float64
	pull     pull
	texture  steer.Texture
}

var _ = scheduler.Register[objective]()

func (o objective) Prepare(_ synth.Source, l synth.Level) { o.Source.Measure(l.Number) }

func (o objective) For(r synth.Round) synth.Objective {
	o.Follow(r)
	return o
}

func (o objective) On(tile *synth.Tile) synth.Term {
	t := &term{pull: o.pull, tile: tile, goal: steer.BandsOf(tile.Arena, tile.Goal.Picture(tile.Arena))}
	t.details = o.details(t.goal, tile.Patch.Measured(tile.Cells), tile.Number)
	unit := o.Penalty.MeanDistance
	costs := steer.Costs{
		Turned: int(turnedCost * unit), Askew: int(askewCost * unit), Reuse: synth.In256ths(1), MostReuse: steer.Forbidden,
		Outlier: synth.In256ths(outlierCost), Dull: synth.In256ths(dullCost),
	}
	if tile.Number > 0 { // On the finest level a move for the penalty's sake would show as a blot.
		costs.PenaltyUnit = unit
	}
	t.Term = o.Term(tile, t.goal.Sharp, costs, o.Preferences(t.goal.Soft, t.details, tile.Number, o.texture))
	return t
}

// details measures the goal's middle band against the source's.
func (o *objective) details(goal steer.Bands, cells image.Rectangle, level int) raster.Plane[steer.Detail] {
	details, halfBusy := o.Steering.Value().Details(goal, cells, level), float64(o.halfBusy*float64(o.Source.Statistics(level).Contrast+steer.Faint))
	for i := range details.Pix {
		d := &details.Pix[i]
		m := float64(d.Contrast) / (float64(d.Contrast) + halfBusy)
		d.Busy = float64(m * (0.5 + float64(m*(1.5-m)))) // Halfway to a smoothstep, which parts plain from busy.
		d.Busy += float64(d.Importance * steer.ImportantBusyness * (1 - d.Busy))
	}
	return details
}

type term struct {
	*steer.Term
	pull    pull
	tile    *synth.Tile
	goal    steer.Bands
	details raster.Plane[steer.Detail]
}

func (t *term) Target() *image.NRGBA {
	a, source := t.tile.Arena, t.tile.Source.Level(t.tile.Number)
	voted := steer.BandsOf(a, t.tile.Vote(t.goal.Sharp.Rect))
	measured := t.tile.Field.Resampled(t.tile.Number, synth.Usual, t.details.Rect, synth.Usual.Limit(source.Rect.Max))
	return t.tile.Constrained(pulled(a, t.pull, voted, t.goal, &t.details, &measured, source, t.tile.Area))
}

func (t *term) Tally() synth.Tally { return t.Usage() }
