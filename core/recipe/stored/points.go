package stored

import (
	"encoding/binary"
	"math"
	"slices"

	"impasto/core/recipe"
)

// gridSteps is the grid, in steps to a picture's side, to which the page rounds marks.
const gridSteps = 10_000

func toGrid(v float64) int64   { return int64(math.Round(v * gridSteps)) }
func fromGrid(n int64) float64 { return float64(n) / gridSteps }

// appendPoints writes a mark's points for a link. Points on the grid go as small steps, about
// three bytes each. Others go whole: rounding them would change the picture.
func appendPoints(out []byte, points []recipe.Point) []byte {
	offGrid := func(p recipe.Point) bool { return fromGrid(toGrid(p.X)) != p.X || fromGrid(toGrid(p.Y)) != p.Y }
	if slices.ContainsFunc(points, offGrid) {
		out = binary.AppendUvarint(out, uint64(2*len(points)+1))
		for _, p := range points {
			out = binary.BigEndian.AppendUint64(out, math.Float64bits(p.X))
			out = binary.BigEndian.AppendUint64(out, math.Float64bits(p.Y))
		}
		return out
	}
	out = binary.AppendUvarint(out, uint64(2*len(points)))
	var last recipe.Point
	for _, p := range points {
		out = binary.AppendVarint(out, toGrid(p.X)-toGrid(last.X))
		out = binary.AppendVarint(out, toGrid(p.Y)-toGrid(last.Y))
		last = p
	}
	return out
}

// A cursor reads the fields of a link. After a fault it gives zeros, so its user checks once.
type cursor struct {
	rest   []byte
	failed bool
}

// take returns the next n bytes, or nil if n is 0 or there are too few.
func (c *cursor) take(n uint64) []byte {
	if c.failed = c.failed || n > uint64(len(c.rest)); c.failed || n == 0 {
		return nil
	}
	taken := c.rest[:n:n]
	c.rest = c.rest[n:]
	return taken
}

// number reads a varint with one of package binary's readers.
func number[T int64 | uint64](c *cursor, read func([]byte) (T, int)) T {
	value, length := read(c.rest)
	if c.failed = c.failed || length <= 0; c.failed {
		return 0
	}
	c.rest = c.rest[length:]
	return value
}

func (c *cursor) counted() []byte { return c.take(number(c, binary.Uvarint)) }

func (c *cursor) pointCount() (count int, exact bool) {
	n := number(c, binary.Uvarint)
	return int(min(n/2, math.MaxInt32)), n%2 == 1
}

func (c *cursor) points(count int, exact bool) (points []recipe.Point) {
	var at [2]int64
	next := func(axis int) float64 {
		if !exact {
			at[axis] += number(c, binary.Varint)
			return fromGrid(at[axis])
		}
		var bits [8]byte
		copy(bits[:], c.take(8))
		v := math.Float64frombits(binary.BigEndian.Uint64(bits[:]))
		c.failed = c.failed || math.IsNaN(v) || math.IsInf(v, 0)
		return v
	}
	for ; count > 0 && !c.failed; count-- {
		points = append(points, recipe.Point{X: next(0), Y: next(1)})
	}
	return points
}
