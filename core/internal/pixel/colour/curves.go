package colour

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

// Clip returns the level nearest to a number.
func Clip[T int | int32](level T) uint32 { return uint32(max(0, min(255, level))) }

// Pack returns three clipped levels as one of [raster.Words], without alpha.
func Pack[T int | int32](a, b, c T) uint32 { return Clip(a) | Clip(b)<<8 | Clip(c)<<16 }

// Curves map the levels of three channels, each on its own.
type Curves [3][256]uint32

// NewCurves tabulates a function, and clips its values.
func NewCurves(curve func(channel, level int) int) *Curves {
	c := new(Curves)
	for channel := range c {
		for level := range c[channel] {
			c[channel][level] = Clip(curve(channel, level)) << (8 * channel)
		}
	}
	return c
}

// Apply maps a picture in place. Its alpha stays.
func (c *Curves) Apply(p *image.NRGBA) {
	for y := p.Rect.Min.Y; y < p.Rect.Max.Y; y++ {
		row := raster.Words(p, y)
		for x, pixel := range row {
			row[x] = pixel&raster.Solid | c[0][uint8(pixel)] | c[1][uint8(pixel>>8)] | c[2][uint8(pixel>>16)]
		}
	}
}
