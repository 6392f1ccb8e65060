package raster

import "image"

// A Plane is a grid of values of any kind, laid out like a picture. Like one, only the part within
// its Rect travels to a worker.
type Plane[T any] struct {
	Pix    []T `wire:"rows"`
	Stride int
	Rect   image.Rectangle
}

// NewPlane returns a plane of zeros.
func NewPlane[T any](area image.Rectangle) Plane[T] {
	return Plane[T]{make([]T, area.Dx()*area.Dy()), area.Dx(), area}
}

// Offset returns the index in Pix of the value at (x, y).
func (p *Plane[T]) Offset(x, y int) int { return (y-p.Rect.Min.Y)*p.Stride + x - p.Rect.Min.X }

// At returns the value at (x, y).
func (p *Plane[T]) At(x, y int) T { return p.Pix[p.Offset(x, y)] }

// Nearest returns the value at (x, y) or, outside the plane, at the nearest point of its edge.
func (p *Plane[T]) Nearest(x, y int) T {
	return p.At(max(p.Rect.Min.X, min(x, p.Rect.Max.X-1)), max(p.Rect.Min.Y, min(y, p.Rect.Max.Y-1)))
}

// Set changes the value at (x, y).
func (p *Plane[T]) Set(x, y int, value T) { p.Pix[p.Offset(x, y)] = value }

// Row returns row y, from Rect.Min.X on.
func (p *Plane[T]) Row(y int) []T { return p.Pix[(y-p.Rect.Min.Y)*p.Stride:][:p.Rect.Dx()] }

// Crop returns a view of the part within an area.
func (p *Plane[T]) Crop(area image.Rectangle) Plane[T] {
	if area = area.Intersect(p.Rect); area.Empty() {
		return Plane[T]{}
	}
	return Plane[T]{p.Pix[p.Offset(area.Min.X, area.Min.Y):], p.Stride, area}
}

// Paste copies src into the plane where their bounds overlap.
func (p *Plane[T]) Paste(src Plane[T]) {
	to, from := p.Crop(src.Rect), src.Crop(p.Rect)
	for y := to.Rect.Min.Y; y < to.Rect.Max.Y; y++ {
		copy(to.Row(y), from.Row(y))
	}
}

// Clone returns a copy that shares no memory with the plane.
func (p *Plane[T]) Clone() Plane[T] {
	clone := NewPlane[T](p.Rect)
	clone.Paste(*p)
	return clone
}

// Every returns an area of the plane as thinned out to every n-th value each way. An empty plane stays empty.
func (p *Plane[T]) Every(n int, area image.Rectangle) Plane[T] {
	if p.Rect.Empty() {
		return Plane[T]{}
	}
	thinned := NewPlane[T](area)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			thinned.Set(x, y, p.Nearest(n*x, n*y))
		}
	}
	return thinned
}
