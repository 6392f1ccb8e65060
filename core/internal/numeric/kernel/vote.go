package kernel

import "image"

// FullVote is what the weights that cover one pixel must sum to.
const FullVote = 256

type voteArgs struct {
	tally, src    Rows
	pairs         []Pair
	window        []uint16
	rows, vectors int
}

// Vote adds weighted square patches of src to a tally, which has 16 bits a channel and so 8 bytes
// a pixel. A pair's A is its offset in the tally and B in src. The window has a weight for each
// channel of each pixel of a patch.
func Vote(tally, src Rows, pairs []Pair, side int, window []uint16) {
	window = window[:4*side*side]
	if !vectors || len(pairs) == 0 || side == 0 || side%vectorPixels != 0 ||
		!reach(Rows{tally.Pix[min(4*side, len(tally.Pix)):], tally.Stride}, src, pairs, image.Pt(side, side)) {
		votePortable(tally, src, pairs, side, window)
		return
	}
	vote(&voteArgs{tally, src, pairs, window, side, side / vectorPixels})
}

func votePortable(tally, src Rows, pairs []Pair, side int, window []uint16) {
	for _, pair := range pairs {
		for y := range side {
			sums, in := tally.Pix[int(pair.A)+y*tally.Stride:], src.Pix[int(pair.B)+y*src.Stride:]
			for i, weight := range window[4*side*y:][:4*side] {
				sum := uint16(sums[2*i]) + uint16(sums[2*i+1])<<8 + weight*uint16(in[i])
				sums[2*i], sums[2*i+1] = byte(sum), byte(sum>>8)
			}
		}
	}
}

// Count turns a block of a tally into pixels.
func Count(dst, tally Rows, size image.Point) {
	done := 0
	if tally.holds(4*size.X, size) {
		done = vectorColumns(size, dst)
	}
	if done > 0 {
		count(&filterArgs{dst: dst, src: tally, rows: size.Y, vectors: done / vectorPixels})
	}
	countPortable(dst, tally, done, size)
}

func countPortable(dst, tally Rows, from int, size image.Point) {
	for y := 0; y < size.Y && from < size.X; y++ {
		out, sums := dst.Pix[y*dst.Stride:], tally.Pix[y*tally.Stride:]
		for i := 4 * from; i < 4*size.X; i++ {
			out[i] = sums[2*i+1] + sums[2*i]>>7
		}
	}
}
