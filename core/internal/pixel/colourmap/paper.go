package colourmap

import (
	"slices"

	"impasto/core/internal/numeric/exact"
)

const (
	// Bare paper is lighter than paperTone, and within paperGrain levels of one colour.
	paperTone  = 200
	paperGrain = 14
	// It counts from where bareFrom of a painting is bare, and fully by bareBy.
	bareFrom, bareBy = 0.12, 0.3
	// Colours within bleachBy levels of it become paper, and the effect fades out by bleachFrom. More leaves
	// more of the sheet bare, and loses pale shapes.
	bleachFrom = 110.0
	bleachBy   = 35.0
)

// paperOf returns the colour of the paper among a painting's colours, and from 0 to 1 how clearly there is any.
func paperOf(colours []Colour) (paper Colour, bare float64) {
	sorted := slices.Clone(colours)
	slices.SortStableFunc(sorted, func(a, b Colour) int { return int(a.Tone()) - int(b.Tone()) })
	paper, near := sorted[int((1-bareFrom/2)*float64(len(sorted)))], 0.0
	if paper.Tone() < paperTone*luminance.along(&Colour{1, 1, 1}) {
		return paper, 0
	}
	for _, c := range colours {
		if c.Distance(paper) < paperGrain {
			near++
		}
	}
	return paper, exact.Ramp(near/float64(len(colours)), bareFrom, bareBy)
}

// bleach turns the nodes that are nearly a painting's paper into that paper. Otherwise a sky would be a faint grey
// all over, where the artist would have left the sheet alone.
func bleach(nodes, painting []Colour, amount float64) {
	paper, bare := paperOf(painting)
	for i := 0; i < len(nodes) && bare > 0; i++ {
		nodes[i] = nodes[i].Toward(paper, amount*bare*exact.Ramp(nodes[i].Distance(paper), bleachFrom, bleachBy))
	}
}
