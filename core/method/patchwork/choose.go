package patchwork

import (
	"image"
	"slices"

	"impasto/core/internal/random"
	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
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
	stock   tile.Shared[*stock]
	pattern tile.Shared[*image.NRGBA]
	weights weights
	wear    wear
	rng     random.Stream
	quilt   quilt // the block and a ring of cells around it
	block   image.Rectangle
	level   int
}

type blockResult struct {
	cells raster.Plane[cell]
	wear  wear
}

var blockOp = tile.Define("patchwork.choose", func(t blockTask) blockResult {
	c := chooser{quilt: quilt{t.quilt.layout, t.quilt.cells.Clone()}, rng: t.rng}
	c.judge = judge{stock: t.stock.Value(), weights: t.weights, pattern: t.pattern.Value(), wear: t.wear.clone()}
	if t.level == everyLevel {
		c.revisit(t.block)
	} else {
		c.grow(t.block, t.level)
	}
	return blockResult{c.cells.Crop(t.block), c.judge.wear}
})

// A chooser lays pieces on its own copy of a part of the quilt.
type chooser struct {
	quilt
	judge  judge
	rng    random.Stream
	around []square
	pieces []image.Point
}

// grow is Fig. 8: it scans for empty squares beside placed ones, and when there are none starts at
// the first that is left.
func (c *chooser) grow(block image.Rectangle, level int) {
	left := slices.DeleteFunc(c.squares(block), func(s square) bool { return s.level != level || c.cell(s).state >= placed })
	for stuck := false; len(left) > 0; {
		before := len(left)
		left = slices.DeleteFunc(left, func(s square) bool {
			c.consider(s)
			if len(c.judge.bonds) == 0 && c.cell(s).state != sown && !stuck {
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
			c.consider(s)
			c.choose(s)
		}
	}
}

func (c *chooser) consider(s square) {
	c.around = c.neighbours(c.around[:0], s)
	c.judge.consider(&c.quilt, s, c.around)
}

// choose gives the square under consideration the cheapest of: its piece so far, or else some of
// its colour; the pieces that continue its neighbours'; and some close to the best of those.
func (c *chooser) choose(s square) {
	at, here, rng := c.judge.bounds.Min, c.cell(s), c.rng.At(s.x, s.y)
	c.pieces = c.pieces[:0]
	if here.state == placed {
		c.offer(at.Add(here.shift()))
		c.judge.wear.add(c.core(s).Add(here.shift()), -1)
	} else {
		c.pieces = c.judge.indices[s.level].draw(c.pieces, here.want, &rng)
	}
	for _, b := range c.judge.bonds {
		c.offer(at.Add(b.shift))
	}
	best := c.cheapest()

	c.pieces = append(c.pieces[:0], best)
	for i := range nudges {
		reach := 1 << i
		c.offer(best.Add(image.Pt(rng.Below(2*reach+1)-reach, rng.Below(2*reach+1)-reach)))
	}
	shift := c.cheapest().Sub(at)
	here.dx, here.dy, here.state = int32(shift.X), int32(shift.Y), placed
	c.set(s, here)
	c.judge.wear.add(c.core(s).Add(shift), 1)
}

// offer adds a piece to those tried, if it is new and lies within the painting.
func (c *chooser) offer(p image.Point) {
	area, side := &c.judge.area, c.judge.bounds.Dx()
	if p.X >= 0 && p.Y >= 0 && p.X+side <= area.Max.X && p.Y+side <= area.Max.Y && !slices.Contains(c.pieces, p) {
		c.pieces = append(c.pieces, p)
	}
}

func (c *chooser) cheapest() image.Point {
	costs, best := c.judge.price(c.pieces), 0
	for i, cost := range costs {
		if cost < costs[best] {
			best = i
		}
	}
	return c.pieces[best]
}
