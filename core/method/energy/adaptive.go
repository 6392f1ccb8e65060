package energy

import (
	"image"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
)

// Detail is the mean step in luma from a pixel to the next, across plus down, over a Gaussian of
// detailSigma pixels. A larger sigma keeps large patches further from the photo's edges.
const detailSigma = 2

// flatness lists the amounts of detail below each of which a patch is one pixel wider on every
// side. Higher ones give more of the picture to large patches.
var flatness = [...]uint8{12, 6}

// radii returns the radius of each pixel's patch: the least one, and up to widening more where the
// target is flat.
func radii(target *image.NRGBA, least, widening int) raster.Plane[uint8] {
	plane := raster.NewPlane[uint8](target.Rect)
	for i := range plane.Pix {
		plane.Pix[i] = uint8(least)
	}
	if widening == 0 {
		return plane
	}
	amounts := detail(target).Pix
	for _, limit := range flatness[:widening] {
		for i := range plane.Pix {
			if amounts[4*i] < limit {
				plane.Pix[i]++
			}
		}
	}
	return plane
}

// detail returns a picture with the amount of detail in its red channel.
func detail(p *image.NRGBA) *image.NRGBA {
	lumas, steps := colour.Lumas(p), image.NewNRGBA(p.Rect)
	for y := range p.Rect.Dy() {
		row, below, out := lumas.Row(y), lumas.Row(min(y+1, p.Rect.Dy()-1)), raster.Words(steps, y)
		for x, here := range row {
			across, down := int(row[min(x+1, len(row)-1)])-int(here), int(below[x])-int(here)
			out[x] = uint32(min(255, max(across, -across)+max(down, -down)))
		}
	}
	return raster.Blur(steps, detailSigma)
}
