package paint

import (
	"impasto/core/method/paint/internal/label"
	"impasto/core/method/paint/internal/look"
	"impasto/core/recipe"
)

var spec = recipe.Spec{
	Name:    "paint",
	Label:   "Paint",
	Summary: "Your photo, repainted with the painting's own brushwork and colours.",
	Purpose: "Paint a photo",
	Canvas:  recipe.Photo,
	Takes:   map[recipe.Role]int{recipe.Painting: 6, recipe.Mask: 1, recipe.PaintingGuide: label.MostGuides, recipe.PhotoGuide: label.MostGuides},
	Settings: []recipe.Setting{
		{
			Name: "look", Label: "Look", Kind: recipe.Choice, Default: "brushed", Choices: []string{"brushed", "painted", "faithful"},
			Help: "Brushed paints the subject in curved strokes; painted is all patches of the painting; faithful keeps the photo's every shape.",
		},
		{
			Name: "strength", Label: "Strength", Kind: recipe.Number, Default: 1, Max: 1, Step: 0.05,
			Help: "How much paint covers the photo; 0 leaves the photo as it is.",
		},
		{
			Name: "brush", Label: "Brush size", Kind: recipe.Number, Default: 1, Min: 0.4, Max: 2.5, Step: 0.05,
			Help: "The size of the strokes; at 1 they stand to the photo as they do to the painting.",
		},
		{
			Name: "detail", Label: "Detail", Kind: recipe.Number, Default: 0.5, Max: 1, Step: 0.05,
			Help: "From loose, free brushwork (0) to every small shape of the photo (1).",
		},
		{
			Name: "colours", Label: "Colours", Kind: recipe.Number, Default: 0, Max: 1, Step: 0.05,
			Help: "From the painting's colours (0) to the photo's (1).",
		},
		{
			Name: "tones", Label: "Tones", Kind: recipe.Number, Default: 0.5, Max: 1, Step: 0.05, Fine: true, Look: "brushed",
			Help: "From the painting's light and dark (0) to the photo's (1).",
		},
		{
			Name: "medium", Label: "Medium", Kind: recipe.Choice, Default: "auto", Choices: []string{"auto", "paint", "wash", "drawing"}, Fine: true, Look: "brushed",
			Help: "Opaque paint, a transparent wash, or a drawing on bare paper; auto takes the painting's own.",
		},
		{
			Name: "relief", Label: "Relief", Kind: recipe.Number, Default: 0.4, Max: 1, Step: 0.05, Fine: true, Look: "brushed",
			Help: "How strongly a lamp shows the thickness of the paint; washes and drawings stay flat.",
		},
		{
			Name: "turn", Label: "Turn strokes", Kind: recipe.Number, Default: 0.5, Max: 1, Step: 0.05, Fine: true,
			Help: "How firmly strokes follow the photo's forms; at 0 they lie as in the painting.",
		},
	},
	Group: "Pair",
	Tools: []recipe.Tool{
		{
			Name: look.Keep, Label: "Keep photo", Gesture: recipe.Brush, On: recipe.OnResult,
			Hint: "Brush where the photo should stay as it is.",
		},
		{
			Name: look.Detail, Label: "More detail", Gesture: recipe.Brush, On: recipe.OnResult,
			Hint: "Brush over eyes, lettering or anything else that needs finer work.",
		},
		{
			Name: look.Bolder, Label: "Bolder", Gesture: recipe.Brush, On: recipe.OnResult,
			Hint: "Brush where the strokes should be looser and bolder.",
		},
		{
			Name: look.Again, Label: "Try again", Gesture: recipe.Brush, On: recipe.OnResult,
			Hint: "Brush over a part to have it painted anew.",
		},
		{
			Name: look.Direction, Label: "Direction", Gesture: recipe.Curve, On: recipe.OnResult,
			Hint: "Draw a curve, and the brushwork near it flows along it.",
		},
		{
			Name: look.PairPainting, Label: "Pair from", Gesture: recipe.Brush, On: recipe.OnPainting, Grouping: recipe.CurrentGroup,
			Hint: "Mark an area of the painting, such as its sky, then its partner with Pair to.",
		},
		{
			Name: look.PairPhoto, Label: "Pair to", Gesture: recipe.Brush, On: recipe.OnResult, Grouping: recipe.CurrentGroup,
			Hint: "Mark the area that draws only from the painting's area of the same colour.",
		},
		{
			Name: look.Avoid, Label: "Avoid", Gesture: recipe.Brush, On: recipe.OnPainting,
			Hint: "Brush over a signature or a frame, and it is never used.",
		},
		{
			Name: look.Face, Label: "Faces", Gesture: recipe.Circle, On: recipe.OnPhoto, IgnoredBy: "faithful",
			Hint: "Circles mark the faces, from brow to chin. Drag from the nose outward to add one.",
		},
	},
	Sweep: sweep(),
}

func sweep() (changes []recipe.Values) {
	for _, detail := range []float64{0.15, 0.5, 0.85} {
		for _, brush := range []float64{0.6, 1, 1.6} {
			changes = append(changes, recipe.Values{"brush": brush, "detail": detail})
		}
	}
	return changes
}
