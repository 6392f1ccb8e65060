package main

import (
	"image"
	"math"
)

// autumn paints red trees before the wheat field. It has broad areas of every hue, so a photo keeps its own.
func autumn() *image.NRGBA { return inOil(grove, newHand(2)) }

// maples are each a foot, a height, a girth, and how far the leaves lean from crimson to orange. The nearest comes first.
var maples = [...]struct {
	foot                  point
	height, girth, warmth float64
}{{point{560, 700}, 470, 98, 0}, {point{430, 650}, 330, 76, 0.42}, {point{680, 630}, 270, 60, 0.3}}

func grove(p point) motif {
	const trunk = 0.1 // of the height
	for _, tree := range maples {
		up := ((tree.foot.y-p.y)/tree.height - trunk) / (1 - trunk)
		across := (p.x - tree.foot.x - 0.1*tree.girth*math.Sin(6*up)) / tree.girth
		if up > 1 || p.y > tree.foot.y {
			continue
		}
		if side := across / math.Sin(math.Pi*math.Pow(unit(up), 0.7)); up > 0 && math.Abs(side) < 0.75+0.5*clouds(p, 38, 7) {
			light := 0.36 + tree.warmth - 0.28*side + 0.7*(clouds(p, 44, 9)-0.5)
			lean := 0.3*math.Sin(p.y/34+2*side) + 0.9*side*(0.35-up)
			return motif{maple, shade(light, 0x580c20, 0xb01420, 0xe02c1a, 0xf46c18, 0xffb428), lean - math.Pi/2, 0.85}
		}
		if up < 0.2 && math.Abs(across) < 0.1 {
			return motif{poplar, hex(0x2a1418), math.Pi / 2, 0.55}
		}
	}
	m := wheatField(point{width - p.x, p.y})
	m.angle = math.Pi - m.angle
	return m
}
