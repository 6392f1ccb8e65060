package analogy

import "impasto/core/recipe"

// The tools' names.
const (
	labelTool  = "label"
	layoutTool = "layout"
)

// mostPairs counts the original's pair too.
const mostPairs = 8

var spec = recipe.Spec{
	Name:    "analogy",
	Label:   "Analogy",
	Summary: "As the painting is to its original, so your photo is painted.",
	Purpose: "Work by example",
	Canvas:  recipe.Photo,
	Takes:   map[recipe.Role]int{recipe.Original: 1, recipe.PaintingGuide: mostPairs - 1, recipe.PhotoGuide: mostPairs - 1, recipe.Key: mostKeys},
	RoleLabels: map[recipe.Role]string{
		recipe.Original: "Original", recipe.PaintingGuide: "Guide for painting", recipe.PhotoGuide: "Guide for photo",
	},
	Limit: 2048 * 2048,
	Settings: []recipe.Setting{
		{
			Name: "filter", Label: "Learn a filter", Kind: recipe.Switch, Default: false,
			Help: "The painting is its original through a filter, pixel for pixel; follow the photo's finest detail.",
		},
		{
			Name: "evenness", Label: "Evenness", Kind: recipe.Number, Default: 1, Max: 4, Step: 0.1,
			Help: "How evenly the painting is used; at 0 its smoothest parts repeat, and at 4 the guides give way.",
		},
		{
			Name: "fidelity", Label: "Follow guides", Kind: recipe.Number, Default: 1, Min: 0.1, Max: 10, Step: 0.1,
			Help: "Multiplies every guide's weight; less keeps larger pieces of the painting whole.",
		},
	},
	Group: "Label",
	Tools: []recipe.Tool{
		{
			Name: labelTool, Label: "Label", Gesture: recipe.Brush, On: recipe.OnPainting, Grouping: recipe.CurrentGroup,
			Hint: "Brush over each kind of thing in the painting, such as sky or rock, with a label of its own.",
		},
		{
			Name: layoutTool, Label: "Layout", Gesture: recipe.Brush, On: recipe.OnResult, Grouping: recipe.CurrentGroup, Live: true,
			Hint: "Draw a new picture in those labels, and it is filled from the painting.",
		},
	},
	Sweep: sweep(),
}

func sweep() (changes []recipe.Values) {
	for _, fidelity := range []float64{0.3, 1, 4} {
		for _, evenness := range []float64{0.2, 1, 3} {
			changes = append(changes, recipe.Values{"evenness": evenness, "fidelity": fidelity})
		}
	}
	return changes
}
