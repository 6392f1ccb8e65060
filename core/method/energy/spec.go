package energy

import "impasto/core/recipe"

var spec = recipe.Spec{
	Name:    "energy",
	Label:   "Energy",
	Summary: "A soft blend that stays close to your photo while every small patch comes to resemble the painting.",
	Purpose: "Paint a photo",
	Canvas:  recipe.Photo,
	Limit:   800_000,
	Settings: []recipe.Setting{
		{
			Name: "alpha", Label: "Painting's pull (α)", Kind: recipe.Number, Default: 0.5, Max: 2, Step: 0.05,
			Help: "How much likeness to the painting counts beside likeness to the photo; 0 leaves the photo as it is.",
		},
		{
			Name: "patch", Label: "Patch size", Kind: recipe.Integer, Default: 3, Min: 3, Max: 7, Step: 2,
			Help: "The side of a patch in pixels; larger ones carry longer strokes and lose small shapes.",
		},
		{
			Name: "adaptive", Label: "Larger patches where flat", Kind: recipe.Switch, Default: false,
			Help: "Keeps the patch size where the photo is detailed, and widens it by up to 4 pixels where it is flat.",
		},
		{
			Name: "match-intensity", Label: "Match brightness", Kind: recipe.Switch, Default: false,
			Help: "First gives the photo the painting's range of light and dark, which helps a photo of low contrast.",
		},
		{
			Name: "levels", Label: "Pyramid levels", Kind: recipe.Integer, Default: 4, Min: 1, Max: 7, Step: 1, Fine: true,
			Help: "How many sizes the picture is solved at, each twice the one before; more carry larger forms of the painting.",
		},
	},
	Sweep: sweep(),
}

// sweep has the experiments of §4.1, without and with the intensity matching of §4.2.
func sweep() (changes []recipe.Values) {
	for _, matched := range []bool{false, true} {
		for _, patch := range []int{3, 5} {
			for _, alpha := range []float64{0.2, 0.5, 0.8} {
				changes = append(changes, recipe.Values{"patch": patch, "alpha": alpha, "match-intensity": matched})
			}
		}
	}
	return changes
}
