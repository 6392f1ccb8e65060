package synth

import (
	"slices"

	"impasto/core/internal/numeric/exact"
)

// These are in multiples of the mean distance between a patch and its match.
const (
	// penaltyRate is how fast an overused zone's penalty rises. More spreads the matches over the whole
	// source, which brings out its full range and also its stray objects.
	penaltyRate    = 0.3
	highestPenalty = 5.0
)

// A Penalty makes each zone of the source dearer the more it has been used, so that no part is used
// over and over.
type Penalty struct {
	byZone []float64
	// unit is the mean distance in the last round.
	unit      float64
	shortfall shortfall
}

func newPenalty(s Source) Penalty {
	return Penalty{byZone: make([]float64, len(s.shared.Value().exemplars)*zonesPerExemplar)}
}

// usage counts the matches that a round chose, by zone, and sums their distances.
type usage struct {
	byZone    []int32
	distance  int64
	shortfall shortfall
}

func newUsage(c costs) usage { return usage{byZone: make([]int32, len(c.reuse))} }

func (u *usage) add(more usage) {
	for zone, n := range more.byZone {
		u.byZone[zone] += n
	}
	u.distance += more.distance
	u.shortfall = shortfall{u.shortfall.errors + more.shortfall.errors, u.shortfall.contrast + more.shortfall.contrast}
}

// after returns the penalty after a round. That of a zone stands still at 0.7 of an even share.
func (p Penalty) after(u usage) Penalty {
	cells := 0.0
	for _, n := range u.byZone {
		cells += float64(n)
	}
	even := cells / float64(len(p.byZone)/zonesPerExemplar*zoneCount)
	next := Penalty{slices.Clone(p.byZone), float64(u.distance) / cells, u.shortfall}
	for zone, n := range u.byZone {
		next.byZone[zone] = max(0, min(highestPenalty, p.byZone[zone]+float64(penaltyRate*exact.Log(float64(n)/even+0.3))))
	}
	return next
}
