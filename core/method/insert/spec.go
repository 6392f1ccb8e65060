package insert

import "impasto/core/recipe"

// The tools' names.
const (
	placeTool     = "place"
	keepTool      = "keep"
	dropTool      = "drop"
	liftTool      = "lift"
	leaveTool     = "leave"
	shadowTool    = "shadow"
	labelTool     = "label"
	directionTool = "direction"
	partTool      = "part"
)

// The views' names.
const (
	cutoutView  = "cutout"
	liftedView  = "lifted"
	regionsView = "regions"
	fieldView   = "field"
)

var spec = recipe.Spec{
	Name:       "insert",
	Label:      "Insert",
	Summary:    "An object from your photo, painted into the painting as if it belonged there.",
	Purpose:    "Mix pictures",
	RoleLabels: map[recipe.Role]string{recipe.Photo: "Object"},
	Canvas:     recipe.Painting,
	Takes:      map[recipe.Role]int{recipe.Photo: 12, recipe.Mask: 1},
	Settings: []recipe.Setting{
		{
			Name: "colours", Label: "Colours", Kind: recipe.Number, Default: 0.25, Max: 1, Step: 0.05,
			Help: "From the painting's colours (0) to the object's (1).",
		},
		{
			Name: "blend", Label: "Blend in", Kind: recipe.Number, Default: 1, Max: 1, Step: 0.05,
			Help: "From the object with a layer of brushwork over it (0) to one made of the painting's own tones and strokes (1).",
		},
		{
			Name: "detail", Label: "Detail", Kind: recipe.Number, Default: 0.5, Max: 1, Step: 0.05,
			Help: "From loose, free brushwork (0) to every small shape of the object (1).",
		},
		{
			Name: "harmony", Label: "Match light", Kind: recipe.Number, Default: 0.5, Max: 1, Step: 0.05,
			Help: "How far the object takes on the light and the tint of the painting around it.",
		},
		{
			Name: "shade", Label: "Shadow depth", Kind: recipe.Number, Default: 0.5, Max: 1, Step: 0.05, Fine: true,
			Help: "How dark the shadows are.",
		},
		{
			Name: "turn", Label: "Turn strokes", Kind: recipe.Number, Default: 1, Max: 1, Step: 0.05, Fine: true,
			Help: "How far strokes turn to follow the object and your curves (u); use less for dots and hatching.",
		},
		{
			Name: "texture", Label: "Match texture", Kind: recipe.Number, Default: 1, Max: 4, Step: 0.1, Fine: true,
			Help: "How much a like texture counts in the choice of paint (α₁).",
		},
		{
			Name: "coherence", Label: "Coherence", Kind: recipe.Number, Default: 1, Max: 4, Step: 0.1, Fine: true,
			Help: "How much it counts that strokes stay whole (α₂).",
		},
		{
			Name: "feather", Label: "Soft edge", Kind: recipe.Number, Default: 1, Max: 4, Step: 0.1, Fine: true,
			Help: "How softly the object's outline meets the painting.",
		},
		{
			Name: "similar", Label: "Prefer a like region", Kind: recipe.Switch, Default: true, Fine: true,
			Help: "Prefer paint from the part of the painting that is most like the object.",
		},
	},
	Group: "Object",
	Tools: []recipe.Tool{
		{
			Name: placeTool, Label: "Place", Gesture: recipe.Place, On: recipe.OnResult, Grouping: recipe.CurrentGroup, Single: true,
			Hint: "Drag an object to move it, or its handles to scale and turn it.",
		},
		{
			Name: keepTool, Label: "Keep", Gesture: recipe.Brush, On: recipe.OnPhoto, View: cutoutView,
			Hint: "Scribble over what belongs to the object.",
		},
		{
			Name: dropTool, Label: "Drop", Gesture: recipe.Brush, On: recipe.OnPhoto, View: cutoutView,
			Hint: "Scribble over what is only background.",
		},
		{
			Name: liftTool, Label: "Lift", Gesture: recipe.Brush, On: recipe.OnResult, View: liftedView,
			Hint: "Scribble over a part of the painting, and objects can go behind it.",
		},
		{
			Name: leaveTool, Label: "Don't lift", Gesture: recipe.Brush, On: recipe.OnResult, View: liftedView,
			Hint: "Scribble over what was lifted by mistake.",
		},
		{
			Name: shadowTool, Label: "Shadow", Gesture: recipe.Arrow, On: recipe.OnResult, Grouping: recipe.CurrentGroup, Single: true,
			Hint: "Drag from where the object meets the ground to the tip of its shadow.",
		},
		{
			Name: labelTool, Label: "Paint from", Gesture: recipe.Click, On: recipe.OnPainting, Grouping: recipe.CurrentGroup, Single: true,
			View: regionsView, Hint: "Click a region of the painting, and the object is painted from it alone.",
		},
		{
			Name: directionTool, Label: "Direction", Gesture: recipe.Curve, On: recipe.OnResult, Grouping: recipe.CurrentGroup,
			View: fieldView, Hint: "Draw a curve over the object, and its strokes follow it.",
		},
		{
			Name: partTool, Label: "Part", Gesture: recipe.Lasso, On: recipe.OnResult, Grouping: recipe.CurrentGroup,
			View: fieldView, Hint: "Draw round a part of the object, and the curves inside steer that part alone.",
		},
	},
	Views: []recipe.View{
		{Name: regionsView, Label: "Regions"},
		{Name: fieldView, Label: "Stroke directions"},
	},
	Sweep: sweep(),
}

func sweep() (changes []recipe.Values) {
	for _, detail := range []float64{0.15, 0.5, 0.85} {
		for _, colours := range []float64{0, 0.5, 1} {
			changes = append(changes, recipe.Values{"colours": colours, "detail": detail})
		}
	}
	return changes
}
