// Package stencil turns marks into pixels: their points into places, and brushes and lassos into
// coverage, for any area of a picture of any size.
package stencil

import (
	"image"
	"math"
	"slices"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/raster"
	"impasto/core/recipe"
)

// A Stencil holds, from 0 to 255, how far marks cover each pixel of an area. Any area equals that
// part of the whole picture's stencil.
type Stencil struct {
	raster.Plane[uint8]
	// Size is the whole picture's.
	Size image.Point
	// Soft is the width of the fade across a mark's edge, as a fraction of the picture's short side.
	// The fade is never under a pixel.
	Soft float64
}

// New returns an empty stencil with hard edges for an area of a picture of the given size.
func New(size image.Point, area image.Rectangle) *Stencil {
	return &Stencil{Plane: raster.NewPlane[uint8](area), Size: size}
}

// thinnest is the least radius of a brush in pixels. It leaves no gap along a slanting path.
const thinnest = 0.75

// Brush covers the paths of brush marks.
func (s *Stencil) Brush(marks ...recipe.Mark) {
	for _, mark := range marks {
		path, radius := Path(mark, s.Size), max(thinnest, float64(mark.Size*shortSide(s.Size)))
		for i, end := range path {
			s.near(path[max(0, i-1)], end, radius+float64(s.fade()/2), func(cover *uint8, distance float64) {
				*cover = max(*cover, s.level(radius-distance))
			})
		}
	}
}

// Lasso covers the insides of lasso marks, by the even-odd rule.
func (s *Stencil) Lasso(marks ...recipe.Mark) {
	for _, mark := range marks {
		corners := Path(mark, s.Size)
		one := New(s.Size, Bounds(mark, s.Size, s.Soft).Intersect(s.Rect))
		one.fill(corners)
		for i, end := range corners {
			one.near(corners[(i+1)%len(corners)], end, s.fade()/2, func(cover *uint8, distance float64) {
				if *cover >= half {
					*cover = min(*cover, s.level(distance))
				} else {
					*cover = max(*cover, min(half-1, s.level(-distance)))
				}
			})
		}
		part := s.Crop(one.Rect)
		for y := part.Rect.Min.Y; y < part.Rect.Max.Y; y++ {
			row := part.Row(y)
			for x, cover := range one.Row(y) {
				row[x] = max(row[x], cover)
			}
		}
	}
}

// half is the coverage on a mark's edge.
const half = 128

// Covers reports whether a pixel lies within the marks' edges.
func (s *Stencil) Covers(x, y int) bool { return s.At(x, y) >= half }

// Label gives a value to the pixels of a whole picture's plane that a brush mark covers.
func Label[T any](plane *raster.Plane[T], mark recipe.Mark, value T) {
	size := plane.Rect.Size()
	s := New(size, Bounds(mark, size, 0).Intersect(plane.Rect))
	s.Brush(mark)
	for y := s.Rect.Min.Y; y < s.Rect.Max.Y; y++ {
		for x := s.Rect.Min.X; x < s.Rect.Max.X; x++ {
			if s.Covers(x, y) {
				plane.Set(x, y, value)
			}
		}
	}
}

func (s *Stencil) fade() float64 { return max(1, float64(s.Soft*shortSide(s.Size))) }

// level returns the coverage at a depth in pixels inside an edge.
func (s *Stencil) level(depth float64) uint8 {
	t := max(0, min(1, depth/s.fade()+0.5))
	return uint8(math.Round(255 * t * t * (3 - float64(2*t))))
}

// near visits the pixels whose centres are within reach of a line.
func (s *Stencil) near(a, b recipe.Point, reach float64, visit func(cover *uint8, distance float64)) {
	area := around([]recipe.Point{a, b}, reach).Intersect(s.Rect)
	dx, dy := b.X-a.X, b.Y-a.Y
	length2 := max(1e-9, float64(dx*dx)+float64(dy*dy))
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			cover := &s.Pix[s.Offset(x, y)]
			px, py := float64(x)+0.5-a.X, float64(y)+0.5-a.Y
			t := max(0, min(1, (float64(px*dx)+float64(py*dy))/length2))
			if distance := exact.Hypot(px-float64(t*dx), py-float64(t*dy)); distance <= reach {
				visit(cover, distance)
			}
		}
	}
}

// fill covers the pixels whose centres are inside a polygon.
func (s *Stencil) fill(corners []recipe.Point) {
	var crossings []int
	for y := s.Rect.Min.Y; y < s.Rect.Max.Y; y++ {
		crossings = crossings[:0]
		centre := float64(y) + 0.5
		for i, a := range corners {
			if b := corners[(i+1)%len(corners)]; (a.Y <= centre) != (b.Y <= centre) {
				x := int(math.Round(a.X + (b.X-a.X)*(centre-a.Y)/(b.Y-a.Y)))
				crossings = append(crossings, max(0, min(s.Rect.Dx(), x-s.Rect.Min.X)))
			}
		}
		slices.Sort(crossings)
		row := s.Row(y)
		for pair := range slices.Chunk(crossings, 2) {
			for x := pair[0]; x < pair[1]; x++ {
				row[x] = 255
			}
		}
	}
}
