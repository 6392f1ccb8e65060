package core

import (
	"maps"

	"impasto/core/internal/run/job"
	"impasto/core/recipe"
)

// version2 has the values that version 2 recipes were painted with where they left a setting out. A value here never
// changes. A setting that came later stands here with the value that gives the pixels of versions 1 and 2.
var version2 = map[string]recipe.Values{
	"paint": {
		"look": "painted", "strength": 1.0, "brush": 1.0, "detail": 0.5, "colours": 0.0, "turn": 0.5,
		"tones": 0.5, "medium": "auto", "relief": 0.4,
	},
	"analogy": {"filter": false, "evenness": 1.0, "fidelity": 1.0},
	"grow": {
		"width": 0.0, "height": 0.0, "extend": false, "seamless": false, "mirror": true, "evenness": 1.0,
	},
	"energy": {"alpha": 0.5, "patch": 3.0, "adaptive": false, "match-intensity": false, "levels": 4.0},
	"mingle": {"random": 0.05, "grey": false, "reverse": false, "source-weight": 1.0, "destination-weight": 2.0},
	"insert": {
		"colours": 0.25, "detail": 0.5, "harmony": 0.5, "shade": 0.5, "turn": 1.0, "texture": 1.0, "coherence": 1.0,
		"feather": 1.0, "similar": true, "blend": 1.0,
	},
	"patchwork": {
		"piece": 32.0, "levels": 4.0, "match": "colour", "adapt": 0.7, "epsilon": 3.0, "likeness": 1.0, "overlap": 1.0,
		"locality": 1.0, "evenness": 1.0, "variety": 1.0,
	},
	"strokes": {
		"brush": 1.0, "detail": 0.5, "colours": 0.0, "regions": 24.0, "outline": 1.0, "length": 6.0, "shading": 1.0,
		"relief": 0.5, "turn": true,
	},
}

// version1 has the values in which version 1 differs from version 2.
var version1 = map[string]recipe.Values{
	"paint":  {"look": "faithful"},
	"insert": {"colours": 0.7, "blend": 0.0},
}

func withFormerDefaults(methods []job.Method) []job.Method {
	for i, m := range methods {
		if second, ok := version2[m.Name]; ok {
			first := maps.Clone(second)
			maps.Copy(first, version1[m.Name])
			methods[i].Former = map[int]recipe.Values{1: first, 2: second}
		}
	}
	return methods
}

// Record returns a recipe as it is stored: see [recipe.Spec.Record]. One for a method that this release
// lacks keeps its settings.
func Record(r recipe.Recipe) recipe.Recipe {
	spec, _ := Describe(r.Method) // The zero Spec adds nothing.
	return spec.Record(r)
}
