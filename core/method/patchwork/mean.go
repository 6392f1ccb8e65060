package patchwork

import (
	"image"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
)

// How many units of a mean colour make one level of L*, and of a* or b*. The eye reads shapes by their
// lightness; with more for chroma the photo's hues are kept better and its shapes worse.
const (
	lightnessUnits = 6
	chromaUnits    = 2
)

// A meanColour is μ of Eq. 1: L*, a*, b* and 0.
type meanColour = [4]int16

// An averager turns the sums over a square into its mean colour. It is 1<<32 over the square's pixels.
type averager int

func averagerFor(side int) averager { return averager(1<<32/(side*side) + 1) }

func (a averager) mean(fit *kernel.Fit) (l, red, yellow int) {
	return int(fit.Sums[0]) * int(a) * lightnessUnits >> 32, int(fit.Sums[1]) * int(a) * chromaUnits >> 32, int(fit.Sums[2]) * int(a) * chromaUnits >> 32
}

// meansOf returns the mean colours of squares of a picture in L*a*b*, whose corners count from a pixel.
func meansOf(lab *image.NRGBA, origin image.Point, corners []kernel.Site, side int) []meanColour {
	fitter, fits, means := kernel.NewFitter(raster.RowsFrom(lab, origin), 0), make([]kernel.Fit, len(corners)), make([]meanColour, len(corners))
	fitter.Shape(side, nil)
	fitter.Fit(fits, corners, 0)
	average := averagerFor(side)
	for i := range fits {
		l, a, b := average.mean(&fits[i])
		means[i][0], means[i][1], means[i][2] = int16(l), int16(a), int16(b)
	}
	return means
}

// unevenness returns the mean squared distance of a square's quarters from its own mean colour.
func unevenness(lab *image.NRGBA, corner image.Point, side, l, a, b int) (sum int) {
	half := side / 2
	for _, m := range meansOf(lab, corner, []kernel.Site{0, kernel.SiteAt(half, 0), kernel.SiteAt(0, half), kernel.SiteAt(half, half)}, half) {
		sum += norm2(l-int(m[0]), a-int(m[1]), b-int(m[2]))
	}
	return sum / 4
}

func norm2(l, a, b int) int { return l*l + a*a + b*b }
