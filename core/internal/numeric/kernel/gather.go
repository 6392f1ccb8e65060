package kernel

import (
	"image"
	"slices"
)

type gatherArgs struct {
	dst, src  Rows
	rows      int
	starts    []int32
	weights   []int16
	vectors   int               // of taps, for one pixel
	low, high [vectorBytes]byte // pair up each channel of a vector's first and last two pixels
}

// zero makes a swizzle give 0.
const zero = 0x80

// Gather resamples rows. Pixel x of each row of dst is the weighted sum of a run of pixels from
// byte starts[x] of that row of src. Weights holds each run's in turn; all runs have one length,
// a multiple of 4.
func Gather(dst, src Rows, rows int, starts []int32, weights []int16) {
	if len(starts) == 0 || rows <= 0 {
		return
	}
	taps := len(weights) / len(starts)
	if !vectors || taps == 0 || taps%vectorPixels != 0 || slices.Min(starts) < 0 ||
		!dst.holds(0, image.Pt(len(starts), rows)) || !src.holds(int(slices.Max(starts)), image.Pt(taps, rows)) {
		gatherPortable(dst, src, rows, starts, weights)
		return
	}
	gather(&gatherArgs{
		dst, src, rows, starts, weights, taps / vectorPixels,
		[...]byte{0, zero, 4, zero, 1, zero, 5, zero, 2, zero, 6, zero, 3, zero, 7, zero},
		[...]byte{8, zero, 12, zero, 9, zero, 13, zero, 10, zero, 14, zero, 11, zero, 15, zero},
	})
}

func gatherPortable(dst, src Rows, rows int, starts []int32, weights []int16) {
	taps := len(weights) / len(starts)
	for y := range rows {
		out, in := dst.Pix[y*dst.Stride:], src.Pix[y*src.Stride:]
		for x, start := range starts {
			for c := range 4 {
				sum := One / 2
				for k, weight := range weights[x*taps:][:taps] {
					sum += int(in[int(start)+4*k+c]) * int(weight)
				}
				out[4*x+c] = saturate(sum >> 14)
			}
		}
	}
}
