package kernel

import "image"

// UnitGain is the gain that adds a difference whole.
const UnitGain = 64

type mixArgs struct {
	dst, plus, minus, gain Rows
	rows, vectors          int
	low, high              [vectorBytes]byte // spread the gains of a vector's first and last two pixels
}

// Mix adds gain·(plus − minus) to a block of dst, where each pixel's gain is one channel of the
// same pixel of gain. With dst as minus it blends toward plus.
func Mix(dst, plus, minus, gain Rows, channel int, size image.Point) {
	done := vectorColumns(size, dst, plus, minus, gain)
	if done > 0 {
		args := mixArgs{dst: dst, plus: plus, minus: minus, gain: gain, rows: size.Y, vectors: done / vectorPixels}
		for i := 0; i < vectorBytes; i += 2 {
			args.low[i], args.low[i+1] = byte(i/8*4+channel), zero
			args.high[i], args.high[i+1] = byte(i/8*4+8+channel), zero
		}
		mix(&args)
	}
	mixPortable(dst, plus, minus, gain, channel, done, size)
}

func mixPortable(dst, plus, minus, gain Rows, channel, from int, size image.Point) {
	for y := 0; y < size.Y && from < size.X; y++ {
		out, g := dst.Pix[y*dst.Stride:], gain.Pix[y*gain.Stride:]
		p, m := plus.Pix[y*plus.Stride:], minus.Pix[y*minus.Stride:]
		for i := 4 * from; i < 4*size.X; i++ {
			out[i] = saturate(int(out[i]) + scaleQ15((int(p[i])-int(m[i]))<<7, int(g[i&^3+channel])<<2))
		}
	}
}
