package patchwork

import (
	"slices"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/numeric/random"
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
	centres []meanColour
}

// An entry is a piece with its colour.
type entry struct {
	piece piece
	mean  meanColour
}

// newIndex samples the pieces of one side.
func newIndex(s source, side int) *index {
	const n = binSize << indexDepth
	rng, pieces := random.New(0).At(side, 0), make([]piece, n)
	for i := range pieces {
		pieces[i] = kernel.SiteAt(rng.Below(s.area.Dx()-side+1), rng.Below(s.area.Dy()-side+1))
	}
	x := &index{entries: make([]entry, n)}
	for i, mean := range meansOf(s.lab, s.area.Min, pieces, side) {
		x.entries[i] = entry{pieces[i], mean}
	}
	x.split(x.entries, make([]entry, n), -1)
	return x
}

// split halves the entries along the channel in which they vary most, until they are bins. They are
// in the order of one channel already, unless that is -1.
func (x *index) split(entries, spare []entry, ordered int) {
	var l, a, b, ll, aa, bb int
	for i := range entries {
		m := &entries[i].mean
		p, q, r := int(m[0]), int(m[1]), int(m[2])
		l, a, b, ll, aa, bb = l+p, a+q, b+r, ll+p*p, aa+q*q, bb+r*r
	}
	n := len(entries)
	if n == binSize {
		x.centres = append(x.centres, meanColour{int16(l / n), int16(a / n), int16(b / n)})
		return
	}
	spreads := []int{n*ll - l*l, n*aa - a*a, n*bb - b*b}
	widest := slices.Index(spreads, slices.Max(spreads))
	if widest != ordered {
		sortBy(entries, spare, widest)
	}
	x.split(entries[:n/2], spare, widest)
	x.split(entries[n/2:], spare, widest)
}

// sortBy is a counting sort, so equal entries keep their order.
func sortBy(entries, spare []entry, channel int) {
	var starts [256*lightnessUnits + 1]int16
	for i := range entries {
		starts[entries[i].mean[channel]]++
	}
	for v, before := 0, int16(0); int(before) < len(entries); v++ {
		starts[v], before = before, before+starts[v]
	}
	for i := range entries {
		start := &starts[entries[i].mean[channel]]
		spare[*start] = entries[i]
		*start++
	}
	copy(entries, spare)
}

// draw fills in random pieces and their colours, from the two bins that are nearest to a colour in turn.
func (x *index) draw(pieces []piece, means []meanColour, want meanColour, rng *random.Stream) {
	first, second := kernel.NearestTwo(x.centres, want)
	for i := range pieces {
		e := &x.entries[first*binSize+rng.Below(binSize)]
		pieces[i], means[i], first, second = e.piece, e.mean, second, first
	}
}
