package energy

import (
	"image"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
)

// matchIntensity gives the k-th darkest pixel of the target the V of the l-th darkest of the
// reference, by Eq. 8. Hue and saturation stay.
func matchIntensity(target, reference *image.NRGBA) *image.NRGBA {
	ours, theirs := ranks(target), ranks(reference)
	values := make([]uint8, theirs[256]) // in order
	for v := range 256 {
		for l := theirs[v]; l < theirs[v+1]; l++ {
			values[l] = uint8(v)
		}
	}
	matched := image.NewNRGBA(target.Rect)
	for y := range target.Rect.Dy() {
		out := raster.Words(matched, y)
		for x, pixel := range raster.Words(target, y) {
			v := value(pixel)
			out[x] = withValue(pixel, uint32(values[len(values)*ours[v]/ours[256]]))
			ours[v]++
		}
	}
	return matched
}

// ranks returns how many pixels are darker than each V, and last how many there are.
func ranks(p *image.NRGBA) (darker [257]int) {
	for y := range p.Rect.Dy() {
		for _, pixel := range raster.Words(p, y) {
			darker[value(pixel)+1]++
		}
	}
	for v := range 256 {
		darker[v+1] += darker[v]
	}
	return darker
}

// value is the V of HSV.
func value(pixel uint32) uint32 {
	r, g, b := colour.Channels(pixel)
	return uint32(max(r, g, b))
}

func withValue(pixel, to uint32) uint32 {
	from := value(pixel)
	if from == 0 {
		return 0x010101 * to
	}
	scaled := func(shift int) uint32 { return (pixel>>shift&0xFF*to + from/2) / from << shift }
	return scaled(0) | scaled(8) | scaled(16)
}
