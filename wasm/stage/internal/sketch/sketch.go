// Package sketch lists what one frame of the stage shows, without drawing it.
package sketch

import (
	"image/color"
	"slices"

	"impasto/wasm/stage/internal/plane"
)

// A Sketch is drawn in the order of its fields, then its Inset on top.
type Sketch struct {
	Pictures []Picture
	Meshes   []Mesh
	// Washes are see-through as a whole, so they grow no darker where they cross.
	Washes []Line
	// Rims show only the edge of the area that they cover together.
	Rims  []Line
	Lines []Line
	Inset *Sketch
}

// A Picture is a part of a named picture, laid on a parallelogram.
type Picture struct {
	Name string
	// Corner, Across and Down are the whole picture's top left corner and its two sides.
	Corner, Across, Down plane.Vec
	// Part is in fractions of the picture's sides.
	Part plane.Rect
	// Checked shows a chequerboard through transparent pixels.
	Checked bool
	// Wraps says that each edge goes on at the opposite one, so that copies join without a line.
	Wraps bool
}

// A Mesh is many hairlines on a picture, in fractions of its sides.
type Mesh struct {
	Frame plane.Rect
	Paths [][]plane.Vec
	Bold  bool
}

// A Line is a path with round ends and joints. A path of one point is a disc.
type Line struct {
	Path   []plane.Vec
	Radius float64
	Colour color.NRGBA
}

// A light line on a dark one shows on any paint and in either theme.
var (
	White = color.NRGBA{R: 255, G: 255, B: 255, A: 255}
	Ink   = color.NRGBA{R: 28, G: 28, B: 30, A: 255}
	Shade = color.NRGBA{A: 130}
)

// Shows reports whether the named picture is part of the sketch.
func (s *Sketch) Shows(name string) bool {
	return s != nil && (slices.ContainsFunc(s.Pictures, func(p Picture) bool { return p.Name == name }) || s.Inset.Shows(name))
}

// Lay adds a part of the picture that fills frame.
func (s *Sketch) Lay(name string, frame, part plane.Rect) {
	size := frame.Size()
	s.Pictures = append(s.Pictures, Picture{
		Name: name, Corner: frame.Min, Across: plane.Vec{X: size.X}, Down: plane.Vec{Y: size.Y}, Part: part, Checked: true,
	})
}

// Stroke adds a plain line.
func (s *Sketch) Stroke(colour color.NRGBA, radius float64, path ...plane.Vec) {
	s.Lines = append(s.Lines, Line{path, radius, colour})
}

// Trace adds a line with a dark edge.
func (s *Sketch) Trace(colour color.NRGBA, radius float64, path ...plane.Vec) {
	s.Stroke(Shade, radius+1, path...)
	s.Stroke(colour, radius, path...)
}

// Outline traces a rectangle.
func (s *Sketch) Outline(colour color.NRGBA, radius float64, r plane.Rect) {
	s.Trace(colour, radius, plane.Closed(r.Corners())...)
}

// Knob adds a handle to drag.
func (s *Sketch) Knob(colour color.NRGBA, at plane.Vec) {
	s.Trace(White, 6, at)
	s.Stroke(colour, 3.5, at)
}
