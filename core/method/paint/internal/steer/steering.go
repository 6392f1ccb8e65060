package steer

import (
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// Steering says what each place of the canvas asks of its match, besides resembling the goal. Any map may be empty.
type Steering struct {
	// Importance, up to 255, marks where the goal's small shapes matter most.
	Importance Map[uint8]
	// Flow is the direction that texture takes where the goal is plain. Forced is one that it takes whatever the goal.
	Flow, Forced Map[Direction]
	// A place of one of the Labels draws from the source's places of the same, or for label 0 from all.
	// Mismatch[w][s] is the cost of label s where w is wanted.
	Labels   Map[uint8]
	Mismatch [][]int32
}

// SharedSteering is a steering as tasks hold it.
type SharedSteering = scheduler.Shared[Steering]

// A Map has a value for each square of Step pixels of the canvas.
type Map[T any] struct {
	raster.Plane[T]
	Step int
}

// under returns the values under some cells of a level, row by row. An empty map gives zeros.
func (m *Map[T]) under(cells image.Rectangle, level int) []T {
	values, last := make([]T, raster.Area(cells.Size())), m.Rect.Max.Sub(image.Pt(1, 1))
	if m.Rect.Empty() {
		return values
	}
	columns := make([]int, cells.Dx())
	for x := range columns {
		columns[x] = min(last.X, (cells.Min.X+x)*Stride<<level/m.Step)
	}
	for y := range cells.Dy() {
		from, to := m.Row(min(last.Y, (cells.Min.Y+y)*Stride<<level/m.Step)), values[y*len(columns):]
		for x, column := range columns {
			to[x] = from[column]
		}
	}
	return values
}
