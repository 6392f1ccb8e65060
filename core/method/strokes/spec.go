package strokes

import "impasto/core/recipe"

// The tools' names.
const (
	textureTool  = "texture"
	outlineTool  = "outline"
	fillTool     = "fill"
	contourTool  = "contour"
	strokeTool   = "stroke"
	mergeTool    = "merge"
	splitTool    = "split"
	recolourTool = "recolour"
)

// The views' names.
const (
	regionsView = "regions"
	strokesView = "strokes"
)

var spec = recipe.Spec{
	Name:    "strokes",
	Label:   "Strokes",
	Summary: "Your photo, painted stroke by stroke with the painting as the palette.",
	Purpose: "Paint a photo",
	Canvas:  recipe.Photo,
	Takes:   map[recipe.Role]int{recipe.Painting: 6},
	Settings: []recipe.Setting{
		{
			Name: "brush", Label: "Brush size", Kind: recipe.Number, Default: 1, Min: 0.6, Max: 2.5, Step: 0.05,
			Help: "The size of the strokes; at 1 the widest are a thirtieth of the picture across.",
		},
		{
			Name: "detail", Label: "Detail", Kind: recipe.Number, Default: 0.5, Max: 1, Step: 0.05,
			Help: "From wide strokes alone (0) to layers of finer ones wherever the photo has more to show (1).",
		},
		{
			Name: "colours", Label: "Colours", Kind: recipe.Number, Default: 0, Max: 1, Step: 0.05,
			Help: "From the painting's colours (0) to the photo's (1).",
		},
		{
			Name: "regions", Label: "Regions", Kind: recipe.Integer, Default: 24, Min: 1, Max: 200, Step: 1,
			Help: "How many regions the photo is divided into. Strokes stop at a region's edge.",
		},
		{
			Name: "outline", Label: "Outline width", Kind: recipe.Number, Default: 1, Max: 3, Step: 0.1, Fine: true,
			Help: "The width of the strokes along contours; 0 leaves them out.",
		},
		{
			Name: "length", Label: "Stroke length", Kind: recipe.Number, Default: 6, Min: 2, Max: 40, Step: 1, Fine: true,
			Help: "How far a stroke may run, in its own widths.",
		},
		{
			Name: "shading", Label: "Shading", Kind: recipe.Number, Default: 1, Max: 1, Step: 0.05, Fine: true,
			Help: "How far each stroke is mixed to the tone beneath it; at 0 it keeps its swatch's colour.",
		},
		{
			Name: "relief", Label: "Relief", Kind: recipe.Number, Default: 0.5, Max: 1, Step: 0.05, Fine: true,
			Help: "How thick the paint looks: light and shade on each stroke's ridges.",
		},
		{
			Name: "turn", Label: "Turn swatches", Kind: recipe.Switch, Default: true, Fine: true,
			Help: "Turn the brushwork to follow each stroke; when off, it lies as in the painting.",
		},
	},
	Group: "Swatch",
	Tools: []recipe.Tool{
		{
			Name: textureTool, Label: "Pick texture", Gesture: recipe.Lasso, On: recipe.OnPainting, Grouping: recipe.NewGroup,
			Hint: "Draw around some brushwork in a painting to make a swatch of it.",
		},
		{
			Name: outlineTool, Label: "Pick outline", Gesture: recipe.Brush, On: recipe.OnPainting, Grouping: recipe.NewGroup,
			Hint: "Draw along a line in a painting to make a swatch of it.",
		},
		{
			Name: fillTool, Label: "Paint region", Gesture: recipe.Click, On: recipe.OnResult, Grouping: recipe.CurrentGroup,
			View: regionsView, Hint: "Click a region to paint it with the chosen swatch.",
		},
		{
			Name: contourTool, Label: "Paint contour", Gesture: recipe.Click, On: recipe.OnResult, Grouping: recipe.CurrentGroup,
			View: regionsView, Hint: "Click on a contour, or inside a region for all of its own, to draw it with the chosen swatch.",
		},
		{
			Name: strokeTool, Label: "Own stroke", Gesture: recipe.Brush, On: recipe.OnResult, Grouping: recipe.CurrentGroup,
			Hint: "Draw a stroke of your own with the chosen swatch.",
		},
		{
			Name: mergeTool, Label: "Merge", Gesture: recipe.Brush, On: recipe.OnResult,
			View: regionsView, Hint: "Drag from one region into others to make them one.",
		},
		{
			Name: splitTool, Label: "Split", Gesture: recipe.Brush, On: recipe.OnResult,
			View: regionsView, Hint: "Draw a line across a region, or a loop inside it, to divide it.",
		},
		{
			Name: recolourTool, Label: "Photo's colours", Gesture: recipe.Click, On: recipe.OnResult,
			View: regionsView, Hint: "Click a region to give it the photo's colours; click again to take them back.",
		},
	},
	Views: []recipe.View{{Name: regionsView, Label: "Regions"}, {Name: strokesView, Label: "Empty strokes"}},
	Sweep: sweep(),
}

func sweep() (changes []recipe.Values) {
	for _, detail := range []float64{0.2, 0.5, 0.9} {
		for _, brush := range []float64{0.7, 1, 1.6} {
			changes = append(changes, recipe.Values{"brush": brush, "detail": detail})
		}
	}
	return changes
}
