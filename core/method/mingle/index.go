package mingle

import (
	"image"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
)

// An index is the paper's I: a grey level, or a colour's place on the curve.
type index uint16

// rim is set in the index of a pixel on the edge of the source.
const rim index = 1 << 15

func (i index) value() int { return int(i &^ rim) }

// apart returns the squared difference from another index's value.
func (i index) apart(value int) int {
	d := int(i&^rim) - value
	return d * d
}

func indices(p *image.NRGBA, grey bool) raster.Plane[index] {
	plane := raster.NewPlane[index](p.Rect)
	for y := p.Rect.Min.Y; y < p.Rect.Max.Y; y++ {
		out := plane.Row(y)
		for x, pixel := range raster.Words(p, y) {
			if grey {
				out[x] = index(colour.Luma(colour.Channels(pixel)))
			} else {
				out[x] = onCurve(cellOf(colour.Channels(pixel)))
			}
		}
	}
	return plane
}

// side is how many cells lie along each axis of the grid over HSV that the curve passes through.
// With fewer layers hue would count for more, and smooth skies would break into false bands.
const side = 16

// cellOf returns the cell that a colour lies in. For each hue and saturation the V axis is cut at
// equal steps of luma, so that a layer looks equally light all over.
func cellOf(red, green, blue uint8) (hue, saturation, layer int) {
	r, g, b := int(red), int(green), int(blue)
	v := max(r, g, b)
	chroma := v - min(r, g, b)
	// The hue circle is cut at magenta, the rarest of hues in paint and in nature.
	sixths := 5*chroma + r - g
	switch v {
	case r:
		sixths = chroma + g - b
	case g:
		sixths = 3*chroma + b - r
	}
	return side * sixths / (6*chroma + 1), side * chroma / (v + 1), int(colour.Luma(red, green, blue)) * side >> 8
}

// onCurve numbers a cell. The curve climbs from dark to light, and crosses each layer by a
// Hilbert curve, forward and backward in turn.
func onCurve(hue, saturation, layer int) index {
	return index(layer*side*side) + index(hilbert[saturation][hue]^uint8(-(layer&1)))
}

// hilbert numbers the cells of a square along a Hilbert curve, from one end of its first row to the other.
var hilbert = func() (places [side][side]uint8) {
	for place := range side * side {
		x, y := 0, 0
		for size, rest := 1, place; size < side; size, rest = 2*size, rest/4 {
			switch rest % 4 {
			case 0:
				x, y = y, x
			case 1:
				y += size
			case 2:
				x, y = x+size, y+size
			case 3:
				x, y = 2*size-1-y, size-1-x
			}
		}
		places[y][x] = uint8(place)
	}
	return places
}()
