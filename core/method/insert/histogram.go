package insert

import (
	"image"
	"math"

	"impasto/core/internal/raster"
)

// A histogram counts the levels of Y, I and Q.
type histogram [3][256]int

func (h *histogram) add(pixel uint32) {
	h[0][uint8(pixel)]++
	h[1][uint8(pixel>>8)]++
	h[2][uint8(pixel>>16)]++
}

// count returns the histogram of a picture's opaque pixels.
func count(yiq *image.NRGBA) *histogram {
	h := &histogram{}
	for y := range yiq.Rect.Max.Y {
		for _, pixel := range raster.Words(yiq, y) {
			if pixel>>24 >= solid {
				h.add(pixel)
			}
		}
	}
	return h
}

// How far Y, and I and Q, are matched at full harmony. More costs an object its own light and hue.
const (
	lumaShare   = 0.7
	chromaShare = 0.25
)

// common returns the range of a channel's levels without the rarest at either end. An object that
// asked for those would be covered in copies of the one spot that has them.
func (h *histogram) common(channel int) (low, high uint8) {
	rare := [...]int{2, 10, 10}[channel] // percent
	var ranks [256]int
	ranks[0], ranks[1], ranks[2] = 2*rare, 100-4*rare, 2*rare
	matched := matchLevels(&ranks, &h[channel])
	return uint8(matched[0]), uint8(matched[2])
}

// matchHistogram moves the levels of a picture part of the way to another histogram, in place.
func matchHistogram(yiq *image.NRGBA, to *histogram, amount float64) {
	h := count(yiq)
	var tables [3][256]uint32
	for c, share := range [...]float64{lumaShare, chromaShare, chromaShare} {
		for level, matched := range matchLevels(&h[c], &to[c]) {
			tables[c][level] = uint32(level+int(math.Round(amount*share*float64(matched-level)))) << (8 * c)
		}
	}
	for y := range yiq.Rect.Max.Y {
		row := raster.Words(yiq, y)
		for x, pixel := range row {
			row[x] = pixel&0xFF000000 | tables[0][uint8(pixel)] | tables[1][uint8(pixel>>8)] | tables[2][uint8(pixel>>16)]
		}
	}
}

// matchLevels returns, for each level of one histogram, the level of the same rank in another.
func matchLevels(from, to *[256]int) (matched [256]int) {
	var fromTotal, toTotal int
	for level := range from {
		fromTotal, toTotal = fromTotal+from[level], toTotal+to[level]
	}
	below, other, upTo := 0, 0, to[0]
	for level, n := range from {
		for other < 255 && (upTo == 0 || 2*upTo*fromTotal < (2*below+n)*toTotal) {
			other++
			upTo += to[other]
		}
		matched[level], below = other, below+n
	}
	return matched
}
