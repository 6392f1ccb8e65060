package kernel

import "image"

// One is the weight that leaves a value as it is.
const One = 1 << 14

type filterArgs struct {
	dst, src      Rows
	rows, vectors int
	step          int
	weights       []int16
}

// Filter sets each byte of a block of dst to the weighted sum of the bytes of src that lie 0, 1,
// 2, … steps after its own place. A step of 4 filters along rows, and one of src.Stride down
// columns. The weights' magnitudes must sum to less than 2·One.
func Filter(dst, src Rows, size image.Point, step int, weights []int16) {
	done := 0
	if step >= 0 && len(weights) > 0 && src.holds((len(weights)-1)*step, size) {
		done = vectorColumns(size, dst)
	}
	if done > 0 {
		filter(&filterArgs{dst, src, size.Y, done / vectorPixels, step, weights})
	}
	filterPortable(dst, src, done, size, step, weights)
}

func filterPortable(dst, src Rows, from int, size image.Point, step int, weights []int16) {
	for y := 0; y < size.Y && from < size.X; y++ {
		out, in := dst.Pix[y*dst.Stride:], src.Pix[y*src.Stride:]
		for i := 4 * from; i < 4*size.X; i++ {
			sum := 1 << 5
			for k, weight := range weights {
				sum += scaleQ15(int(in[i+k*step])<<7, int(weight))
			}
			out[i] = saturate(sum >> 6)
		}
	}
}

// Smooth is a faster Filter for the binomial weights 1, 4, 6, 4, 1.
func Smooth(dst, src Rows, size image.Point, step int) {
	done := 0
	if step >= 0 && src.holds(4*step, size) {
		done = vectorColumns(size, dst)
	}
	if done > 0 {
		smooth(&filterArgs{dst, src, size.Y, done / vectorPixels, step, nil})
	}
	smoothPortable(dst, src, done, size, step)
}

func smoothPortable(dst, src Rows, from int, size image.Point, step int) {
	for y := 0; y < size.Y && from < size.X; y++ {
		out, in := dst.Pix[y*dst.Stride:], src.Pix[y*src.Stride:]
		for i := 4 * from; i < 4*size.X; i++ {
			outer, inner := int(in[i])+int(in[i+4*step]), int(in[i+step])+int(in[i+3*step])
			out[i] = byte((outer + 4*inner + 6*int(in[i+2*step]) + 8) >> 4)
		}
	}
}
