package synth

import (
	"image"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
)

// An Objective says what a level's search aims for, and what a match costs beyond its distance. It travels to
// the workers, so its type must be known to [scheduler.Register].
type Objective interface {
	// Prepare builds what a level will need of the source in this process, as a head start.
	Prepare(Source, Level)
	// For returns the objective as it stands for one round.
	For(Round) Objective
	// On returns that round's term for a tile. If the tile is fresh, it first fills in its field.
	On(*Tile) Term
}

// A Round is what an objective is told before all the cells of a level are searched once more.
type Round struct {
	Level
	Source Source
	Cells  image.Rectangle
	// Past has a field of those cells, or an empty one for a fresh start.
	Past State
	// Constraint is the goal's on this level, or nil.
	Constraint *image.NRGBA
}

// A Term is an objective's part in the search of one tile.
type Term interface {
	Chooser
	// Target returns the picture that the next sweep should match, under the constraint. Its bounds are the tile's area.
	Target() *image.NRGBA
	// Tally returns what the next round should know of the sweeps, or nil.
	Tally() Tally
}

// A Chooser is what one sweep asks of a term.
type Chooser interface {
	// Propose fills in a cell's random candidates, and returns what is left of the random numbers. It reports false
	// if the cell needs no search. A cell lies on a seam if a neighbour's match does not continue its own.
	Propose(candidates []Position, cell image.Point, onSeam bool, rng random.Stream) (random.Stream, bool)
	// Choose gives each cell of a row its cheapest candidate.
	Choose(*Row)
}

// A Tally is what an objective has counted in a round. Its type must be known to [scheduler.Register].
type Tally interface {
	// Plus returns its sum with another tile's.
	Plus(Tally) Tally
}

// A Tile is some cells of a level, as one task searches them.
type Tile struct {
	Level
	Source Source
	// Cells are the tile's own, and All those of the whole round.
	Cells, All image.Rectangle
	// Area has the pixels of the usual cells over its own. See [Patch.Measured].
	Area image.Rectangle
	Goal GoalPart
	// Field has the cells with a halo, which stays as it is. In a fresh start, which is one tile, it has no matches yet.
	Field  Field
	Fresh  bool
	Random random.Stream
	Arena  *raster.Arena

	search search
	// period is the level's size where it wraps, and otherwise zero.
	period image.Point
}

// Vote returns an area of the picture that the field makes.
func (t *Tile) Vote(area image.Rectangle) *image.NRGBA {
	return Vote(t.Arena, &t.Field, t.search.source, area)
}

// Constrained lays the goal's constraint over a picture of the tile's area, and returns that picture.
func (t *Tile) Constrained(p *image.NRGBA) *image.NRGBA {
	constrain(p, t.search.constraint)
	return p
}

// A Row has the candidates for one row of a tile's cells.
type Row struct {
	// Start is the first cell, and Matches the field from there on.
	Start   image.Point
	Matches []Position
	// Those of cell i end at Ends[i]. They start with its match, and from Novel[i] on they continue no neighbour.
	// A cell that is not searched has none.
	Candidates  []Position
	Ends, Novel []int
	// Distances are from the target and from the guides.
	Distances []int32
}

// Novelty is added, in 256ths, to the distance of a candidate that continues no neighbour's match.
// More keeps longer pieces of the source whole.
const Novelty = 64

// In256ths returns a share in the unit of weights.
func In256ths(share float64) int { return int(256 * share) }
