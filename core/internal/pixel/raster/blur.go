package raster

import (
	"image"
	"math"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/kernel"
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

// Crisp returns a copy that is sharpened by about as much as blending between pixels will blur it.
// Its outermost pixels stay as they are.
func Crisp(p *image.NRGBA) *image.NRGBA {
	const lobe = kernel.One / 10
	weights := []int16{-lobe, kernel.One + 2*lobe, -lobe}
	crisp, inner := Pad(p, p.Rect), p.Rect.Inset(1)
	row := kernel.Rows{Pix: make([]byte, 4*p.Rect.Dx())}
	for y := inner.Min.Y; y < inner.Max.Y; y++ {
		kernel.Filter(row, RowsFrom(p, image.Pt(p.Rect.Min.X, y-1)), image.Pt(p.Rect.Dx(), 1), p.Stride, weights)
		kernel.Filter(RowsFrom(crisp, image.Pt(inner.Min.X, y)), row, image.Pt(inner.Dx(), 1), 4, weights)
	}
	return crisp
}

// quantise fills in weights in proportion to the taps. They sum to exactly kernel.One, so a flat
// colour stays as it is.
func quantise(weights []int16, tap func(k int) float64) {
	sums, total := make([]float64, 0, 16), 0.0
	for k := range weights {
		total += tap(k)
		sums = append(sums, total)
	}
	given := int16(0)
	for k, sum := range sums {
		weights[k] = int16(math.Round(sum/total*kernel.One)) - given
		given += weights[k]
	}
}

// FinestBand returns a picture's finest detail alone, as differences from mid grey.
func FinestBand(p *image.NRGBA) *image.NRGBA {
	band := Pad(MidGrey(p.Rect), p.Rect)
	MixEvenly(band, p, Blur(p, 1.5), 1)
	return band
}
