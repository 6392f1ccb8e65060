package steer

import (
	"slices"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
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
	// MeanDistance is that between a patch and its match in the last round.
	MeanDistance float64
}

// PenaltyAfter returns the penalty that follows a round's tally, which is nil or has a [Usage].
// That of a zone stands still at 0.7 of an even share.
func PenaltyAfter(tally synth.Tally, s Source) Penalty {
	if tally == nil {
		return Penalty{byZone: make([]float64, s.exemplars()*zonesPerExemplar)}
	}
	u, cells := tally.(interface{ usage() Usage }).usage(), 0.0
	for _, n := range u.byZone {
		cells += float64(n)
	}
	even := cells / float64(s.exemplars()*zoneCount)
	next := Penalty{slices.Clone(u.penalty.byZone), float64(u.distance) / cells}
	for zone, n := range u.byZone {
		next.byZone[zone] = max(0, min(highestPenalty, next.byZone[zone]+float64(penaltyRate*exact.Log(float64(n)/even+0.3))))
	}
	return next
}

// A Usage counts the matches that a round chose under a penalty, by zone, and sums their distances.
type Usage struct {
	penalty  Penalty
	byZone   []int32
	distance int64
}

var _ = scheduler.Register[Usage]()

func (u Usage) usage() Usage { return u }

// Plus makes it a [synth.Tally].
func (u Usage) Plus(other synth.Tally) synth.Tally {
	more := other.(Usage)
	u.byZone, u.distance = slices.Clone(u.byZone), u.distance+more.distance
	for zone, n := range more.byZone {
		u.byZone[zone] += n
	}
	return u
}
