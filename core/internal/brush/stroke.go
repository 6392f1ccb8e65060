// Package brush paints with curved strokes, each a ribbon of a painting that is bent along a path (after Hertzmann,
// 1998, and Lu et al., 2013). It cuts ribbons, plans strokes where a canvas lacks a target's shapes, and draws
// any area of them at any size.
package brush

import (
	"image"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/geometry"
)

type vec = geometry.Vec

// A Stroke has no size of its own: its lengths are in pixels of a canvas, which a [Frame] scales.
type Stroke struct {
	Path   Path
	Width  float64
	Ribbon Ribbon
	// Colour takes the place of the ribbon's mean, and Contrast multiplies its differences from that.
	Colour   Colour
	Contrast float64
	Tip      Tip
	// Hash orders the strokes of one layer, and picks the bristles.
	Hash uint32
	// Aim is the colour of what it stands for. In a clip it lasts while that stays.
	Aim Colour
}

// A Tip is how a stroke is laid on.
type Tip struct {
	// Head and Tail are the lengths of its round ends, in widths.
	Head, Tail float32
	// Softness is the share of its half width over which it fades, and Ragged the share that bristles eat away.
	Softness, Ragged float32
	// Streaks is the contrast of the bristles' marks, and Thickness the height of the paint, in levels.
	Streaks, Thickness float32
	// Rim is the share of more pigment that gathers at its edge.
	Rim float32
	// Transparent paint only darkens. Its colour is the one that it has on white.
	Transparent bool
}

// A Ribbon is a curved strip of a painting, in pixels of that painting's working copy.
type Ribbon struct {
	Painting int
	// Start, Middle and End lie on its spine, a parabola.
	Start, Middle, End vec
	// Width is negative if it is mirrored.
	Width float64
	Mean  Colour
}

// At returns the place a share of the way along its spine.
func (r *Ribbon) At(share float64) geometry.Vec {
	t := share + share - 1
	return r.Middle.Plus(float64(t*(t-1))/2, r.Start.Minus(r.Middle)).Plus(float64(t*(t+1))/2, r.End.Minus(r.Middle))
}

// Joints is how many points a path has.
const Joints = 7

// A Path is a Catmull-Rom spline through evenly spaced points.
type Path [Joints]vec

// PathAlong returns the path along a line through two or more evenly spaced points.
func PathAlong(points ...vec) (p Path) {
	for i := range p {
		p[i] = spline(points, float64(i)/(Joints-1))
	}
	return p
}

// At returns the place a share of the way along.
func (p *Path) At(share float64) geometry.Vec { return spline(p[:], share) }

// Middle is At(0.5).
func (p *Path) Middle() geometry.Vec { return p[Joints/2] }

// Length is that of the lines between its points.
func (p *Path) Length() (sum float64) {
	for i := 1; i < Joints; i++ {
		sum += p[i].Minus(p[i-1]).Length()
	}
	return sum
}

func spline(points []vec, share float64) vec {
	last := len(points) - 1
	at := float64(share * float64(last))
	i := min(last-1, int(at))
	t, a, b := at-float64(i), points[i], points[i+1]
	chord := b.Minus(a)
	leaving, arriving := chord, chord
	if i > 0 {
		leaving = b.Minus(points[i-1]).Times(0.5)
	}
	if i+1 < last {
		arriving = points[i+2].Minus(a).Times(0.5)
	}
	return a.Plus(t, chord).Plus(t*(1-t)*(1-t), leaving.Minus(chord)).Plus(t*t*(t-1), arriving.Minus(chord))
}

// A Frame places a canvas on a picture.
type Frame struct {
	// Origin is the canvas's place at the picture's origin, and Scale the picture's pixels to one of the canvas's.
	Origin, Scale vec
}

// FrameOf returns the frame that scales a whole canvas to a size.
func FrameOf(canvas, size image.Point) Frame {
	return Frame{Scale: geometry.V(float64(size.X)/float64(canvas.X), float64(size.Y)/float64(canvas.Y))}
}

// To returns where a place of the canvas lies on the picture.
func (f *Frame) To(p vec) geometry.Vec {
	return geometry.V(float64((p.X-f.Origin.X)*f.Scale.X), float64((p.Y-f.Origin.Y)*f.Scale.Y))
}

// From is the inverse of To.
func (f *Frame) From(p vec) geometry.Vec {
	return geometry.V(p.X/f.Scale.X+f.Origin.X, p.Y/f.Scale.Y+f.Origin.Y)
}

// Zoom is the scale of widths.
func (f *Frame) Zoom() float64 { return exact.Lesser(f.Scale.X, f.Scale.Y) }

// Halved returns the frame of the picture once that has been halved n times.
func (f Frame) Halved(n int) Frame {
	f.Scale = f.Scale.Times(1 / float64(int(1)<<n))
	return f
}

// Bounds returns the pixels that a stroke can touch.
func (f *Frame) Bounds(s *Stroke) image.Rectangle {
	low, high := s.Path[0], s.Path[0]
	for _, p := range s.Path[1:] {
		low, high = low.Least(p), high.Most(p)
	}
	reach := float64(0.7*s.Width*f.Zoom()) + 2
	return f.To(low).Around(reach).Union(f.To(high).Around(reach))
}

// Touching returns the strokes of some layers that can touch an area.
func (f *Frame) Touching(area image.Rectangle, layers ...[]Stroke) (touching []Stroke) {
	for _, strokes := range layers {
		for i := range strokes {
			if f.Bounds(&strokes[i]).Overlaps(area) {
				touching = append(touching, strokes[i])
			}
		}
	}
	return touching
}
