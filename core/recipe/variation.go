package recipe

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// sheetSeeds is how many seeds fill a sheet.
const sheetSeeds = 10

// A Variation is a recipe close to another, to be seen beside it.
type Variation struct {
	// Label says what differs, as in "seed 3" or "alpha 0.5, patch 7".
	Label string `json:"label"`
	// Recipe has the same pictures in the same order, though two may have changed roles.
	Recipe Recipe `json:"recipe"`
}

// Variations returns n variations of a recipe, or as many as fill a sheet if n is below 1. They go
// through the method's Sweep and then on to further seeds; a Reversible method gets each seed
// in both directions.
func (s Spec) Variations(r Recipe, n int) []Variation {
	round := s.round(r)
	if n < 1 {
		n = len(round)
		if len(s.Sweep) == 0 {
			n *= sheetSeeds
		}
	}
	all := make([]Variation, n)
	for i := range all {
		v := round[i%len(round)]
		if n < len(round) { // spread over the whole sweep
			v = round[(2*i+1)*len(round)/(2*n)]
		}
		v.Recipe.Seed += uint32(i / len(round))
		if len(s.Sweep) == 0 || n > len(round) {
			v.Label = strings.TrimSuffix(fmt.Sprintf("seed %d, %s", v.Recipe.Seed, v.Label), ", ")
		}
		all[i] = v
	}
	return all
}

// round lists the variations that share a seed.
func (s Spec) round(r Recipe) (round []Variation) {
	for _, change := range s.Sweep {
		v, words := r, []string{}
		v.Settings = Values{}
		maps.Copy(v.Settings, r.Settings)
		maps.Copy(v.Settings, change)
		for _, name := range slices.Sorted(maps.Keys(change)) {
			words = append(words, fmt.Sprint(name, " ", change[name]))
		}
		round = append(round, Variation{strings.Join(words, ", "), v})
	}
	if round != nil {
		return round
	}
	if !s.Reversible {
		return []Variation{{"", r}}
	}
	swapped := r
	swapped.Pictures = slices.Clone(r.Pictures)
	for i, p := range r.Pictures {
		if role, ok := map[Role]Role{Photo: Painting, Painting: Photo}[p.Role]; ok {
			swapped.Pictures[i].Role = role
		}
	}
	return []Variation{{"", r}, {"swapped", swapped}}
}
