package strokes

import (
	"encoding/binary"
	"image"
	"math"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
)

// An rgb is a colour, or the difference of two.
type rgb struct{ r, g, b int32 }

func word(p *image.NRGBA, at image.Point) uint32 {
	return binary.LittleEndian.Uint32(p.Pix[p.PixOffset(at.X, at.Y):])
}

func colourOf(pixel uint32) rgb {
	return rgb{int32(pixel & 255), int32(pixel >> 8 & 255), int32(pixel >> 16 & 255)}
}

func meanOf(m *colour.Moments) rgb {
	return rgb{int32(math.Round(m.Mean(0))), int32(math.Round(m.Mean(1))), int32(math.Round(m.Mean(2)))}
}

// word returns the colour clipped and opaque.
func (c rgb) word() uint32 { return colour.Pack(c.r, c.g, c.b) | raster.Solid }

// plus returns the colour with some 256ths of another added.
func (c rgb) plus(part int32, d rgb) rgb {
	return rgb{c.r + (part*d.r+128)>>8, c.g + (part*d.g+128)>>8, c.b + (part*d.b+128)>>8}
}

func (c rgb) minus(d rgb) rgb { return rgb{c.r - d.r, c.g - d.g, c.b - d.b} }
func (c rgb) over(n int) rgb  { return rgb{c.r / int32(n), c.g / int32(n), c.b / int32(n)} }

// luma is [colour.Luma], but also for a difference.
func (c rgb) luma() int32 { return (77*c.r + 150*c.g + 29*c.b + 128) >> 8 }

// distance2 weighs the channels about as the eye does.
func (c rgb) distance2(d rgb) int32 {
	d = c.minus(d)
	return 2*d.r*d.r + 4*d.g*d.g + d.b*d.b
}

// difference is about the mean difference of two pixels' channels.
func difference(a, b uint32) int {
	r, g, blue := int(a&255)-int(b&255), int(a>>8&255)-int(b>>8&255), int(a>>16&255)-int(b>>16&255)
	return (max(r, -r) + 2*max(g, -g) + max(blue, -blue)) >> 2
}
