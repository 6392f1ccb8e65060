package patchwork

import (
	"image"
	"math"
	"slices"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// How many pieces a square tries. More of them lower the energy, which favours the painting's
// smoothest parts.
const (
	fromIndex = 10 // of the right colour, from anywhere
	nudges    = 4  // around the best so far
)

// everyLevel in a task revisits the placed squares.
const everyLevel = -1

// A blockTask fills the empty squares of one level within a block.
type blockTask struct {
	source  scheduler.Shared[source]
	index   scheduler.Shared[*index] // of the level
	pattern scheduler.Shared[*image.NRGBA]
	weights weights
	usage   usage
	rng     random.Stream
	quilt   quilt // the block and a ring of cells around it
	block   image.Rectangle
	level   int
}

type blockResult struct {
	cells raster.Plane[cell]
	usage usage
}

var blockOp = scheduler.Define("patchwork.choose", func(t blockTask) blockResult {
	c := chooser{quilt: quilt{t.quilt.layout, t.quilt.cells.Clone()}, rng: t.rng}
	c.evaluator = newEvaluator(t.source.Value(), t.weights, t.pattern.Value(), t.usage.clone())
	if t.level == everyLevel {
		c.revisit(t.block)
	} else {
		c.index = t.index.Value()
		c.grow(t.block, t.level)
	}
	return blockResult{c.cells.Crop(t.block), c.evaluator.usage}
})

// A chooser lays pieces on its own copy of a part of the quilt.
type chooser struct {
	quilt
	evaluator *evaluator
	index     *index
	rng       random.Stream
	pieces    [mostPieces]piece
	means     [fromIndex]meanColour
	// offered has the last piece of each hash, below the number of the square that it was offered to.
	offered [64]uint64
	chosen  uint64
}

// grow is Fig. 8: it scans for empty squares beside placed ones, and when there are none starts at
// the first that is left.
func (c *chooser) grow(block image.Rectangle, level int) {
	left := slices.DeleteFunc(c.squares(block), func(s square) bool { return s.level != level || c.cell(s).state >= placed })
	for stuck := false; len(left) > 0; {
		before := len(left)
		left = slices.DeleteFunc(left, func(s square) bool {
			c.evaluator.consider(&c.quilt, s)
			if c.evaluator.neighbours == 0 && c.cell(s).state != starting && !stuck {
				return false
			}
			c.choose(s)
			stuck = false
			return true
		})
		stuck = len(left) == before
	}
}

// revisit lets each square choose again, now that it has all its neighbours.
func (c *chooser) revisit(block image.Rectangle) {
	for _, s := range slices.Backward(c.squares(block)) {
		if c.cell(s).state == placed {
			c.evaluator.consider(&c.quilt, s)
			c.choose(s)
		}
	}
}

// choose gives the square under consideration the cheapest of: its piece so far, or else some of
// its colour; the pieces that continue its neighbours'; and some close to the best of those. Of
// equally cheap ones it takes the first in that list.
func (c *chooser) choose(s square) {
	e, here, rng := c.evaluator, &c.cells.Pix[c.cells.Offset(s.x, s.y)], c.rng.At(s.x, s.y)
	inset, spacing := c.overlap>>1, c.spacing(s.level)
	best, least, n := piece(0), math.MaxFloat64, 0
	if c.chosen++; here.state == placed {
		x, y := e.corner.X+int(here.dx), e.corner.Y+int(here.dy)
		e.usage.add(x+inset, y+inset, spacing, -1)
		best, least = e.cheapest(c.pieces[:c.offer(0, kernel.SiteAt(x, y))], best, least)
	}
	for _, p := range e.continuations[:e.neighbours] {
		n = c.offer(n, p)
	}
	best, least = e.cheapest(c.pieces[:n], best, least)

	if here.state != placed {
		// These win a tie, but are tried last because the cost so far rules many out early.
		drawn, tie := c.pieces[:fromIndex], math.Float64frombits(math.Float64bits(least)+1)
		c.index.draw(drawn, c.means[:], e.want, &rng)
		if p, cost := e.cheapest(e.hopeful(drawn, c.means[:], least), best, tie); cost <= least {
			best, least = p, cost
		}
	}

	x, y := best.XY()
	n = 0
	for i := range nudges {
		reach := 1 << i
		n = c.offer(n, kernel.SiteAt(x+rng.Below(2*reach+1)-reach, y+rng.Below(2*reach+1)-reach))
	}
	best, _ = e.cheapest(c.pieces[:n], best, least)

	x, y = best.XY()
	if here.dx, here.dy, here.state = int32(x-e.corner.X), int32(y-e.corner.Y), placed; s.level < c.levels-1 {
		c.set(s, here)
	}
	e.usage.add(x+inset, y+inset, spacing, 1)
}

// offer makes a piece the n-th to be tried, unless it leaves the painting or is known to have been
// offered, and returns how many there are then.
func (c *chooser) offer(n int, p piece) int {
	e, last, mark := c.evaluator, &c.offered[p*0x9E3779B1>>26], c.chosen<<32|uint64(p)
	x, y := p.XY()
	repeated := int(*last^mark) - 1
	c.pieces[n], *last = p, mark
	return n + 1 + (x|y|(e.area.Max.X-e.side-x)|(e.area.Max.Y-e.side-y)|repeated)>>63
}
