package insert

import (
	"image"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
)

const (
	// gamutSamples is how many of the painting's colours are compared. With more, rarer ones are found, and
	// copied all over the object.
	gamutSamples = 600
	// gamutSoftness is the squared distance within which colours count about alike. More of it draws an
	// object toward the commonest ones.
	gamutSoftness = 80
	// noShift is the zero of a shift's channels.
	noShift = 128
)

// A gamut is a sample of a painting's colours, in YIQ.
type gamut [][3]float64

func newGamut(colours []uint32) gamut {
	g := make(gamut, min(gamutSamples, len(colours)))
	for k := range g {
		y, i, q := colour.Channels(colours[k*len(colours)/len(g)])
		g[k] = [3]float64{float64(y), float64(i), float64(q)}
	}
	return g
}

// shifts returns the step from each pixel of a picture into the gamut.
func (g gamut) shifts(yiq *image.NRGBA) *image.NRGBA {
	const (
		kept, middle = 0xFCFCF8, 0x020204 // Colours share a shift in cells of 8 levels of Y, and 4 of I and Q.
		blur         = 1.5                // hides those cells' borders
	)
	out, known := image.NewNRGBA(yiq.Rect), make([]uint32, 1<<17)
	pixels := raster.AllWords(out)
	for i, pixel := range raster.AllWords(yiq) {
		shift := &known[pixel>>3&31|pixel>>5&(63<<5)|pixel>>7&(63<<11)]
		if *shift == 0 {
			*shift = g.shift(pixel&kept | middle)
		}
		pixels[i] = *shift
	}
	return raster.Blur(out, blur)
}

// shift returns the step to a mean of the gamut in which the nearest colours far outweigh the rest.
func (g gamut) shift(pixel uint32) uint32 {
	y, i, q := float64(pixel&255), float64(pixel>>8&255), float64(pixel>>16&255)
	var sumY, sumI, sumQ, total float64
	for k := range g {
		dy, di, dq := g[k][0]-y, g[k][1]-i, g[k][2]-q
		d := gamutSoftness + float64(dy*dy) + float64(di*di) + float64(dq*dq)
		weight := 1 / (d * d * d * d)
		sumY, sumI, sumQ, total = sumY+float64(weight*dy), sumI+float64(weight*di), sumQ+float64(weight*dq), total+weight
	}
	level := func(sum float64) int { return int(sum/total + noShift + 0.5) }
	return colour.Pack(level(sumY), level(sumI), level(sumQ)) | noShift<<24
}
