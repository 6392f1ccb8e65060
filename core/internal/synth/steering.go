package synth

import (
	"image"
	"math"

	"impasto/core/internal/pixel/raster"
)

const (
	// forcedFirmness is how many times firmer a forced direction is than the goal's clearest line.
	forcedFirmness = 8
	// flowFirmness is the same for the direction that plain areas follow.
	flowFirmness = 2.5
	// liveliness is how many times the roughness of the softened goal its texture should have, up to
	// that of the source's edges. With more, outlines grow fur.
	liveliness = 5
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
		columns[x] = min(last.X, (cells.Min.X+x)*stride<<level/m.Step)
	}
	for y := range cells.Dy() {
		from, to := m.Row(min(last.Y, (cells.Min.Y+y)*stride<<level/m.Step)), values[y*len(columns):]
		for x, column := range columns {
			to[x] = from[column]
		}
	}
	return values
}

// A preference is what one cell asks of its match.
type preference struct {
	// x and y are the direction that the texture should take, and by their length how firmly.
	x, y int16
	// firmness is that length, or more.
	firmness int16
	// excused is the share of a fee for lying askew that texture without lines is spared, in 256ths.
	excused int16
	label   uint8
	// reuse is how much of a reuse penalty counts, in 256ths. Repeats show where the goal is plain; where
	// it is busy, the right match matters more.
	reuse uint8
	// amplitude is the least that the texture should have, and rough the goal's roughness there.
	amplitude uint16
	rough     int32
}

// preferences joins the steering to what the softened goal asks for, in the cells that have details.
func (s Steering) preferences(goal *image.NRGBA, details raster.Plane[detail], level Level, src *source) raster.Plane[preference] {
	cells, edge, least := details.Rect, src.statisticsAt(max(1, level.Number)).edge, int32(0)
	if level.fedBack() { // Sites are measured along both diagonals, on level 1 at the finest.
		least = int32(2 * level.Fees.Lively * float64(src.statisticsAt(max(1, level.Number)).lively))
	}
	if level.Rough {
		least = max(least, edge)
	}
	all, firmness := raster.NewPlane[preference](cells), in256ths(2*level.Turn)
	labels, forced, flow := s.Labels.under(cells, level.Number), s.Forced.under(cells, level.Number), s.Flow.under(cells, level.Number)
	lines, rough := directions(raster.Rows(goal), offsets(goal, cells))
	for i, line := range lines {
		plain := int(256 * flowFirmness * (1 - details.Pix[i].busy))
		all.Pix[i] = preference{
			x:     int16((int(line.x)+int(flow[i].x)*plain>>8)*firmness>>8 + forcedFirmness*int(forced[i].x)),
			y:     int16((int(line.y)+int(flow[i].y)*plain>>8)*firmness>>8 + forcedFirmness*int(forced[i].y)),
			label: labels[i], reuse: uint8(255 - int(230*details.Pix[i].busy)),
			amplitude: amplitudeOf(max(least, min(liveliness*rough[i], 2*edge))), rough: rough[i],
		}
		p := &all.Pix[i]
		if p.firmness = max(p.x, -p.x) + max(p.y, -p.y); level.fedBack() {
			p.firmness = int16(math.Sqrt(float64(int(p.x)*int(p.x) + int(p.y)*int(p.y))))
			if forced[i] == (Direction{}) {
				p.excused = int16(in256ths(1 - level.Fees.Lineless))
			}
			p.amplitude = uint16(float64(p.amplitude) * (1 - details.Pix[i].importance))
		}
	}
	return all
}
