package core_test

import (
	"maps"
	"testing"

	"impasto/core"
	"impasto/core/recipe"
)

func TestRecordMigratesEarlierVersions(t *testing.T) {
	spec, _ := core.Describe("paint")
	spec.Settings = []recipe.Setting{{Name: "look", Default: "later"}, {Name: "brush", Default: 2.0}, {Name: "new", Default: true}}
	given := recipe.Values{"detail": 0.25}
	for version, want := range map[int]recipe.Values{
		0: {"look": "later", "brush": 2.0, "new": true, "detail": 0.25},
		1: {"look": "faithful", "brush": 1.0, "new": true, "detail": 0.25, "strength": 1.0},
		2: {"look": "painted", "brush": 1.0, "new": true, "detail": 0.25, "strength": 1.0},
		3: {"look": "later", "brush": 2.0, "new": true, "detail": 0.25},
	} {
		got := spec.Record(recipe.Recipe{Version: version, Settings: given})
		maps.DeleteFunc(got.Settings, func(name string, _ any) bool { return want[name] == nil })
		if version <= recipe.Version && (got.Version != recipe.Version || !maps.Equal(got.Settings, want) || len(given) != 1) {
			t.Errorf("version %d becomes %+v", version, got)
		}
	}
	if got := core.Record(recipe.Recipe{Version: recipe.Version + 1, Method: "paint"}); got.Version == recipe.Version || got.Settings != nil {
		t.Errorf("a later version becomes %+v", got)
	}
}

// A setting without a former value would give stored work whatever default it has today.
func TestEverySettingHasAValidFormerValue(t *testing.T) {
	for _, spec := range core.Methods() {
		for version := 1; version < recipe.Version; version++ {
			r := recipe.Recipe{Settings: spec.Former[version]}
			for _, role := range spec.Needs() {
				r.Pictures = append(r.Pictures, recipe.Picture{Role: role})
			}
			if err := spec.Validate(r); err != nil {
				t.Error(err)
			}
			for _, setting := range spec.Settings {
				if r.Settings[setting.Name] == nil {
					t.Errorf("%s's %s has no value for version %d in versions.go", spec.Name, setting.Name, version)
				}
			}
		}
	}
}
