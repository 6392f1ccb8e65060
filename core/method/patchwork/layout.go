package patchwork

import (
	"image"

	"impasto/core/internal/raster"
)

const (
	leastSpacing = 2
	mostOverlap  = 8
)

// A layout is the geometry of §3.2. The squares of a level stand on a grid, and each reaches half
// the overlap beyond its core, its place in that grid. Its side N is thus spacing + L, and halving
// the spacing gives the paper's (N + L)/2.
type layout struct {
	largest int // the spacing at level 0
	levels  int
	overlap int // L
}

// newLayout has fewer levels than asked for when the spacing can't be halved so often.
func newLayout(largest, levels int) layout {
	l := layout{largest: largest, levels: 1}
	for l.levels < levels && l.unit()%2 == 0 && l.unit() >= 2*leastSpacing {
		l.levels++
	}
	l.overlap = min(l.unit(), mostOverlap) &^ 1
	return l
}

func (l layout) spacing(level int) int { return l.largest >> level }

func (l layout) side(level int) int { return l.spacing(level) + l.overlap }

// large reports whether the pieces of a level are large enough to hold shapes of their own.
func (l layout) large(level int) bool { return l.spacing(level) >= 16 }

// unit is the finest spacing, and a cell's side.
func (l layout) unit() int { return l.spacing(l.levels - 1) }

// span is how many cells lie along the core of a square.
func (l layout) span(level int) int { return 1 << (l.levels - 1 - level) }

// cover returns the cores of the squares at level 0 that cover a picture, as one rectangle.
func (l layout) cover(size image.Point) image.Rectangle {
	return image.Rectangle{Max: size.Add(image.Pt(l.largest-1, l.largest-1)).Div(l.largest).Mul(l.largest)}
}

// A square is one of the paper's local images, by its top left cell.
type square struct{ x, y, level int }

func (l layout) core(s square) image.Rectangle {
	return box(image.Pt(s.x, s.y).Mul(l.unit()), l.spacing(s.level))
}

func (l layout) bounds(s square) image.Rectangle { return l.core(s).Inset(-l.overlap / 2) }

func box(corner image.Point, side int) image.Rectangle {
	return image.Rectangle{Min: corner, Max: image.Point{X: corner.X + side, Y: corner.Y + side}}
}

// A state is how far a square has come.
type state uint8

const (
	empty  state = iota
	sown         // empty, and a place to grow from
	placed       // it has a piece
	pinned       // it has a piece of the user's seed
)

// A cell is a core of the finest level. It holds all about the square that it lies in.
type cell struct {
	// dx and dy lead from a pixel of the result to its source in the painting.
	dx, dy int32
	// want is the mean colour of the square in the photo.
	want  shade
	level uint8
	state state
}

func (c cell) isPinned() bool { return c.state == pinned }

func (c cell) shift() image.Point { return image.Pt(int(c.dx), int(c.dy)) }

// A quilt is the quadtree and the pieces laid on it, or a part of them.
type quilt struct {
	layout
	cells raster.Plane[cell]
}

// squareAt returns the square that a cell lies in.
func (q *quilt) squareAt(x, y int) square {
	level := int(q.cells.At(x, y).level)
	corner := -q.span(level)
	return square{x & corner, y & corner, level}
}

// squares returns those that start within an area of cells, row by row.
func (q *quilt) squares(area image.Rectangle) (all []square) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if s := q.squareAt(x, y); s.x == x && s.y == y {
				all = append(all, s)
			}
		}
	}
	return all
}

// cell returns a cell of a square, whose corner may lie outside a part of the quilt.
func (q *quilt) cell(s square) cell {
	return q.cells.At(max(s.x, q.cells.Rect.Min.X), max(s.y, q.cells.Rect.Min.Y))
}

func (q *quilt) set(s square, c cell) {
	span := q.span(s.level)
	for y := range span {
		row := q.cells.Pix[q.cells.Offset(s.x, s.y+y):][:span]
		for x := range row {
			row[x] = c
		}
	}
}

// neighbours appends the squares that overlap one. As the overlap is at most a cell, they are
// those of the ring of cells around it.
func (q *quilt) neighbours(all []square, s square) []square {
	span := q.span(s.level)
	ring := image.Rect(s.x-1, s.y-1, s.x+span+1, s.y+span+1).Intersect(q.cells.Rect)
	for y := ring.Min.Y; y < ring.Max.Y; y++ {
		for x := ring.Min.X; x < ring.Max.X; x++ {
			if x == s.x && y >= s.y && y < s.y+span {
				x += span - 1
			} else if n := q.squareAt(x, y); x == max(n.x, ring.Min.X) && y == max(n.y, ring.Min.Y) {
				all = append(all, n)
			}
		}
	}
	return all
}
