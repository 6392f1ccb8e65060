// Package kernel holds the hot loops. Each takes a whole row or tile a call, since calls and loops
// are costly in Go's WebAssembly, and each has a vector version and a portable twin that give the
// same bytes.
//
// The vector versions are written once, in vector.s, over macros for WebAssembly, amd64 and arm64.
// They check nothing, so each exported function first proves that they stay within their slices,
// and otherwise leaves the work to the twin.
package kernel

import "image"

// Rows are RGBA pixels, with Stride bytes from one row to the next.
type Rows struct {
	Pix    []byte
	Stride int
}

const (
	vectorBytes  = 16
	vectorPixels = 4
)

// Name says which version of the kernels runs here.
func Name() string {
	if vectors {
		return vectorName
	}
	return "portable"
}

// holds reports whether the rows have room for a block of pixels at a byte offset.
func (r Rows) holds(offset int, size image.Point) bool {
	return offset >= 0 && r.Stride >= 0 && offset+(size.Y-1)*r.Stride+4*size.X <= len(r.Pix)
}

// vectorColumns returns how many of a block's columns the vector code can take in all the rows.
func vectorColumns(size image.Point, all ...Rows) int {
	for _, rows := range all {
		if !vectors || size.Y <= 0 || !rows.holds(0, size) {
			return 0
		}
	}
	return size.X &^ (vectorPixels - 1)
}

func saturate(v int) byte { return byte(max(0, min(255, v))) }

// scaleQ15 multiplies by a fraction of 1<<15 and rounds, as the vector units do.
func scaleQ15(v, fraction int) int { return (v*fraction + 1<<14) >> 15 }
