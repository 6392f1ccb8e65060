package paint

import (
	"slices"

	"impasto/core/internal/exact"
)

// Prices and fees are in multiples of the mean distance between a patch and its match.
const (
	// inflation is how fast an overused zone's price rises. More spreads the matches over the whole
	// painting, which brings out its full range and also its stray objects.
	inflation    = 0.3
	highestPrice = 5.0
	// turnedFee favours strokes as the painter laid them, where turning gains little.
	turnedFee = 0.15
	// askewFee is for strokes straight across the photo's clearest lines, at the default turn.
	askewFee = 1.0
)

// A market prices the zones of the paintings by demand, so that no part is used over and over.
type market struct {
	prices []float64 // by zone
	// unit is the mean distance in the last pass.
	unit float64
}

func newMarket(paintings int) market {
	return market{prices: make([]float64, paintings*zonesPerPainting)}
}

// sales count the matches that a pass chose, by zone, and sum their distances.
type sales struct {
	byZone   []int32
	distance int64
}

func newSales(m market) sales { return sales{byZone: make([]int32, len(m.prices))} }

func (s *sales) add(more sales) {
	for zone, n := range more.byZone {
		s.byZone[zone] += n
	}
	s.distance += more.distance
}

// after returns the market after a pass's sales. A zone's price stands still at 0.7 of a fair share.
func (m market) after(s sales) market {
	cells := 0.0
	for _, n := range s.byZone {
		cells += float64(n)
	}
	fair := cells / float64(len(m.prices)/zonesPerPainting*zoneCount)
	next := market{slices.Clone(m.prices), float64(s.distance) / cells}
	for zone, n := range s.byZone {
		next.prices[zone] = max(0, min(highestPrice, m.prices[zone]+float64(inflation*exact.Log(float64(n)/fair+0.3))))
	}
	return next
}

// A tariff is what the search adds to a candidate's distance, in the distance's units.
type tariff struct {
	prices []int32 // by zone
	turned int     // for a site on a turned sheet
	askew  int     // for strokes straight across a wish of full firmness
}

func (m market) tariff(level int) tariff {
	t := tariff{prices: make([]int32, len(m.prices)), turned: int(turnedFee * m.unit), askew: int(askewFee * m.unit)}
	if level > 0 { // On the finest level a move for the price's sake would show as a blot.
		for zone, price := range m.prices {
			t.prices[zone] = int32(price * m.unit)
		}
	}
	return t
}

func in256ths(share float64) int { return int(256 * share) }
