package kernel

import "image"

// Whole is one pixel in the fixed-point coordinates of [Trace].
const Whole = 1 << 15

type traceArgs struct {
	dst, src     Rows
	pixels, rows int
	x, y, dx, dy int
	// These lead from the end of a row to the start of the next.
	nextX, nextY, nextRow int
	right                 [vectorBytes]byte // brings the right one of two widened pixels to the front
}

// Trace fills a block of dst with bilinear samples of src, from a start in equal steps across and down. Src has at
// least two rows and two columns. A sample that needs a pixel outside it is taken from within.
func Trace(dst, src Rows, size, start, across, down image.Point) {
	if size.X <= 0 || size.Y <= 0 {
		return
	}
	wide, tall := across.Mul(size.X-1), down.Mul(size.Y-1)
	least := min(start.X+min(0, wide.X)+min(0, tall.X), start.Y+min(0, wide.Y)+min(0, tall.Y))
	furthest := (start.Y+max(0, wide.Y)+max(0, tall.Y))/Whole*src.Stride + (start.X+max(0, wide.X)+max(0, tall.X))/Whole*4
	if !vectors || least < 0 || !src.holds(furthest, image.Pt(vectorPixels, 2)) || !dst.holds(0, size) {
		tracePortable(dst, src, size, start, across, down)
		return
	}
	trace(&traceArgs{
		dst, src, size.X, size.Y, start.X, start.Y, across.X, across.Y,
		down.X - size.X*across.X, down.Y - size.X*across.Y, dst.Stride - 4*size.X, [vectorBytes]byte{8, 9, 10, 11, 12, 13, 14, 15},
	})
}

func tracePortable(dst, src Rows, size, start, across, down image.Point) {
	between := func(a, b, fraction int) int { return a + scaleQ15(b-a, fraction) }
	for i := range size.X * size.Y {
		at := start.Add(across.Mul(i % size.X)).Add(down.Mul(i / size.X))
		x, y := max(0, at.X), max(0, at.Y)
		top := src.Pix[min(y/Whole*src.Stride+x/Whole*4, len(src.Pix)-src.Stride-8):]
		out, bottom := dst.Pix[i/size.X*dst.Stride+i%size.X*4:], top[src.Stride:]
		for c := range 4 {
			left := between(int(top[c])<<7, int(bottom[c])<<7, y%Whole)
			right := between(int(top[4+c])<<7, int(bottom[4+c])<<7, y%Whole)
			out[c] = byte((between(left, right, x%Whole) + 1<<6) >> 7)
		}
	}
}

// Fixed returns a point in the units of [Whole].
func Fixed(x, y float64) image.Point { return image.Pt(int(x*Whole), int(y*Whole)) }
