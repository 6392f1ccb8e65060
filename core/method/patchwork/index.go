package patchwork

import (
	"image"

	"impasto/core/internal/random"
)

// An index has 2^indexDepth bins of binSize pieces. Fewer and larger bins give more varied pieces
// of a less exact colour.
const (
	indexDepth = 7
	binSize    = 64
)

// An index sorts a sample of the painting's pieces of one size into bins of like mean colour. The
// bins are the leaves of a k-d tree and all as large, so even a colour that the painting lacks has
// many pieces to choose from.
type index struct {
	entries []entry // bin by bin
	centres []shade
}

// An entry is a piece, by its top left corner.
type entry struct {
	x, y int16
	mean shade
}

// newIndex samples the pieces within an area.
func newIndex(colours *integral, area image.Rectangle, side int) index {
	rng := random.New(0).At(side, 0)
	x := index{entries: make([]entry, binSize<<indexDepth)}
	for i := range x.entries {
		corner := area.Min.Add(image.Pt(rng.Below(area.Dx()-side+1), rng.Below(area.Dy()-side+1)))
		x.entries[i] = entry{int16(corner.X), int16(corner.Y), colours.mean(corner, side)}
	}
	x.split(x.entries, make([]entry, len(x.entries)))
	return x
}

// split halves the entries along the channel in which they vary most, until they are bins.
func (x *index) split(entries, spare []entry) {
	var centre shade
	widest, widestSpread, n := 0, -1, len(entries)
	for c := range centre {
		sum, squares := 0, 0
		for i := range entries {
			v := int(entries[i].mean[c])
			sum, squares = sum+v, squares+v*v
		}
		centre[c] = int16(sum / n)
		if spread := n*squares - sum*sum; spread > widestSpread {
			widest, widestSpread = c, spread
		}
	}
	if n == binSize {
		x.centres = append(x.centres, centre)
		return
	}
	var starts [256*lightnessUnits + 1]int32
	for i := range entries {
		starts[entries[i].mean[widest]+1]++
	}
	for v := 1; v < len(starts); v++ {
		starts[v] += starts[v-1]
	}
	for _, e := range entries {
		spare[starts[e.mean[widest]]] = e
		starts[e.mean[widest]]++
	}
	copy(entries, spare)
	x.split(entries[:n/2], spare)
	x.split(entries[n/2:], spare)
}

// draw appends random pieces from the two bins whose colours are nearest to a shade.
func (x *index) draw(pieces []image.Point, want shade, rng *random.Stream) []image.Point {
	const binBits = 8 // below the distance
	first, second := 1<<62, 1<<62
	for bin, centre := range x.centres {
		if d := centre.distance2(want)<<binBits | bin; d < second {
			first, second = min(first, d), max(first, d)
		}
	}
	for range fromIndex {
		e := x.entries[first&(1<<binBits-1)*binSize+rng.Below(binSize)]
		pieces = append(pieces, image.Pt(int(e.x), int(e.y)))
		first, second = second, first
	}
	return pieces
}
