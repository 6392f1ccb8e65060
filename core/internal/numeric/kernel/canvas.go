package kernel

import (
	"image"
	"slices"
)

// covered is the weight of paint that hides all beneath it.
const covered = 256

// A Canvas sums strokes from the top one down, so that hidden paint costs nothing.
type Canvas struct {
	size   image.Point
	stride int
	// Each pixel has four sums of 16 bits: its colours times their weights, and the weights.
	redBlue, greenWeight []uint32
	args                 quadrangleArgs
}

// Reset empties the canvas and gives it a size.
func (c *Canvas) Reset(size image.Point) {
	c.size, c.stride = size, size.X+vectorPixels-1
	n := c.stride * size.Y
	c.redBlue, c.greenWeight = slices.Grow(c.redBlue[:0], n)[:n], slices.Grow(c.greenWeight[:0], n)[:n]
	clear(c.redBlue)
	clear(c.greenWeight)
	c.args = quadrangleArgs{stride: 4 * c.stride, columns: [...]int32{0, 1, 2, 3}}
}

type resolveArgs struct {
	dst                   Rows
	redBlue, greenWeight  []uint32
	stride, rows, vectors int
}

// Resolve makes each pixel of dst that has any paint the weighted mean of that, and opaque. It leaves the others alone.
func (c *Canvas) Resolve(dst Rows) {
	done := vectorColumns(c.size, dst)
	if done > 0 {
		resolve(&resolveArgs{dst, c.redBlue, c.greenWeight, 4 * c.stride, c.size.Y, done / vectorPixels})
	}
	c.resolvePortable(dst, done)
}

func (c *Canvas) resolvePortable(dst Rows, from int) {
	for y := 0; y < c.size.Y && from < c.size.X; y++ {
		out := Words(dst.Pix[y*dst.Stride:])
		for x := from; x < c.size.X; x++ {
			if rb, gw := c.redBlue[y*c.stride+x], c.greenWeight[y*c.stride+x]; gw>>16 != 0 {
				inverse := 1 << 16 / (gw >> 16)
				mean := func(sum uint32) uint32 { return (sum&0xFFFF*inverse + resolveBias) >> 16 }
				out[x] = mean(rb) | mean(gw)<<8 | mean(rb>>16)<<16 | 0xFF000000
			}
		}
	}
}

// resolveBias rounds a mean, and makes up for the inverse's having been rounded down.
const resolveBias = 0xC000
