package recipe

// A Point is a place in a picture, in fractions of its width and height from the top left corner.
type Point struct {
	X float64 `json:"x"`
	Y float64 `json:"y"`
}

// A Mark is one use of a tool. It is relative to its picture, so it holds at any size.
type Mark struct {
	// Tool is the name of one of the method's tools.
	Tool string `json:"tool"`
	// Group ties marks together, such as an object and its shadow. Groups count from 1.
	Group int `json:"group,omitempty"`
	// Picture is which of the recipe's photos or paintings the mark lies on, counting from 0.
	Picture int `json:"picture,omitempty"`
	// Points mean what the tool's [Gesture] says. They may lie outside the picture.
	Points []Point `json:"points"`
	// Size is a fraction of the picture's short side: a Brush's or a Circle's radius, a Square's
	// side, or the long side of the object in a Place.
	Size float64 `json:"size,omitempty"`
	// Angle turns a placed object clockwise, in degrees, after Flip has mirrored it left to right.
	Angle float64 `json:"angle,omitempty"`
	Flip  bool    `json:"flip,omitempty"`
	// Layer orders placed objects, lowest first. Below zero an object is behind the parts lifted
	// from the painting.
	Layer int `json:"layer,omitempty"`
}

// A Gesture is how a tool is drawn with, and so what its marks' points mean.
type Gesture string

// The gestures.
const (
	Brush  Gesture = "brush"  // a path of one or more points, with a radius
	Click  Gesture = "click"  // one point
	Curve  Gesture = "curve"  // the four control points of a cubic Bézier curve
	Lasso  Gesture = "lasso"  // the corners of a closed polygon
	Square Gesture = "square" // the centre of a square
	Circle Gesture = "circle" // the centre of a circle
	Place  Gesture = "place"  // the centre of an object, with its size, angle, flip and layer
	Arrow  Gesture = "arrow"  // a tail and a tip, or a tip alone where the method has its own tail
)

// A Surface is the picture that a tool draws on.
type Surface string

// The surfaces.
const (
	OnResult   Surface = "result"
	OnPhoto    Surface = "photo"
	OnPainting Surface = "painting"
)

// A Grouping says which group a tool's new marks belong to. The zero value is none.
type Grouping string

// The groupings.
const (
	NewGroup     Grouping = "new"     // each mark starts a group and makes it the current one
	CurrentGroup Grouping = "current" // marks join the group that the user has chosen
)

// A Tool is a method's one declaration of a kind of mark. The toolbar, the stage and validation
// derive from it.
type Tool struct {
	// Name is a mark's Tool. Label and Hint are for people.
	Name     string   `json:"name"`
	Label    string   `json:"label"`
	Hint     string   `json:"hint"`
	Gesture  Gesture  `json:"gesture"`
	On       Surface  `json:"on"`
	Grouping Grouping `json:"grouping,omitempty"`
	// Single makes a new mark replace the group's earlier one.
	Single bool `json:"single,omitempty"`
	// Live says that the result follows while a mark is being drawn, and not only once it is whole.
	Live bool `json:"live,omitempty"`
	// View names the overlay to show while the tool is in hand.
	View string `json:"view,omitempty"`
	// Look, unless it is empty, is the one value of the method's setting "look" that reads the tool's marks.
	Look string `json:"look,omitempty"`
	// IgnoredBy, unless it is empty, is a value of that setting that doesn't read them.
	IgnoredBy string `json:"ignoredBy,omitempty"`
}

// points returns the least and the most points that a mark of the gesture has.
func (g Gesture) points() (least, most int) {
	switch g {
	case Brush:
		return 1, maxPoints
	case Lasso:
		return 3, maxPoints
	case Curve:
		return 4, 4
	case Arrow:
		return 1, 2
	default:
		return 1, 1
	}
}
