package steer

import (
	"image"
	"testing"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/synth"
)

// costsOf returns what each of some sites costs a cell.
func costsOf(p Preference, costs Costs, sites ...site) (all []int) {
	term := Term{costs: costs, sites: &siteMap{}, mismatch: [][]int32{{0, 0, 0}, {900, 0, 500}}, penalties: []int32{0}, even: 256}
	term.usage.byZone = make([]int32, 1)
	term.sites.sites = raster.NewPlane[site](image.Rect(0, 0, len(sites), 1))
	for i, s := range sites {
		s.usable = true
		term.sites.sites.Pix[i] = s
		all = append(all, term.cost(&p, synth.Position{X: uint16(i)}, false))
	}
	return all
}

func TestASiteOfAnotherLabelCostsItsMismatch(t *testing.T) {
	if got := costsOf(Preference{label: 1}, Costs{}, site{label: 0}, site{label: 1}, site{label: 2}); got[0] != 900 || got[1] != 0 || got[2] != 500 {
		t.Errorf("the costs are %v", got)
	}
}

func TestAnOutlierCostsOnlyWhereTheGoalIsPlain(t *testing.T) {
	plain, rough := costsOf(Preference{}, Costs{Outlier: 128}, site{}, site{excess: 100}), costsOf(Preference{rough: 50}, Costs{Outlier: 128}, site{excess: 100})
	if plain[0] != 0 || plain[1] != 50 || rough[0] != 0 {
		t.Errorf("the costs are %v for a plain goal, and %v for a rough one", plain, rough)
	}
}
