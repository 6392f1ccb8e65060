package main

import (
	"image"
	"iter"
	"math"
)

// The size of every painting, in pixels.
const width, height = 1024, 768

// A colour is red, green and blue, from 0 to 1.
type colour [3]float64

func hex(rgb uint32) colour {
	return colour{float64(rgb>>16) / 0xff, float64(rgb>>8&0xff) / 0xff, float64(rgb&0xff) / 0xff}
}

func (c colour) mix(d colour, t float64) colour {
	return colour{lerp(c[0], d[0], t), lerp(c[1], d[1], t), lerp(c[2], d[2], t)}
}

func (c colour) times(k float64) colour { return colour{c[0] * k, c[1] * k, c[2] * k} }

// shade picks from colours spread evenly between t = 0 and t = 1.
func shade(t float64, colours ...uint32) colour {
	at := unit(t) * float64(len(colours)-1)
	i := min(int(at), len(colours)-2)
	return hex(colours[i]).mix(hex(colours[i+1]), at-float64(i))
}

// A canvas holds paint, and how high its surface stands, in pixels.
type canvas struct {
	paint  []colour
	relief []float64
}

// newCanvas primes a canvas with a colour and a surface for each place.
func newCanvas(ground func(p point) (colour, float64)) *canvas {
	c := &canvas{make([]colour, width*height), make([]float64, width*height)}
	for i, p := range pixels(point{}, point{width, height}) {
		c.paint[i], c.relief[i] = ground(p)
	}
	return c
}

// pixels walks the canvas between two corners, giving each pixel's index and place.
func pixels(from, to point) iter.Seq2[int, point] {
	return func(yield func(int, point) bool) {
		for y := max(int(from.y), 0); y < min(int(to.y)+1, height); y++ {
			for x := max(int(from.x), 0); x < min(int(to.x)+1, width); x++ {
				if !yield(y*width+x, point{float64(x), float64(y)}) {
					return
				}
			}
		}
	}
}

// photograph lights the canvas from the upper left. Depth deepens the shadows
// of its relief, and gloss brightens the glints.
func (c *canvas) photograph(depth, gloss float64) *image.NRGBA {
	m := image.NewNRGBA(image.Rect(0, 0, width, height))
	at := func(x, y int) float64 { return c.relief[min(max(y, 0), height-1)*width+min(max(x, 0), width-1)] }
	for i, paint := range c.paint {
		x, y := i%width, i/width
		// The slope that faces the lamp, levelled off so that cliffs don't turn black.
		slope := 0.6*(at(x+1, y)-at(x-1, y)) + 0.8*(at(x, y+1)-at(x, y-1))
		slope /= math.Sqrt(1 + slope*slope)
		lit := paint.times(1+depth*slope).mix(colour{1, 1, 0.96}, gloss*ease(0.45, 1, slope))
		for k, v := range lit {
			m.Pix[4*i+k] = uint8(unit(v)*0xff + 0.5)
		}
		m.Pix[4*i+3] = 0xff
	}
	return m
}
