package synth

import (
	"image"
	"math"
	"slices"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
)

const (
	// growthTries is how many places a cell tries in a fresh start, and growthBudget how many all do together.
	// More finds the few places that continue a regular pattern, and also copies larger pieces whole.
	growthTries  = 1500
	growthBudget = 1 << 20
	// knownFrom is the weight from which a constraint's pixel counts as known.
	knownFrom = 224
)

// ways lead to a cell's four neighbours.
var ways = [...]image.Point{{-1, 0}, {1, 0}, {0, -1}, {0, 1}}

// A growth makes a first field where there is no picture to match yet. Outward from the fixed pixels, each cell
// takes the patch most like what is known of its own, which then is all known (Efros and Leung, 1999).
type growth struct {
	*search
	*freeTerm
	// canvas is clear where it is not known yet.
	canvas *image.NRGBA
	// period is zero unless the canvas wraps.
	period image.Point
}

// grow fills in the tile's field.
func (t *freeTerm) grow() {
	s, f, cells, rng := &t.tile.search, &t.tile.Field, t.tile.Cells, t.tile.Random.At(0, 1)
	canvas := t.tile.Arena.Picture(t.tile.Area)
	g := growth{s, t, canvas, t.tile.period}
	clear(canvas.Pix)
	if s.constraint != nil {
		for i, pixel := range raster.AllWords(s.constraint) {
			if pixel>>24 >= knownFrom {
				raster.AllWords(canvas)[i] = pixel | raster.Solid
			}
		}
	}
	order := g.order(cells, rng)
	tries := max(s.randoms+1, min(growthTries, growthBudget/max(1, len(order))))
	for _, cell := range order {
		match := g.match(f, cell, tries, rng.At(cell.X, cell.Y))
		f.Set(cell.X, cell.Y, match)
		g.paste(g.patchOf(cell), match)
	}
}

func (s *search) patchOf(cell image.Point) image.Rectangle {
	corner := s.patch.Corner(cell)
	return image.Rectangle{corner, corner.Add(s.patch.Size())}
}

// order lists the cells that are not fixed: first those with known pixels, the most first, and then their
// neighbours, breadth first. With none known the front moves at random, so that it leaves no straight line
// where it meets itself.
func (g *growth) order(cells image.Rectangle, rng random.Stream) (order []image.Point) {
	known := raster.NewPlane[int](cells) // −1 once a cell is listed, or if it is fixed
	var seeds []image.Point
	for i := range known.Pix {
		cell := cells.Min.Add(image.Pt(i%cells.Dx(), i/cells.Dx()))
		for _, block := range g.knownBlocks(g.patchOf(cell)) {
			known.Pix[i] += raster.Area(block.Size())
		}
		if fixed(g.constraint, g.patchOf(cell)) {
			known.Pix[i] = -1
		} else if known.Pix[i] > 0 {
			seeds = append(seeds, cell)
		}
	}
	slices.SortStableFunc(seeds, func(a, b image.Point) int { return known.At(b.X, b.Y) - known.At(a.X, a.Y) })
	list := func(cell image.Point) {
		if g.period.X > 0 {
			cell = cell.Mod(cells)
		}
		if cell.In(cells) && known.At(cell.X, cell.Y) >= 0 {
			known.Set(cell.X, cell.Y, -1)
			order = append(order, cell)
		}
	}
	for _, seed := range seeds {
		list(seed)
	}
	if seeds == nil {
		list(cells.Min.Add(image.Pt(rng.Below(cells.Dx()), rng.Below(cells.Dy()))))
	}
	for i := 0; i < len(order); i++ {
		if seeds == nil {
			other := i + rng.Below(len(order)-i)
			order[i], order[other] = order[other], order[i]
		}
		for _, way := range ways {
			list(order[i].Add(way))
		}
	}
	return order
}

// knownBlocks cuts the known pixels of an area into rectangles.
func (g *growth) knownBlocks(area image.Rectangle) (blocks []image.Rectangle) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := raster.Words(g.canvas, y)[area.Min.X-g.canvas.Rect.Min.X:][:area.Dx()]
		for x := 0; x < len(row); x++ {
			from := x
			for x < len(row) && row[x] != 0 {
				x++
			}
			run := image.Rect(area.Min.X+from, y, area.Min.X+x, y+1)
			if above := slices.IndexFunc(blocks, func(b image.Rectangle) bool { return b.Min.X == run.Min.X && b.Max == image.Pt(run.Max.X, y) }); above >= 0 {
				blocks[above].Max.Y++
			} else if !run.Empty() {
				blocks = append(blocks, run)
			}
		}
	}
	return blocks
}

// match returns the cheapest for a cell of its neighbours' matches, continued, and some random places.
func (g *growth) match(f *Field, cell image.Point, tries int, rng random.Stream) Position {
	area, pool := g.patchOf(cell), g.valid.pools[g.patch.Side/4]
	g.row.Candidates, g.pairs = append(g.row.Candidates[:0], pool[rng.Below(len(pool))]), g.pairs[:0]
	for _, way := range ways {
		if next := cell.Add(way); next.In(f.Rect) && f.At(next.X, next.Y) != (Position{}) {
			match := f.At(next.X, next.Y)
			at := image.Pt(int(match.X), int(match.Y)).Sub(way.Mul(g.patch.Stride))
			if p := (Position{uint16(at.X), uint16(at.Y)}); at.In(g.source.Rect) && g.valid.fits(p, g.patch.Side) {
				g.row.Candidates = append(g.row.Candidates, p)
			}
		}
	}
	for range tries {
		if p := RandomIn(pool, 0, poolStep, &rng); g.valid.fits(p, g.patch.Side) {
			g.row.Candidates = append(g.row.Candidates, p)
		}
	}
	for _, p := range g.row.Candidates {
		g.pairs = append(g.pairs, kernel.Pair{A: int32(g.canvas.PixOffset(area.Min.X, area.Min.Y)), B: int32(g.source.PixOffset(int(p.X), int(p.Y)))})
	}
	g.row.Distances = resized(g.row.Distances, len(g.pairs))
	clear(g.row.Distances)
	for _, block := range g.knownBlocks(area) {
		inset := block.Min.Sub(area.Min)
		g.add(guideTerm{raster.RowsFrom(g.canvas, g.canvas.Rect.Min.Add(inset)), raster.RowsFrom(g.source, inset), In256ths(1)}, block.Size())
	}
	for _, term := range g.guides {
		g.add(term, g.patch.Size())
	}
	best, least := Position{}, math.MaxInt
	for k, p := range g.row.Candidates {
		if cost := int(g.row.Distances[k]) + g.penalty*int(*g.occupancy.at(p)); cost < least {
			best, least = p, cost
		}
	}
	*g.occupancy.at(best)++
	return best
}

// paste fills in an area's unknown pixels from a match, wherever they appear on the canvas.
func (g *growth) paste(area image.Rectangle, match Position) {
	patch := raster.Moved(g.source, area.Min.Sub(image.Pt(int(match.X), int(match.Y))))
	for i := range 3 * 3 {
		shift := image.Pt((i%3-1)*g.period.X, (i/3-1)*g.period.Y)
		to := raster.Crop(g.canvas, area.Add(shift))
		from := raster.Crop(raster.Moved(patch, patch.Rect.Min.Add(shift)), to.Rect)
		for y := to.Rect.Min.Y; y < to.Rect.Max.Y; y++ {
			row := raster.Words(to, y)
			for x, pixel := range raster.Words(from, y) {
				if row[x] == 0 {
					row[x] = pixel
				}
			}
		}
	}
}
