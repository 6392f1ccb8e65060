package raster

import "image"

// Halve averages each 2×2 block of a picture whose bounds are even. A pixel of the result is
// opaque only if all four were.
func Halve(p *image.NRGBA) *image.NRGBA {
	const redBlue, green, alpha = 0x00FF00FF, 0x0000FF00, 0xFF000000
	half := image.NewNRGBA(image.Rectangle{p.Rect.Min.Div(2), p.Rect.Max.Div(2)})
	for y := half.Rect.Min.Y; y < half.Rect.Max.Y; y++ {
		out, top, bottom := Words(half, y), Words(p, 2*y), Words(p, 2*y+1)
		for x := range out {
			a, b, c, d := top[2*x], top[2*x+1], bottom[2*x], bottom[2*x+1]
			out[x] = (a&redBlue+b&redBlue+c&redBlue+d&redBlue+0x00020002)>>2&redBlue |
				(a&green+b&green+c&green+d&green+0x0200)>>2&green | a&b&c&d&alpha
		}
	}
	return half
}

// HalveChannels is [Halve] for a picture whose alpha is averaged like its colours.
func HalveChannels(p *image.NRGBA) *image.NRGBA {
	const even, rounding = 0x00FF00FF, 0x00020002
	half := image.NewNRGBA(image.Rectangle{p.Rect.Min.Div(2), p.Rect.Max.Div(2)})
	for y := half.Rect.Min.Y; y < half.Rect.Max.Y; y++ {
		out, top, bottom := Words(half, y), Words(p, 2*y), Words(p, 2*y+1)
		for x := range out {
			a, b, c, d := top[2*x], top[2*x+1], bottom[2*x], bottom[2*x+1]
			out[x] = (a&even+b&even+c&even+d&even+rounding)>>2&even | (a>>8&even+b>>8&even+c>>8&even+d>>8&even+rounding)<<6&^even
		}
	}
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
