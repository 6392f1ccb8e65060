package synth

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

const (
	// occupancyCost is the squared difference in each channel of each pixel that one even share of use costs, at an
	// evenness of 1. It is ebsynth's default: 3500 over 25 pixels.
	occupancyCost = 140
	// mostSquares bounds the squares that matches are counted in, since each task copies the counts.
	mostSquares = 1 << 15
)

// An occupancy counts the matches that start in each square of a level of the source. Their number adds to the
// cost of one more, so that the source is used evenly (Kaspar et al., 2015).
type occupancy struct {
	counts raster.Plane[int32]
	// shift turns a pixel's coordinate into its square's.
	shift int
	// cells is how many cells of the canvas are free.
	cells int
}

// newOccupancy counts the matches of those cells whose centres a constraint leaves free. The field may be empty.
func newOccupancy(f *Field, p Patch, cells image.Rectangle, constraint *image.NRGBA, source image.Point) occupancy {
	o := occupancy{shift: log2(max(4, p.Stride))}
	for raster.Area(source)>>(2*o.shift) > mostSquares {
		o.shift++
	}
	o.counts = raster.NewPlane[int32](raster.Halved(image.Rectangle{Max: source}, o.shift))
	for y := cells.Min.Y; y < cells.Max.Y; y++ {
		for x := cells.Min.X; x < cells.Max.X; x++ {
			if constraint != nil && constraint.NRGBAAt(x*p.Stride, y*p.Stride).A == 255 {
				continue
			}
			if o.cells++; !f.Rect.Empty() {
				*o.at(f.At(x, y))++
			}
		}
	}
	return o
}

func (o *occupancy) at(p Position) *int32 {
	return &o.counts.Pix[int(p.Y)>>o.shift*o.counts.Stride+int(p.X)>>o.shift]
}

// penalty returns the cost of each match in a square, in a source with so many usable pixels. An even share
// is at least that of one plain copy.
func (o *occupancy) penalty(p Patch, evenness float64, usable int) int {
	square := float64(int(1) << (2 * o.shift))
	even := square * max(float64(o.cells)/float64(usable), 1/float64(p.Stride*p.Stride))
	return int(evenness * occupancyCost * float64(3*p.Side*p.Side) / even)
}
