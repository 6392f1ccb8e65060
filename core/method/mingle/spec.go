package mingle

import "impasto/core/recipe"

var spec = recipe.Spec{
	Name:    "mingle",
	Label:   "Mingle",
	Summary: "Two pictures woven into one: your photo's shapes in the painting's own pixels, different with every seed.",
	Purpose: "Mix pictures",
	Canvas:  recipe.Photo,
	// Shreds have a size in pixels, so a larger picture would be only a tinted photo.
	Limit: 2_000_000,
	Settings: []recipe.Setting{
		{
			Name: "random", Label: "Fresh starts", Kind: recipe.Number, Default: 0.05, Max: 1, Step: 0.01,
			Help: "The share of pixels that also try a random place in the painting; more gives smaller shreds and a clearer photo.",
		},
		{
			Name: "grey", Label: "Grey", Kind: recipe.Switch, Default: false,
			Help: "Works on both pictures in shades of grey, as the paper does.",
		},
		{
			Name: "reverse", Label: "Favour the painting", Kind: recipe.Switch, Default: false,
			Help: "Exchanges the two weights, so that by default the painting counts for more than the photo.",
		},
		{
			Name: "source-weight", Label: "Painting's weight", Kind: recipe.Integer, Default: 1, Max: 10, Step: 1, Fine: true,
			Help: "How much it counts that a pixel continues the four before it, which are the painting's already.",
		},
		{
			Name: "destination-weight", Label: "Photo's weight", Kind: recipe.Integer, Default: 2, Max: 10, Step: 1, Fine: true,
			Help: "How much it counts that a pixel and the four after it are like the photo's.",
		},
	},
	Reversible: true,
}
