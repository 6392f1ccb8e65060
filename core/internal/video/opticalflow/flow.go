// Package opticalflow finds how a clip's pictures move: dense optical flow by inverse search (Kroeger, Timofte, Dai
// and Van Gool, 2016), what it hides and uncovers, and cuts. It works in whole numbers, and so gives the same
// answer on every platform.
package opticalflow

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

const (
	// Spacing is how many pixels lie between a flow's nodes.
	Spacing = 8
	// Pixel is one pixel in a [Vector].
	Pixel = 256
	// Lost is the doubt of a place that can't be followed.
	Lost = 255

	// step is the distance between two nodes in a vector's units.
	step = Spacing * Pixel
)

// A Vector leads from a place in one frame to the same thing in another.
type Vector struct {
	X, Y int32
	// Doubt runs from 0 to [Lost], where the other frame does not show the thing.
	Doubt int32
}

// A Flow has a vector at every [Spacing]-th pixel each way, up to and past the frame's far edges. Between
// these nodes it is bilinear.
type Flow struct{ raster.Plane[Vector] }

// Nodes returns the bounds of the flow of a frame of a size.
func Nodes(size image.Point) image.Rectangle {
	return image.Rect(0, 0, (size.X+Spacing-1)/Spacing+1, (size.Y+Spacing-1)/Spacing+1)
}

// Still returns the flow from a frame of a size to itself.
func Still(size image.Point) Flow { return Flow{raster.NewPlane[Vector](Nodes(size))} }

// Target returns the place that the vector of node (x, y) leads to, in its own units.
func (v Vector) Target(x, y int) (int, int) { return x*step + int(v.X), y*step + int(v.Y) }

// Sample returns the vector at a place, given in a vector's units. Beyond the nodes their edge repeats.
func (f *Flow) Sample(x, y int) Vector {
	x, y = max(0, min(x, (f.Rect.Max.X-1)*step-1)), max(0, min(y, (f.Rect.Max.Y-1)*step-1))
	at, right, down := y/step*f.Stride+x/step, int64(x%step), int64(y%step)
	a, b, c, d := &f.Pix[at], &f.Pix[at+1], &f.Pix[at+f.Stride], &f.Pix[at+f.Stride+1]
	wa, wb, wc, wd := (step-right)*(step-down), right*(step-down), (step-right)*down, right*down
	const half, shift = step * step / 2, 22
	return Vector{
		int32((wa*int64(a.X) + wb*int64(b.X) + wc*int64(c.X) + wd*int64(d.X) + half) >> shift),
		int32((wa*int64(a.Y) + wb*int64(b.Y) + wc*int64(c.Y) + wd*int64(d.Y) + half) >> shift),
		int32((wa*int64(a.Doubt) + wb*int64(b.Doubt) + wc*int64(c.Doubt) + wd*int64(d.Doubt) + half) >> shift),
	}
}

// Then returns the flow that follows this one and then the next. Their doubts add up.
func (f *Flow) Then(next *Flow) Flow {
	both := Flow{raster.NewPlane[Vector](f.Rect)}
	for y := range f.Rect.Max.Y {
		row := both.Row(y)
		for x, v := range f.Row(y) {
			on := next.Sample(v.Target(x, y))
			row[x] = Vector{v.X + on.X, v.Y + on.Y, min(Lost, v.Doubt+on.Doubt)}
		}
	}
	return both
}

// Strain returns how far the flow stretches, squeezes or shears the picture around a node, in 256ths. Turning
// does not count.
func (f *Flow) Strain(x, y int) int {
	left, right, top, bottom := max(0, x-1), min(x+1, f.Rect.Max.X-1), max(0, y-1), min(y+1, f.Rect.Max.Y-1)
	l, r, t, b := &f.Pix[y*f.Stride+left], &f.Pix[y*f.Stride+right], &f.Pix[top*f.Stride+x], &f.Pix[bottom*f.Stride+x]
	// The columns of the Jacobian, whose lengths and product give Green's strain.
	across, down := 2+right-left, 2+bottom-top // a shift: one or two spacings
	ax, ay := Pixel+int(r.X-l.X)>>across, int(r.Y-l.Y)>>across
	bx, by := int(b.X-t.X)>>down, Pixel+int(b.Y-t.Y)>>down
	return max(abs(ax*ax+ay*ay-Pixel*Pixel), abs(bx*bx+by*by-Pixel*Pixel), 2*abs(ax*bx+ay*by)) / (2 * Pixel)
}

func abs[T int | int32](n T) T { return max(n, -n) }
