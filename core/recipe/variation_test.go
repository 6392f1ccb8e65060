package recipe

import (
	"strings"
	"testing"
)

func TestVariations(t *testing.T) {
	r := Recipe{Seed: 5, Settings: Values{"kept": true}, Pictures: []Picture{{Role: Photo}, {Role: Painting}}}
	sweep := Spec{Sweep: []Values{{"a": 1, "b": 0.5}, {"a": 2}, {"a": 3}}}
	for _, c := range []struct {
		spec Spec
		n    int
		want string
	}{
		{Spec{}, 2, "seed 5; seed 6"},
		{Spec{Reversible: true}, 3, "seed 5; seed 5, swapped; seed 6"},
		{sweep, 0, "a 1, b 0.5; a 2; a 3"},
		{sweep, 2, "a 1, b 0.5; a 3"},
		{sweep, 4, "seed 5, a 1, b 0.5; seed 5, a 2; seed 5, a 3; seed 6, a 1, b 0.5"},
	} {
		var labels []string
		for _, v := range c.spec.Variations(r, c.n) {
			labels = append(labels, v.Label)
			swapped := v.Recipe.Pictures[0].Role == Painting && v.Recipe.Pictures[1].Role == Photo
			if !v.Recipe.Settings.Switch("kept") || swapped != strings.HasSuffix(v.Label, "swapped") {
				t.Errorf("%s has the recipe %v", v.Label, v.Recipe)
			}
		}
		if got := strings.Join(labels, "; "); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
	if len(r.Settings) != 1 || r.Pictures[0].Role != Photo {
		t.Errorf("the recipe itself changed to %v", r)
	}
	if n := len(Spec{Reversible: true}.Variations(r, 0)); n != 20 {
		t.Errorf("ten seeds in both directions make %d variations", n)
	}
}
