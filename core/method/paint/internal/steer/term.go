package steer

import (
	"image"
	"math"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/synth"
)

const (
	// busySeam is added to the 256ths of a seam's cost that count, which are few where the goal is busy.
	busySeam = 40
	// firstSweeps is how often a fresh tile is searched for the goal itself.
	firstSweeps = 4
)

// An Objective has what the rounds of one level share. A look's own objective embeds it, and adds what to aim for.
type Objective struct {
	Source   Source
	Steering SharedSteering
	// Settled, if any, is the tally of an earlier solution. It then stands in for that of every round.
	Settled synth.Tally
	// Penalty is the round's.
	Penalty Penalty
}

// Follow readies the objective for a round, and returns the tally that it goes by.
func (o *Objective) Follow(r synth.Round) synth.Tally {
	past := o.Settled
	if past == nil {
		past = r.Past.Tally
	}
	o.Penalty, o.Settled = PenaltyAfter(past, o.Source), nil
	return past
}

// A Term is all of a [synth.Term] but its target.
type Term struct {
	tile  *synth.Tile
	costs Costs
	sites *siteMap
	// shift turns a pixel's coordinate into its site's.
	shift       int
	limit       image.Point
	preferences raster.Plane[Preference]
	mismatch    [][]int32
	penalties   []int32
	// usage follows the search's own moves, and even is a zone's share of it in 256ths.
	usage Usage
	even  int
}

// Term returns the term of a tile, given the preferences of the usual cells over it. A fresh tile is first matched
// with the goal itself.
func (o *Objective) Term(tile *synth.Tile, goal *image.NRGBA, costs Costs, preferences raster.Plane[Preference]) *Term {
	t := &Term{
		tile: tile, costs: costs, sites: o.Source.sitesAt(tile.Number), shift: SiteShift(tile.Number),
		limit:       tile.Patch.Limit(o.Source.Size().Div(1 << tile.Number)),
		preferences: preferencesOn(tile.Patch, tile.Cells, preferences), mismatch: o.Steering.Value().Mismatch,
		penalties: make([]int32, len(o.Penalty.byZone)), even: max(256, raster.Area(tile.All.Size())<<8/(zoneCount*o.Source.exemplars())),
	}
	for zone, penalty := range o.Penalty.byZone {
		t.penalties[zone] = int32(penalty * costs.PenaltyUnit)
	}
	if t.count(o.Penalty); tile.Fresh {
		goal = tile.Arena.Pad(goal, tile.Area)
		for sweep := range firstSweeps {
			tile.Sweep(t, goal, tile.Random.At(sweep, 1), sweep%2 == 0)
		}
		t.count(o.Penalty)
	}
	return t
}

// count starts the usage from the tile's present matches.
func (t *Term) count(p Penalty) {
	t.usage = Usage{penalty: p, byZone: make([]int32, len(p.byZone))}
	own := t.tile.Field.Part(t.tile.Cells)
	for y := own.Rect.Min.Y; y < own.Rect.Max.Y; y++ {
		for _, match := range own.Row(y) {
			t.usage.byZone[t.site(match).zone]++
		}
	}
}

func (t *Term) site(p synth.Position) *site {
	return &t.sites.sites.Pix[int(p.Y)>>t.shift*t.sites.sites.Stride+int(p.X)>>t.shift]
}

// Labelled reports whether a cell draws from one label alone.
func (t *Term) Labelled(cell image.Point) bool { return t.preferences.At(cell.X, cell.Y).label > 0 }

// Propose draws from anywhere within the cell's label.
func (t *Term) Propose(candidates []synth.Position, cell image.Point, _ bool, rng random.Stream) (random.Stream, bool) {
	pool := t.sites.pools[t.preferences.At(cell.X, cell.Y).label]
	for i := range candidates {
		candidates[i] = synth.RandomIn(pool, t.shift, 1<<t.shift, &rng).Within(t.limit)
	}
	return rng, true
}

// Choose adds each candidate's costs to its distance.
func (t *Term) Choose(r *synth.Row) {
	preferences, k := t.preferences.Row(r.Start.Y), 0
	for c, end := range r.Ends {
		if k == end {
			continue
		}
		t.usage.byZone[t.site(r.Matches[c]).zone]--
		var continued [4]synth.Position
		seam := t.costs.Seam * (busySeam + int(preferences[c].reuse)) >> 8
		if seam > 0 {
			continued = continuations(&t.tile.Field, r.Start.X+c, r.Start.Y)
		}
		first, least, best, novel := k, math.MaxInt, k, r.Novel[c]
		for distances := r.Distances[:end]; k < len(distances); k++ {
			cost := int(distances[k])
			if k >= novel {
				cost += cost*synth.Novelty>>8 + len(continued)*seam
			} else if seam > 0 {
				cost += seam * seams(r.Candidates[k], &continued)
			}
			if cost >= least {
				continue
			}
			if cost += t.cost(&preferences[c], r.Candidates[k], k == first); cost < least {
				least, best = cost, k
			}
		}
		r.Matches[c] = r.Candidates[best]
		t.usage.byZone[t.site(r.Matches[c]).zone]++
		t.usage.distance += int64(r.Distances[best])
	}
}

// Usage returns what the sweeps have chosen.
func (t *Term) Usage() Usage { return t.usage }
