package patchwork

import "impasto/core/recipe"

// The names of the tools and the views.
const (
	pickTool     = "pick"
	dropTool     = "drop"
	quadtreeView = "quadtree"
	originsView  = "origins"
)

var spec = recipe.Spec{
	Name:    "patchwork",
	Label:   "Patchwork",
	Summary: "Your photo, rebuilt from whole pieces of the painting: large where it is plain, small at its edges.",
	Purpose: "Paint a photo",
	Canvas:  recipe.Photo,
	Limit:   6_000_000,
	Settings: []recipe.Setting{
		{
			Name: "piece", Label: "Largest piece", Kind: recipe.Integer, Default: 32, Min: 8, Max: 64, Step: 8,
			Help: "The spacing of the largest pieces, in pixels of the photo; one above 0.9 megapixels counts as that size.",
		},
		{
			Name: "levels", Label: "Piece sizes", Kind: recipe.Integer, Default: 4, Min: 1, Max: 5, Step: 1,
			Help: "How many sizes of piece there are, each half the one before.",
		},
		{
			Name: "match", Label: "Match by", Kind: recipe.Choice, Default: "colour", Choices: []string{"colour", "brightness"},
			Help: "Colour lays pieces as they are; brightness lays only their light and dark, and keeps the photo's colours.",
		},
		{
			Name: "adapt", Label: "Fit the palette", Kind: recipe.Number, Default: 0.7, Max: 1, Step: 0.05,
			Help: "How far the photo's colours move into the painting's range before pieces are chosen; 0 is the paper's.",
		},
		{
			Name: "epsilon", Label: "Reach of edges (ε)", Kind: recipe.Number, Default: 3, Max: 32, Step: 0.5, Fine: true,
			Help: "A square is split in four when an edge of the photo crosses it, or lies at most this many pixels from it on average.",
		},
		{
			Name: "likeness", Label: "Likeness weight", Kind: recipe.Number, Default: 1, Max: 4, Step: 0.1, Fine: true,
			Help: "How much it counts that a piece has the colour, or the brightness pattern, of its place in the photo.",
		},
		{
			Name: "overlap", Label: "Overlap weight", Kind: recipe.Number, Default: 1, Max: 4, Step: 0.1, Fine: true,
			Help: "How much it counts that a piece agrees with its neighbours where they overlap.",
		},
		{
			Name: "locality", Label: "Locality weight", Kind: recipe.Number, Default: 1, Max: 4, Step: 0.1, Fine: true,
			Help: "How much it counts that neighbours come from nearby places in the painting.",
		},
		{
			Name: "evenness", Label: "Evenness weight", Kind: recipe.Number, Default: 1, Max: 4, Step: 0.1, Fine: true,
			Help: "How much it counts that no edge of the painting runs through a large piece; 0 is the paper's.",
		},
		{
			Name: "variety", Label: "Variety weight", Kind: recipe.Number, Default: 1, Max: 4, Step: 0.1, Fine: true,
			Help: "How much it counts that a piece has not been used already; 0 is the paper's.",
		},
	},
	Group: "Seed",
	Tools: []recipe.Tool{
		{
			Name: pickTool, Label: "Pick seed", Gesture: recipe.Square, On: recipe.OnPainting, Grouping: recipe.NewGroup, Single: true,
			Hint: "Pick a square of the painting, then put it on the picture with Drop seed.",
		},
		{
			Name: dropTool, Label: "Drop seed", Gesture: recipe.Click, On: recipe.OnResult, Grouping: recipe.CurrentGroup,
			Hint: "Click each place where the picked square should lie. The patchwork grows out from there.",
		},
	},
	Views: []recipe.View{{Name: quadtreeView, Label: "Squares"}, {Name: originsView, Label: "Where pieces came from"}},
	Sweep: sweep(),
}

// sweep has the paper's comparisons at three sizes of piece.
func sweep() (changes []recipe.Values) {
	for _, levels := range []int{4, 3, 2} {
		changes = append(changes,
			recipe.Values{"levels": levels, "match": "colour", "locality": 1},
			recipe.Values{"levels": levels, "match": "colour", "locality": 0},
			recipe.Values{"levels": levels, "match": "brightness", "locality": 1})
	}
	return changes
}
