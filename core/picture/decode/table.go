package decode

import "math"

// linearWhite is white in a table's linear light. At 14 bits the darkest sRGB level is still 5 steps.
const linearWhite = 1 << 14

// A table is a colour space sampled on a grid. Its nodes hold linear light,
// unclipped, which interpolates to within a level even at the edge of the gamut.
type table struct {
	channels, cells int
	nodes           [][3]int32
	levels          *[linearWhite + 1]uint8
}

func newTable(s space) *table {
	t := &table{channels: s.channels, cells: [...]int{1: 255, 3: 32, 4: 16}[s.channels], levels: newLevels()}
	count := 1
	for range t.channels {
		count *= t.cells + 1
	}
	t.nodes = make([][3]int32, count)
	for i := range t.nodes {
		var device [4]float64
		for c, rest := 0, i; c < t.channels; c, rest = c+1, rest/(t.cells+1) {
			device[c] = float64(rest%(t.cells+1)) / float64(t.cells)
		}
		for c, linear := range s.linear(device) {
			t.nodes[i][c] = int32(math.Round(linear * linearWhite))
		}
	}
	return t
}

// newLevels gives sRGB for each linear value.
func newLevels() *[linearWhite + 1]uint8 {
	var levels [linearWhite + 1]uint8
	for i := range levels {
		levels[i] = uint8(math.Round(0xff * fromLinear(float64(i)/linearWhite)))
	}
	return &levels
}

// convert writes the sRGB colour of a device's values to dst[:3]. It interpolates
// in the simplex around them: from the cell's first corner, one edge at a time,
// the channel with the largest fraction first.
func (t *table) convert(dst []uint8, device [4]uint16) {
	const one = 1 << 12
	type edge struct{ fraction, step int32 }
	var edges [4]edge
	at, step := int32(0), int32(1)
	for c := range t.channels {
		position := int32(uint64(device[c]) * uint64(t.cells) * one / 0xffff)
		cell := min(position/one, int32(t.cells-1))
		e, i := edge{position - cell*one, step}, c
		for ; i > 0 && edges[i-1].fraction < e.fraction; i-- {
			edges[i] = edges[i-1]
		}
		edges[i] = e
		at += cell * step
		step *= int32(t.cells + 1)
	}
	from := t.nodes[at]
	r, g, b := from[0]*one, from[1]*one, from[2]*one
	for _, e := range edges[:t.channels] {
		at += e.step
		to := t.nodes[at]
		r, g, b = r+(to[0]-from[0])*e.fraction, g+(to[1]-from[1])*e.fraction, b+(to[2]-from[2])*e.fraction
		from = to
	}
	for c, linear := range [3]int32{r, g, b} {
		dst[c] = t.levels[min(max((linear+one/2)/one, 0), linearWhite)]
	}
}
