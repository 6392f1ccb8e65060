package raster

import (
	"image"

	"impasto/core/internal/numeric/kernel"
)

// Halve averages each 2×2 block of a picture whose bounds are even. A pixel of the result is
// opaque only if all four were.
func Halve(p *image.NRGBA) *image.NRGBA { return halve(p, true) }

// HalveChannels is [Halve] for a picture whose alpha is averaged like its colours.
func HalveChannels(p *image.NRGBA) *image.NRGBA { return halve(p, false) }

func halve(p *image.NRGBA, andAlpha bool) *image.NRGBA {
	half := image.NewNRGBA(image.Rectangle{p.Rect.Min.Div(2), p.Rect.Max.Div(2)})
	kernel.Halve(Rows(half), Rows(p), half.Rect.Size(), andAlpha)
	return half
}

// Reduce is a quicker [Resize] for a picture at the origin: it halves first, as often as that leaves enough pixels.
// The picture may come back as it is.
func Reduce(p *image.NRGBA, size image.Point) *image.NRGBA {
	for 20*p.Rect.Dx() >= 38*size.X && 20*p.Rect.Dy() >= 38*size.Y {
		p = Halve(EvenPart(p))
	}
	if p.Rect.Size() == size {
		return p
	}
	return Resize(p, size)
}

// EvenPart returns a view of a picture at the origin without an odd last row or column.
func EvenPart(p *image.NRGBA) *image.NRGBA {
	return Crop(p, image.Rectangle{Max: p.Rect.Max.Div(2).Mul(2)})
}
