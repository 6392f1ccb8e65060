package core_test

import (
	"maps"
	"testing"

	"impasto/core"
	"impasto/core/recipe"
)

func TestRecordMigratesVersion1(t *testing.T) {
	spec, _ := core.Describe("paint")
	spec.Settings = []recipe.Setting{{Name: "look", Default: "later"}, {Name: "brush", Default: 2.0}, {Name: "new", Default: true}}
	given := recipe.Values{"detail": 0.25}
	for version, want := range map[int]recipe.Values{
		0: {"look": "later", "brush": 2.0, "new": true, "detail": 0.25},
		1: {"look": "faithful", "brush": 1.0, "new": true, "detail": 0.25, "strength": 1.0, "colours": 0.0, "turn": 0.5},
		2: {"look": "later", "brush": 2.0, "new": true, "detail": 0.25},
	} {
		got := spec.Record(recipe.Recipe{Version: version, Settings: given})
		if got.Version != recipe.Version || !maps.Equal(got.Settings, want) || len(given) != 1 {
			t.Errorf("version %d becomes %+v", version, got)
		}
	}
	if got := core.Record(recipe.Recipe{Version: recipe.Version + 1, Method: "paint"}); got.Version == recipe.Version || got.Settings != nil {
		t.Errorf("a later version becomes %+v", got)
	}
}

func TestFormerDefaultsAreStillValid(t *testing.T) {
	for _, spec := range core.Methods() {
		for _, values := range spec.Former {
			r := recipe.Recipe{Settings: values, Pictures: []recipe.Picture{{Role: recipe.Photo}, {Role: recipe.Painting}}}
			if err := spec.Validate(r); err != nil {
				t.Error(err)
			}
		}
	}
}
