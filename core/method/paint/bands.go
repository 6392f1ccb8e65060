package paint

import (
	"image"

	"impasto/core/internal/kernel"
	"impasto/core/internal/raster"
)

// bandReach is how far in pixels a picture must extend past the area in which its bands are wanted.
const bandReach = 6

// bands are a picture and two ever softer copies. Their differences are its fine and its middle
// frequencies.
type bands struct{ sharp, soft, broad *image.NRGBA }

func (b *scratch) bands(p *image.NRGBA) bands {
	soft := b.smooth(p, 1)
	return bands{p, soft, b.smooth(soft, 2)}
}

// smooth blurs with a binomial filter whose taps lie some pixels apart. The result is smaller by
// twice that on every side.
func (b *scratch) smooth(p *image.NRGBA, spacing int) *image.NRGBA {
	out := b.picture(p.Rect.Inset(2 * spacing))
	mark := b.used
	across := b.picture(image.Rect(0, 0, out.Rect.Dx(), p.Rect.Dy()))
	kernel.Smooth(raster.Rows(across), raster.Rows(p), across.Rect.Size(), 4*spacing)
	kernel.Smooth(raster.Rows(out), raster.Rows(across), out.Rect.Size(), across.Stride*spacing)
	b.used = mark
	return out
}

// padded copies an area of a picture to the scratch; beyond the picture its edge repeats.
func (b *scratch) padded(p *image.NRGBA, area image.Rectangle) *image.NRGBA {
	out := b.picture(area)
	raster.Copy(out, p)
	raster.Extend(out, p.Rect.Intersect(area))
	return out
}
