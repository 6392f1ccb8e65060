package plane

// A Rect is an upright rectangle.
type Rect struct {
	Min Vec `json:"min"`
	Max Vec `json:"max"`
}

// Whole is all of a picture, in fractions of its sides.
var Whole = Rect{Max: Vec{1, 1}}

// Around returns the rectangle with the given centre and size.
func Around(centre, size Vec) Rect {
	return Rect{centre.Sub(size.Times(0.5)), centre.Add(size.Times(0.5))}
}

// Bounds returns the least rectangle that holds a path of one or more points.
func Bounds(path []Vec) Rect {
	r := Rect{path[0], path[0]}
	for _, p := range path {
		r = Rect{Vec{min(r.Min.X, p.X), min(r.Min.Y, p.Y)}, Vec{max(r.Max.X, p.X), max(r.Max.Y, p.Y)}}
	}
	return r
}

// Size returns r's width and height.
func (r Rect) Size() Vec { return r.Max.Sub(r.Min) }

// Short returns r's shorter side.
func (r Rect) Short() float64 { return min(r.Size().X, r.Size().Y) }

// Empty reports whether r has no area.
func (r Rect) Empty() bool { return r.Short() <= 0 }

// Centre returns r's middle.
func (r Rect) Centre() Vec { return r.Min.Toward(r.Max, 0.5) }

// At returns the place at the given fractions of r's sides.
func (r Rect) At(fraction Vec) Vec {
	return r.Min.Add(Vec{fraction.X * r.Size().X, fraction.Y * r.Size().Y})
}

// Fraction is the inverse of At.
func (r Rect) Fraction(p Vec) Vec {
	return Vec{(p.X - r.Min.X) / r.Size().X, (p.Y - r.Min.Y) / r.Size().Y}
}

// Nearest returns the place in r that is nearest to p.
func (r Rect) Nearest(p Vec) Vec {
	return Vec{Clamp(p.X, r.Min.X, r.Max.X), Clamp(p.Y, r.Min.Y, r.Max.Y)}
}

// Holds reports whether p lies in r or on its edge.
func (r Rect) Holds(p Vec) bool { return r.Nearest(p) == p }

// Grown returns r with every side moved outward.
func (r Rect) Grown(by float64) Rect { return Rect{r.Min.Sub(Vec{by, by}), r.Max.Add(Vec{by, by})} }

// Within returns the part of r that lies in s.
func (r Rect) Within(s Rect) Rect { return Rect{s.Nearest(r.Min), s.Nearest(r.Max)} }

// Fit returns the largest rectangle of the given shape that is centred in r.
func (r Rect) Fit(shape Vec) Rect {
	return Around(r.Centre(), shape.Times(min(r.Size().X/shape.X, r.Size().Y/shape.Y)))
}

// Corners returns r's corners, clockwise from the top left.
func (r Rect) Corners() []Vec { return []Vec{r.Min, {r.Max.X, r.Min.Y}, r.Max, {r.Min.X, r.Max.Y}} }
