package patchwork

import (
	"image"
	"slices"

	"impasto/core/internal/pixel/raster"
)

// A state is how far a square has come.
type state uint8

const (
	empty    state = iota
	starting       // empty, and a place to grow from
	placed         // it has a piece
	pinned         // it has a piece of the user's seed
)

// A cell is a core of the finest level. It holds all about the square that it lies in.
type cell struct {
	// dx and dy lead from a pixel of the result to its source in the painting.
	dx, dy int32
	// want is the mean colour of the square in the photo.
	want  [3]int16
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

// around returns the whole squares of level 0 that an area of the plan touches, and a ring of such.
func (q *quilt) around(area image.Rectangle) quilt {
	near := image.Rectangle{Min: area.Min.Div(q.largest), Max: area.Max.Div(q.largest).Add(image.Pt(1, 1))}.Inset(-1)
	return quilt{q.layout, q.cells.Crop(image.Rectangle{Min: near.Min.Mul(q.span(0)), Max: near.Max.Mul(q.span(0))})}
}

// squareAt returns the square that a cell lies in.
func (q *quilt) squareAt(x, y int) square {
	level := int(q.cells.At(x, y).level)
	corner := -q.span(level)
	return square{x & corner, y & corner, level}
}

// squares returns those that start within an area of cells, row by row.
func (q *quilt) squares(area image.Rectangle) []square {
	all := make([]square, 0, raster.Area(area.Size()))
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x, row := area.Min.X, q.cells.Row(y); x < area.Max.X; {
			level := int(row[x-q.cells.Rect.Min.X].level)
			inner := q.span(level) - 1
			if (x|y)&inner == 0 {
				all = append(all, square{x, y, level})
			}
			x = (x | inner) + 1
		}
	}
	return all
}

// cell returns a cell of a square, whose corner may lie outside a part of the quilt.
func (q *quilt) cell(s square) cell {
	return q.cells.At(max(s.x, q.cells.Rect.Min.X), max(s.y, q.cells.Rect.Min.Y))
}

func (q *quilt) set(s square, c *cell) {
	span := q.span(s.level)
	for y := range span {
		row := q.cells.Pix[q.cells.Offset(s.x, s.y+y):][:span]
		for x := range row {
			row[x] = *c
		}
	}
}

// holds reports whether any cell of an area passes a test.
func (q *quilt) holds(area image.Rectangle, test func(cell) bool) bool {
	part := q.cells.Crop(area)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		if slices.ContainsFunc(part.Row(y), test) {
			return true
		}
	}
	return false
}
