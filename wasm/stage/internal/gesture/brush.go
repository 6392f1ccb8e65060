package gesture

import (
	"impasto/core/recipe"
	"impasto/wasm/stage/internal/plane"
	"impasto/wasm/stage/internal/sketch"
)

// brushSlack is how far a stored stroke may stray from the hand's, in radii. More shortens links
// and shows corners.
const brushSlack = 0.1

// A brush lays a band of even width under the pointer.
type brush struct{}

func (brush) Begin(blank Figure, at plane.Vec) Drag {
	extend := trail(at)
	blank.Size = round(blank.Size)
	return func(to plane.Vec) (recipe.Mark, bool) {
		path := plane.Simplify(extend(to), max(0.75, brushSlack*blank.span()))
		return blank.Through(path...), !plane.Bounds(path).Grown(blank.span()).Within(blank.Frame).Empty()
	}
}

func (brush) Distance(f Figure, at plane.Vec) float64 {
	return max(0, plane.Distance(at, f.Path()...)-f.span())
}

func (brush) Handles(Figure) []Handle { return nil }

func (brush) Draw(f Figure, look Look, s *sketch.Sketch) {
	path := f.Path()
	if band := (sketch.Line{Path: path, Radius: f.span(), Colour: look.Colour}); look.Hollow {
		s.Rims = append(s.Rims, band)
	} else {
		s.Washes = append(s.Washes, band)
	}
	if look.Selected {
		s.Trace(sketch.White, 1, path...)
		s.Outline(sketch.White, 0.5, plane.Bounds(path).Grown(f.span()))
	}
	look.badge(s, path[0])
}
