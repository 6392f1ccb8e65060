package brush

import "impasto/core/internal/pixel/colour"

// A Colour has red, green and blue in levels. Sums and differences may leave their range.
type Colour struct{ R, G, B int32 }

// ColourOf takes one of [raster.Words].
func ColourOf(pixel uint32) Colour {
	return Colour{int32(pixel & 255), int32(pixel >> 8 & 255), int32(pixel >> 16 & 255)}
}

// Word is the inverse of [ColourOf], without alpha.
func (c Colour) Word() uint32 { return colour.Pack(c.R, c.G, c.B) }

// Plus returns the sum.
func (c Colour) Plus(d Colour) Colour { return Colour{c.R + d.R, c.G + d.G, c.B + d.B} }

// Minus returns the difference.
func (c Colour) Minus(d Colour) Colour { return Colour{c.R - d.R, c.G - d.G, c.B - d.B} }

// Times returns a multiple.
func (c Colour) Times(k float64) Colour {
	share := int32(256 * k)
	return Colour{(c.R*share + 128) >> 8, (c.G*share + 128) >> 8, (c.B*share + 128) >> 8}
}

// Over returns the mean of a sum of n colours.
func (c Colour) Over(n int32) Colour {
	return Colour{(c.R + n/2) / n, (c.G + n/2) / n, (c.B + n/2) / n}
}

// Luma returns its brightness.
func (c Colour) Luma() int32 { return (77*c.R + 150*c.G + 29*c.B + 128) >> 8 }

// Grey returns the grey of a level.
func Grey(level int32) Colour { return Colour{level, level, level} }

// Chroma returns its difference from the grey of its brightness.
func (c Colour) Chroma() Colour { return c.Minus(Grey(c.Luma())) }

// Apart returns the squared distance from another colour. Hue counts less than brightness, which carries the shapes.
func (c Colour) Apart(d Colour) int32 {
	r, g, b := c.R-d.R, c.G-d.G, c.B-d.B
	y := (2*r + 5*g + b) >> 3
	return y*y + ((r-y)*(r-y)+(b-y)*(b-y))>>2
}

// On returns what a transparent colour looks like on a paper.
func (c Colour) On(paper Colour) Colour {
	return Colour{c.R * paper.R / 255, c.G * paper.G / 255, c.B * paper.B / 255}
}

// OnWhite is the inverse of On. What is lighter than the paper is white.
func (c Colour) OnWhite(paper Colour) Colour {
	return Colour{min(255, 255*c.R/max(1, paper.R)), min(255, 255*c.G/max(1, paper.G)), min(255, 255*c.B/max(1, paper.B))}
}
