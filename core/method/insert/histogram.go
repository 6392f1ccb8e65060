package insert

import (
	"image"
	"math"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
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
	return h.percentile(channel, rare), h.percentile(channel, 100-rare)
}

// percentile returns the level that some percent of a channel's lie below.
func (h *histogram) percentile(channel, percent int) uint8 {
	return uint8(matchLevels(&[256]int{percent, 0, 100 - percent}, &h[channel])[1])
}

// matchHistogram moves the levels of a picture part of the way to another histogram, in place.
func matchHistogram(yiq *image.NRGBA, to *histogram, amount float64) {
	h, shares := count(yiq), [...]float64{lumaShare, chromaShare, chromaShare}
	var matched [3][256]int
	for c := range matched {
		matched[c] = matchLevels(&h[c], &to[c])
	}
	colour.NewCurves(func(c, level int) int {
		return level + int(math.Round(amount*shares[c]*float64(matched[c][level]-level)))
	}).Apply(yiq)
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
