package patchwork

import (
	"image"
	"slices"

	"impasto/core/internal/run/scheduler"
)

// blockPixels is about the side of a block. Smaller blocks mean more tasks in a wave, and more waves.
const blockPixels = 128

// blocks cuts the cells into whole squares of level 0.
func (q *quilt) blocks() []image.Rectangle {
	return scheduler.Grid(q.cells.Rect, blockPixels/q.largest*q.span(0), 0)
}

// waves orders the blocks that have work at a level. The blocks of a wave don't touch, so no two of
// their pieces overlap, and each lies by a seed or by something placed earlier wherever it can.
func (q *quilt) waves(level int) (waves [][]image.Rectangle) {
	var left, grown []image.Rectangle
	for _, block := range q.blocks() {
		if level == everyLevel || q.holds(block, func(c cell) bool { return int(c.level) == level && c.state < placed }) {
			left = append(left, block)
		}
		if q.holds(block, func(c cell) bool { return c.state != empty }) {
			grown = append(grown, block)
		}
	}
	for len(left) > 0 {
		var wave []image.Rectangle
		left = slices.DeleteFunc(left, func(block image.Rectangle) bool {
			touches := block.Inset(-1).Overlaps
			ready := slices.ContainsFunc(grown, touches) && !slices.ContainsFunc(wave, touches)
			if ready {
				wave = append(wave, block)
			}
			return ready
		})
		if wave == nil {
			wave, left = []image.Rectangle{left[0]}, left[1:]
		}
		waves, grown = append(waves, wave), append(grown, wave...)
	}
	return waves
}
