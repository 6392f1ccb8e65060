package synth

import (
	"image"
	"math"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/run/scheduler"
)

// Free is the objective of Kwatra et al.: patches like the vote itself, and like the guides.
type Free struct {
	// Evenness is how firmly all parts of the source are used equally often; 1 is ebsynth's default.
	Evenness float64

	occupancy scheduler.Shared[occupancy]
}

var _ = scheduler.Register[Free]()

// Prepare maps the valid area.
func (Free) Prepare(s Source, l Level) { s.validAt(l.Number) }

// For counts the matches, if the round will need that.
func (o Free) For(r Round) Objective {
	if o.Evenness > 0 || r.Past.Field.Rect.Empty() {
		o.occupancy = scheduler.Share(newOccupancy(&r.Past.Field, r.Patch, r.Cells, r.Constraint, r.Source.Size().Div(1<<r.Number)))
	}
	return o
}

// On starts afresh by growth.
func (o Free) On(tile *Tile) Term {
	t := &freeTerm{tile: tile, valid: tile.Source.validAt(tile.Number), limit: tile.Source.limit(tile.Level)}
	if o.occupancy.ID() != 0 {
		t.occupancy = o.occupancy.Value()
		t.occupancy.counts = t.occupancy.counts.Clone()
		t.penalty = t.occupancy.penalty(tile.Patch, o.Evenness, poolStep*poolStep*len(t.valid.pools[1]))
	}
	if tile.Fresh {
		t.grow()
	}
	return t
}

type freeTerm struct {
	tile  *Tile
	valid *validArea
	limit image.Point
	// occupancy follows the tile's own moves. Each match in a square adds penalty.
	occupancy occupancy
	penalty   int
}

func (t *freeTerm) Target() *image.NRGBA {
	t.valid.mend(&t.tile.Field)
	return t.tile.Constrained(t.tile.Vote(t.tile.Area))
}

func (t *freeTerm) Propose(candidates []Position, _ image.Point, _ bool, rng random.Stream) (random.Stream, bool) {
	pool := t.valid.pools[t.tile.Patch.Side/4]
	for i := range candidates {
		candidates[i] = RandomIn(pool, 0, poolStep, &rng).Within(t.limit)
	}
	return rng, true
}

func (t *freeTerm) Choose(r *Row) {
	k, side := 0, t.tile.Patch.Side
	for c, end := range r.Ends {
		if k == end {
			continue
		}
		if t.penalty > 0 {
			*t.occupancy.at(r.Matches[c])--
		}
		least, best, novel := math.MaxInt, k, r.Novel[c]
		for distances := r.Distances[:end]; k < len(distances); k++ {
			cost := int(distances[k])
			if k >= novel {
				cost += cost * Novelty >> 8
			}
			if cost >= least || !t.valid.fits(r.Candidates[k], side) {
				continue
			}
			if t.penalty > 0 {
				cost += t.penalty * int(max(0, *t.occupancy.at(r.Candidates[k])))
			}
			if cost < least {
				least, best = cost, k
			}
		}
		if r.Matches[c] = r.Candidates[best]; t.penalty > 0 {
			*t.occupancy.at(r.Matches[c])++
		}
	}
}

func (*freeTerm) Tally() Tally { return nil }
