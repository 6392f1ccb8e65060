package recipe

import (
	"math"
	"strings"
	"testing"
)

func TestValidateNamesTheCause(t *testing.T) {
	spec := Spec{
		Name: "daub", Takes: map[Role]int{PhotoGuide: 1, PaintingGuide: 1},
		Settings: []Setting{{Name: "side", Kind: Integer, Min: 3, Max: 7, Step: 2}, {Name: "tone", Kind: Choice, Choices: []string{"warm", "cool"}}},
		Tools:    []Tool{{Name: "bend", Gesture: Curve, On: OnPainting}},
	}
	valid := func() Recipe {
		return Recipe{
			Settings: Values{"side": 5, "tone": "cool"}, Pictures: []Picture{{Role: Photo}, {Role: Painting}},
			Marks: []Mark{{Tool: "bend", Points: make([]Point, 4)}},
		}
	}
	if err := spec.Validate(valid()); err != nil {
		t.Fatal(err)
	}
	for want, spoil := range map[string]func(r *Recipe){
		"from a newer Impasto":               func(r *Recipe) { r.Version = Version + 1 },
		"size must be from 16":               func(r *Recipe) { r.Size = 3 },
		`no setting "sides"`:                 func(r *Recipe) { r.Settings["sides"] = 5 },
		`from 3 to 7 in steps of 2, not "4"`: func(r *Recipe) { r.Settings["side"] = 4 },
		`not "NaN"`:                          func(r *Recipe) { r.Settings["side"] = math.NaN() },
		"steps of 2, not null":               func(r *Recipe) { r.Settings["side"] = nil },
		"one of warm, cool":                  func(r *Recipe) { r.Settings["tone"] = true },
		"needs a photo and a painting":       func(r *Recipe) { r.Pictures = r.Pictures[:1] },
		"b.png: one photo too many":          func(r *Recipe) { r.Pictures[1] = Picture{Role: Photo, Name: "b.png"} },
		"takes no mask":                      func(r *Recipe) { r.Pictures[1].Role = Mask },
		"guides come in pairs":               func(r *Recipe) { r.Pictures = append(r.Pictures, Picture{Role: PhotoGuide}) },
		`mark 1: daub has no tool "x"`:       func(r *Recipe) { r.Marks[0].Tool = "x" },
		"from 4 to 4 points, not 0":          func(r *Recipe) { r.Marks[0].Points = nil },
		"far outside the picture":            func(r *Recipe) { r.Marks[0].Points[2].Y = 300 },
		"lies on painting 2":                 func(r *Recipe) { r.Marks[0].Picture = 1 },
	} {
		r := valid()
		spoil(&r)
		if err := spec.Validate(r); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want an error with %q, got %v", want, err)
		}
	}
}
