package insert

import (
	"image"
	"math"

	"impasto/core/internal/exact"
	"impasto/core/internal/flow"
	"impasto/core/internal/raster"
)

// A histogram counts the levels of Y, I and Q.
type histogram [3][256]int

// count returns the histogram of a picture's opaque pixels.
func count(yiq *image.NRGBA) (h histogram) {
	for y := range yiq.Rect.Max.Y {
		for _, pixel := range raster.Words(yiq, y) {
			if pixel>>24 >= solid {
				h[0][uint8(pixel)]++
				h[1][uint8(pixel>>8)]++
				h[2][uint8(pixel>>16)]++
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

// match moves the levels of the picture that was counted part of the way to another histogram.
func (h histogram) match(yiq *image.NRGBA, to *histogram, amount float64) {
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

const (
	// tones is the width of a step of quantised luminance.
	tones = 28
	// toneShare is how far a level moves to the middle of its step. All the way gives a poster.
	toneShare = 0.5
)

// abstract smooths a picture by a bilateral filter, across its lines and then along them, and
// quantises its luminance. With less detail the filter reaches further.
func abstract(yiq *image.NRGBA, field *flow.Field, detail float64) *image.NRGBA {
	loose := 1 - detail
	yiq = bilateral(yiq, field, true, 1, 8+float64(12*loose))
	yiq = bilateral(yiq, field, false, 1+int(4*loose), 16+float64(40*loose))
	var quantised [256]uint8
	for level := range quantised {
		quantised[level] = uint8(min(255, level+int(toneShare*float64(tones/2-level%tones))))
	}
	for i := 0; i < len(yiq.Pix); i += 4 {
		yiq.Pix[i] = quantised[yiq.Pix[i]]
	}
	return yiq
}

// bilateral averages each pixel with those up to radius steps away on a line, as far as their
// luminance is within about sigma of its own.
func bilateral(yiq *image.NRGBA, field *flow.Field, across bool, radius int, sigma float64) *image.NRGBA {
	const step, maxRadius, fullWeight = 1.4, 5, 22 // The weights' sum must stay below 256.
	var weights [256]raster.Wide
	for d := range weights {
		weights[d] = raster.Wide(fullWeight * exact.Exp(-float64(d*d)/(2*sigma*sigma)))
	}
	padded, out := raster.Pad(yiq, yiq.Rect.Inset(-2*maxRadius)), image.NewNRGBA(yiq.Rect)
	pixels, width := raster.AllWords(padded), padded.Rect.Dx()
	offsets := make([][2 * maxRadius]int, field.Cells.Rect.Dx())
	for y := range yiq.Rect.Max.Y {
		for c := 0; c < len(offsets) && y%cell == 0; c++ {
			dx, dy := field.Cells.At(c, y/cell).Direction()
			if across {
				dx, dy = -dy, dx
			}
			for k := range radius {
				reach := step * float64(k+1)
				offsets[c][2*k] = int(math.Round(reach*dy))*width + int(math.Round(reach*dx))
				offsets[c][2*k+1] = -offsets[c][2*k]
			}
		}
		row, start := raster.Words(out, y), padded.PixOffset(0, y)/4
		for x := range row {
			own := pixels[start+x]
			sum, total := fullWeight*raster.Spread(own), raster.Wide(fullWeight)
			for _, offset := range offsets[x/cell][:2*radius] {
				other := pixels[start+x+offset]
				weight := weights[uint8(gap(uint8(own), uint8(other)))]
				sum, total = sum+weight*raster.Spread(other), total+weight
			}
			row[x] = sum.Over(uint32(total)).Word()&0xFFFFFF | own&0xFF000000
		}
	}
	return out
}
