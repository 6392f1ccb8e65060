package kernel

import "image"

// An Overlap is a block of a square patch, and the block of the same picture that it is compared with.
type Overlap struct {
	// Own is a byte offset from the patch's first pixel, and Other one from the picture's.
	Own, Other    int32
	Width, Height int32
}

// A Fit describes a patch. Sums are those of its first three channels, and Distance is the sum of
// squared differences over all its overlaps.
type Fit struct {
	Sums     [3]int32
	Distance int32
}

// A Fitter measures square patches of one picture.
type Fitter struct {
	pixels   Rows
	origin   int
	side     int
	overlaps []Overlap
	limit    int
	masks    *fitMasks
	// last is the greatest offset of a corner that vectors can take. Aligned says that every block is whole vectors,
	// in rows of four.
	last    int
	aligned bool
}

type fitArgs struct {
	fitter  *Fitter
	out     *Fit
	corners *Site
	count   int
}

type fitMasks struct {
	// last selects the bytes of a row's last vector that count, by the row's width modulo 4.
	last [vectorPixels][vectorPixels]int32
	// low and high widen the halves of a vector of 16-bit lanes.
	low, high [vectorBytes]byte
}

var allFitMasks = fitMasks{
	[...][vectorPixels]int32{{-1, -1, -1, -1}, {-1}, {-1, -1}, {-1, -1, -1}},
	[...]byte{0, 1, zero, zero, 2, 3, zero, zero, 4, 5, zero, zero, 6, 7, zero, zero},
	[...]byte{8, 9, zero, zero, 10, 11, zero, zero, 12, 13, zero, zero, 14, 15, zero, zero},
}

// mostFitSide keeps the sum of two columns within 16 bits.
const mostFitSide = 128

// NewFitter returns a fitter whose sites count from a byte offset. As with [Distances], vectors read up to
// three pixels past a block's width.
func NewFitter(pixels Rows, origin int) Fitter {
	return Fitter{pixels: pixels, origin: origin, masks: &allFitMasks, last: -1}
}

// Shape sets the patches' side and their overlaps, which must not change while they are in use.
func (f *Fitter) Shape(side int, overlaps []Overlap) {
	stride := f.pixels.Stride
	signs, sizes := stride|f.origin|(side-1)|(mostFitSide-side), side
	own, other := (side-1)*stride+(side+3)&^3*4, 0
	for i := range overlaps {
		o := &overlaps[i]
		width, height := int(o.Width), int(o.Height)
		block := (height-1)*stride + (width+3)&^3*4
		signs, sizes = signs|int(o.Own|o.Other)|(width-1)|(height-1), sizes|width|height
		own, other = max(own, int(o.Own)+block), max(other, int(o.Other)+block)
	}
	f.side, f.overlaps, f.aligned, f.last = side, overlaps, sizes&3 == 0, len(f.pixels.Pix)-f.origin-own
	if !vectors || signs < 0 || other > len(f.pixels.Pix) {
		f.last = -1
	}
}

// Fit sets out[i] to the fit of the patch at corners[i], whose coordinates are not negative. It gives up on
// a patch once an overlap takes its distance above a limit, and leaves its sums 0.
func (f *Fitter) Fit(out []Fit, corners []Site, limit int32) {
	f.limit = max(0, int(limit))
	slack, stride := (len(out)-len(corners))|(len(corners)-1), f.pixels.Stride
	for _, c := range corners {
		slack |= f.last - int(c>>16)*stride - 4*int(c&0xFFFF)
	}
	if slack < 0 {
		f.fitPortable(out, corners)
		return
	}
	if args := (fitArgs{f, &out[0], &corners[0], len(corners)}); f.aligned {
		fitsAligned(&args)
	} else {
		fits(&args)
	}
}

func (f *Fitter) fitPortable(out []Fit, corners []Site) {
	for i, c := range corners {
		start := f.origin + int(c>>16)*f.pixels.Stride + 4*int(c&0xFFFF)
		out[i] = Fit{}
		for k := 0; k < len(f.overlaps) && int(out[i].Distance) <= f.limit; k++ {
			var distance [1]int32
			o := f.overlaps[k]
			distancesPortable(distance[:], f.pixels, f.pixels, []Pair{{int32(start) + o.Own, o.Other}}, image.Pt(int(o.Width), int(o.Height)))
			out[i].Distance += distance[0]
		}
		var r, g, b int32
		for y := 0; y < f.side && int(out[i].Distance) <= f.limit; y++ {
			for _, pixel := range Words(f.pixels.Pix[start+y*f.pixels.Stride:][:4*f.side]) {
				r, g, b = r+int32(pixel&255), g+int32(pixel>>8&255), b+int32(pixel>>16&255)
			}
		}
		out[i].Sums = [3]int32{r, g, b}
	}
}
