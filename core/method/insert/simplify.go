package insert

import (
	"image"
	"math"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/raster"
)

const (
	// tones is the width of a step of quantised luminance.
	tones = 28
	// toneShare is how far a level moves to the middle of its step. All the way gives a poster.
	toneShare = 0.5
)

// filters are the two bilateral passes at a detail of 1, and what a detail of 0 adds to them. A
// larger sigma, in levels, melts stronger edges.
var filters = [...]struct {
	across                       bool
	sigma, moreSigma, moreRadius float64
}{{true, 8, 12, 0}, {false, 16, 40, 4}}

// simplify is the abstraction of §3. It smooths a picture by a bilateral filter, across its lines
// and then along them, and quantises its luminance. With less detail the filter reaches further.
func simplify(yiq *image.NRGBA, field *orientation.Field, detail float64) *image.NRGBA {
	for _, f := range filters {
		yiq = bilateral(yiq, field, f.across, 1+int(f.moreRadius*(1-detail)), f.sigma+float64(f.moreSigma*(1-detail)))
	}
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
func bilateral(yiq *image.NRGBA, field *orientation.Field, across bool, radius int, sigma float64) *image.NRGBA {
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
