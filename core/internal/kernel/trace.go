package kernel

import "image"

// Whole is one pixel in the fixed-point coordinates of Trace.
const Whole = 1 << 15

type traceArgs struct {
	dst          []byte
	src          Rows
	pixels       int
	x, y, dx, dy int
	right        [vectorBytes]byte // brings the right one of two widened pixels to the front
}

// Trace fills a row with bilinear samples of src along a line, from a start in equal steps. Every
// sample needs a pixel to its right and one below it.
func Trace(dst []byte, src Rows, start, step image.Point) {
	pixels := len(dst) / 4
	end := start.Add(step.Mul(pixels - 1))
	furthest := max(start.Y, end.Y)/Whole*src.Stride + max(start.X, end.X)/Whole*4
	if !vectors || pixels == 0 || min(start.X, start.Y, end.X, end.Y) < 0 || !src.holds(furthest, image.Pt(vectorPixels, 2)) {
		tracePortable(dst, src, start, step)
		return
	}
	trace(&traceArgs{dst, src, pixels, start.X, start.Y, step.X, step.Y, [vectorBytes]byte{8, 9, 10, 11, 12, 13, 14, 15}})
}

func tracePortable(dst []byte, src Rows, at, step image.Point) {
	between := func(a, b, fraction int) int { return a + scaleQ15(b-a, fraction) }
	for ; len(dst) >= 4; dst, at = dst[4:], at.Add(step) {
		top := src.Pix[at.Y/Whole*src.Stride+at.X/Whole*4:]
		bottom := top[src.Stride:]
		for c := range 4 {
			left := between(int(top[c])<<7, int(bottom[c])<<7, at.Y%Whole)
			right := between(int(top[4+c])<<7, int(bottom[4+c])<<7, at.Y%Whole)
			dst[c] = byte((between(left, right, at.X%Whole) + 1<<6) >> 7)
		}
	}
}
