package patchwork

import (
	"image"

	"impasto/core/internal/raster"
)

// How many units of a shade make one level of L*, and of a* or b*. The eye reads shapes by their
// lightness; with more for chroma the photo's hues are kept better and its shapes worse.
const (
	lightnessUnits = 6
	chromaUnits    = 2
)

// A shade is a mean colour in L*a*b*.
type shade [3]int16

func (s shade) distance2(to shade) int {
	l, a, b := int(s[0]-to[0]), int(s[1]-to[1]), int(s[2]-to[2])
	return l*l + a*a + b*b
}

const (
	fieldBits = 21
	field     = 1<<fieldBits - 1
)

// An integral holds at each point the sum of the pixels above it and to its left, with the three
// channels in one word. The sums overflow, but that cancels over any box of up to 8192 pixels.
type integral struct{ sums raster.Plane[uint64] }

func integrate(p *image.NRGBA) *integral {
	sums := raster.NewPlane[uint64](image.Rectangle{Min: p.Rect.Min, Max: p.Rect.Max.Add(image.Pt(1, 1))})
	for y := p.Rect.Min.Y; y < p.Rect.Max.Y; y++ {
		above, out := sums.Row(y)[1:], sums.Row(y + 1)[1:]
		var run uint64
		for x, pixel := range raster.Words(p, y) {
			run += uint64(pixel&0xFF) | uint64(pixel>>8&0xFF)<<fieldBits | uint64(pixel>>16&0xFF)<<(2*fieldBits)
			out[x] = above[x] + run
		}
	}
	return &integral{sums}
}

// mean returns the mean colour of a square: μ of Eq. 1.
func (t *integral) mean(corner image.Point, side int) shade {
	pix, top := t.sums.Pix, t.sums.Offset(corner.X, corner.Y)
	bottom := top + side*t.sums.Stride
	sum := pix[bottom+side] - pix[bottom] - pix[top+side] + pix[top]
	share := uint64(1<<32/(side*side) + 1)
	return shade{
		int16(sum & field * share * lightnessUnits >> 32),
		int16(sum >> fieldBits & field * share * chromaUnits >> 32),
		int16(sum >> (2 * fieldBits) * share * chromaUnits >> 32),
	}
}

// unevenness returns the mean squared distance of a square's quarters from its own mean colour.
func (t *integral) unevenness(corner image.Point, side int) (sum int) {
	whole, half := t.mean(corner, side), side/2
	for quarter := range 4 {
		sum += whole.distance2(t.mean(corner.Add(image.Pt(quarter%2*half, quarter/2*half)), half))
	}
	return sum / 4
}
