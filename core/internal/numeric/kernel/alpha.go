package kernel

import "image"

type alphaArgs struct {
	filterArgs
	alpha uint32 // in its place in a pixel
}

// SetAlpha gives every pixel of a block the same alpha.
func SetAlpha(dst Rows, size image.Point, alpha uint8) {
	done := vectorColumns(size, dst)
	if done > 0 {
		setAlpha(&alphaArgs{filterArgs{dst: dst, src: dst, rows: size.Y, vectors: done / vectorPixels}, uint32(alpha) << 24})
	}
	setAlphaPortable(dst, done, size, alpha)
}

func setAlphaPortable(dst Rows, from int, size image.Point, alpha uint8) {
	for y := range size.Y {
		for x := from; x < size.X; x++ {
			dst.Pix[y*dst.Stride+4*x+3] = alpha
		}
	}
}
