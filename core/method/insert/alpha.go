package insert

import (
	"image"

	"impasto/core/internal/measure/segment"
	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/recipe"
)

// The least alphas at which a pixel can show, and at which it counts as part of an object.
const (
	faint = 48
	solid = 128
)

// boundsOf returns the bounds of the pixels with at least some alpha.
func boundsOf(p *image.NRGBA, alpha uint32) (bounds image.Rectangle) {
	for y := p.Rect.Min.Y; y < p.Rect.Max.Y; y++ {
		row := raster.Words(p, y)
		first, end := 0, len(row)
		for first < end && row[first]>>24 < alpha {
			first++
		}
		for first < end && row[end-1]>>24 < alpha {
			end--
		}
		bounds = bounds.Union(image.Rect(first, y, end, y+1))
	}
	return bounds
}

// bleed spreads the opaque pixels' colours over the others. Alpha stays.
func bleed(p *image.NRGBA) {
	const nearlyOpaque = 0xF0 << 24
	pixels := raster.AllWords(p)
	known := make([]bool, len(pixels))
	for i, pixel := range pixels {
		known[i] = pixel >= nearlyOpaque
	}
	segment.Grow(known, p.Rect.Dx(), func(to, from int) bool {
		pixels[to] = pixels[to]&0xFF000000 | pixels[from]&0xFFFFFF
		return true
	})
}

// smoothed returns a mask as a picture's alpha, with its outline rounded off by a blur.
func smoothed(mask raster.Plane[uint8], sigma float64) *image.NRGBA {
	p := image.NewNRGBA(mask.Rect)
	for i, level := range mask.Pix {
		p.Pix[4*i+3] = level
	}
	p = raster.Blur(p, sigma)
	for i := 3; i < len(p.Pix); i += 4 {
		p.Pix[i] = uint8(colour.Clip(128 + int(2*sigma)*(int(p.Pix[i])-128)))
	}
	return p
}

// outline traces the edge of a picture's opaque part.
func outline(p *image.NRGBA) [][]recipe.Point {
	sides := segment.Map{Plane: raster.NewPlane[int32](p.Rect), Count: 2}
	for i := range sides.Pix {
		sides.Pix[i] = int32(p.Pix[4*i+3] >> 7)
	}
	return segment.Lines(sides.Borders(), p.Rect.Size())
}
