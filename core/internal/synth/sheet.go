package synth

import (
	"image"
	"math"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
)

// A Pose is a way in which an exemplar is offered. The zero value is as it is.
type Pose struct {
	// Angle is in radians.
	Angle    float64
	Mirrored bool
	// Halved offers it at half its size, as if made with a finer brush.
	Halved bool
}

// A Sheet is one exemplar in one pose, in its place in an atlas.
type Sheet struct {
	Pose
	Exemplar int
	// Size is the exemplar's, and Area the sheet's place in the atlas's finest level.
	Size     image.Point
	Area     image.Rectangle
	sin, cos float64
}

// newSheet returns a sheet at the origin. It has the exemplar's shape, on its side if that is how it lies, so
// a turned one loses its corners.
func newSheet(pose Pose, exemplar int, size image.Point) Sheet {
	s := Sheet{Pose: pose, Exemplar: exemplar, Size: size, Area: image.Rectangle{Max: size}}
	if s.sin, s.cos = exact.Sincos(pose.Angle); math.Abs(s.sin) > 0.9 {
		s.Area.Max = image.Pt(size.Y, size.X)
	}
	if pose.Halved {
		s.Area.Max = s.Area.Max.Div(2)
	}
	return s
}

// Step returns the way in the exemplar that a way on the sheet stands for.
func (s *Sheet) Step(x, y float64) (float64, float64) {
	if s.Mirrored {
		x = -x
	}
	if s.Halved {
		x, y = x+x, y+y
	}
	return float64(x*s.cos) - float64(y*s.sin), float64(x*s.sin) + float64(y*s.cos)
}

// Source maps a point of the atlas's finest level to the exemplar.
func (s *Sheet) Source(x, y float64) (float64, float64) {
	half := func(n int) float64 { return float64(float64(n) / 2) }
	x, y = s.Step(x-half(s.Area.Dx())-float64(s.Area.Min.X), y-half(s.Area.Dy())-float64(s.Area.Min.Y))
	return x + half(s.Size.X), y + half(s.Size.Y)
}

// square reports whether the sheet's pixels lie along the exemplar's.
func (s *Sheet) square() bool { return math.Abs(s.sin*s.cos) < 1e-6 }

// draw draws src on dst, centre on centre, turned and mirrored as the sheet is. Both start at the origin.
func (s Sheet) draw(dst, src *image.NRGBA) {
	s.Area, s.Size, s.Halved = dst.Rect, src.Rect.Max, false
	// The margin leaves the kernel room to read whole vectors.
	inside := image.Rectangle{Max: src.Rect.Max.Sub(image.Pt(4, 1)).Mul(kernel.Whole)}
	step := kernel.Fixed(s.Step(1, 0))
	for y := range dst.Rect.Dy() {
		sx, sy := s.Source(0.5, float64(y)+0.5)
		start := kernel.Fixed(sx-0.5, sy-0.5)
		first, last := 0, dst.Rect.Dx()
		for first < last && !start.Add(step.Mul(first)).In(inside) {
			first++
		}
		for first < last && !start.Add(step.Mul(last-1)).In(inside) {
			last--
		}
		kernel.Trace(raster.RowsFrom(dst, image.Pt(min(first, dst.Rect.Dx()-1), y)), raster.Rows(src), image.Pt(last-first, 1), start.Add(step.Mul(first)), step, image.Point{})
	}
}
