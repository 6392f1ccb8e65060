package raster

import (
	"image"
	"math"

	"impasto/core/internal/exact"
	"impasto/core/internal/kernel"
)

// Blur returns a Gaussian blur of all four channels. Beyond the picture its edge repeats.
func Blur(p *image.NRGBA, sigma float64) *image.NRGBA {
	radius := int(math.Ceil(2.5 * sigma))
	weights := make([]int16, 2*radius+1)
	quantise(weights, func(k int) float64 {
		d := float64(k - radius)
		return exact.Exp(-d * d / max(1e-9, 2*sigma*sigma))
	})
	padded := Pad(p, p.Rect.Inset(-radius))
	across := image.NewNRGBA(image.Rect(0, 0, p.Rect.Dx(), padded.Rect.Dy()))
	kernel.Filter(Rows(across), Rows(padded), across.Rect.Size(), 4, weights)
	blurred := image.NewNRGBA(p.Rect)
	kernel.Filter(Rows(blurred), Rows(across), p.Rect.Size(), across.Stride, weights)
	return blurred
}

// quantise fills in weights in proportion to the taps. They sum to exactly kernel.One, so a flat
// colour stays as it is.
func quantise(weights []int16, tap func(k int) float64) {
	var total, sum float64
	for k := range weights {
		total += tap(k)
	}
	given := int16(0)
	for k := range weights {
		sum += tap(k)
		weights[k] = int16(math.Round(sum/total*kernel.One)) - given
		given += weights[k]
	}
}
