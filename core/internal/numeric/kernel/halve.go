package kernel

import "image"

type halveArgs struct {
	filterArgs
	// left and right widen either pixel of two pairs. Anded selects the lanes that are not averaged.
	left, right, anded [vectorBytes]byte
}

// Halve sets each pixel of a block of dst to the mean of two by two of src. With andAlpha its alpha has the bits
// that all four have, so that it is opaque only if they are.
func Halve(dst, src Rows, size image.Point, andAlpha bool) {
	const zero = 0x80
	done, anded := 0, byte(0)
	if src.holds(0, size.Mul(2)) {
		done = vectorColumns(size, dst)
	}
	if andAlpha {
		anded = 0xFF
	}
	if done > 0 {
		halve(&halveArgs{
			filterArgs{dst, Rows{src.Pix, 2 * src.Stride}, size.Y, done / vectorPixels, src.Stride, nil},
			[...]byte{0, zero, 1, zero, 2, zero, 3, zero, 8, zero, 9, zero, 10, zero, 11, zero},
			[...]byte{4, zero, 5, zero, 6, zero, 7, zero, 12, zero, 13, zero, 14, zero, 15, zero},
			[vectorBytes]byte{6: anded, 14: anded},
		})
	}
	halvePortable(dst, src, done, size, uint32(anded)<<24)
}

func halvePortable(dst, src Rows, from int, size image.Point, anded uint32) {
	const even, rounding = 0x00FF00FF, 0x00020002
	for y := 0; y < size.Y && from < size.X; y++ {
		out, top, bottom := Words(dst.Pix[y*dst.Stride:]), Words(src.Pix[2*y*src.Stride:]), Words(src.Pix[(2*y+1)*src.Stride:])
		for x := from; x < size.X; x++ {
			a, b, c, d := top[2*x], top[2*x+1], bottom[2*x], bottom[2*x+1]
			mean := (a&even+b&even+c&even+d&even+rounding)>>2&even | (a>>8&even+b>>8&even+c>>8&even+d>>8&even+rounding)<<6&^even
			out[x] = mean&^anded | a&b&c&d&anded
		}
	}
}
