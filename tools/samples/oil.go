package main

import (
	"image"
	"math"
)

// The things in the oil painting.
const (
	sky = iota
	sunDisc
	farHills
	nearHills
	wheat
	track
	poplar
	maple
)

// oil paints a windy evening over a wheat field.
func oil() *image.NRGBA { return inOil(wheatField, newHand(1)) }

// inOil paints a scene in three layers of ever finer strokes, and dots its wheat with poppies.
func inOil(scene func(point) motif, h hand) *image.NRGBA {
	c := newCanvas(func(p point) (colour, float64) { return scene(p).colour.times(0.6), 0 })
	for _, layer := range []struct{ step, radius, length float64 }{{15, 9, 70}, {13, 5.6, 58}, {21, 3.4, 44}} {
		for _, p := range h.scatter(layer.step) {
			m := scene(p)
			radius := layer.radius * m.scale * h.between(0.75, 1.2)
			path := follow(scene, p, layer.length*m.scale*h.between(0.6, 1.3), h.between(-0.12, 0.12))
			// Colours borrowed from nearby, some lighter and some darker, keep each stroke distinct.
			first := oilAccent(h, m).times(h.between(0.82, 1.14))
			second := first.mix(oilAccent(h, scene(h.near(p, 9))), 0.6).mix(hex(0xfff3d0), h.between(0, 0.2))
			c.impasto(h, stroke{path, tapered(radius, 0.6*radius)}, first, second)
		}
	}
	for range 110 {
		p := point{h.between(0, width), height - 190*h.Float64()*h.Float64()}
		if m := scene(p); m.thing == wheat && clouds(p, 130, 8) > 0.4 {
			for range 3 {
				petal := stroke{arc(h.near(p, 3), h.between(0, 7), 11*m.scale, 1.5), tapered(5*m.scale, 3)}
				c.impasto(h, petal, h.pick(hex(0xc8201a), hex(0xe2401c), hex(0x9c1420)), hex(0xf2662a))
			}
		}
	}
	return c.photograph(0.27, 0.2)
}

// oilAccents are the colours that break into each thing's own.
var oilAccents = [...][]uint32{
	sky:       {0x16246e, 0x2f6fc0, 0x79c3d4, 0xe9f0d8, 0x6a58ac},
	sunDisc:   {0xfffbe0, 0xffc52e},
	farHills:  {0x2a2466, 0xb87ab0, 0x4a78b8, 0xe79aa0},
	nearHills: {0x0f2c3c, 0x7fa850, 0x2c5c94},
	wheat:     {0x7a3410, 0xfbe58a, 0x6c7c28, 0xd96a1a},
	track:     {0x6c4a8c, 0xf7dcc0, 0xa8503c},
	poplar:    {0x05080f, 0x4f7c34, 0x14305c, 0x6a4018},
	maple:     {0x5c0c24, 0xffb020, 0xe8301c, 0xf87828},
}

func oilAccent(h hand, m motif) colour {
	accents := oilAccents[m.thing]
	return m.colour.mix(hex(accents[h.IntN(len(accents))]), 0.75*math.Pow(h.Float64(), 2.6))
}

// poplars are each a foot, a height and a girth.
var poplars = [...]struct {
	foot          point
	height, girth float64
}{{point{168, 640}, 545, 66}, {point{268, 610}, 330, 44}, {point{862, 540}, 130, 19}, {point{905, 544}, 92, 16}}

func wheatField(p point) motif {
	for _, tree := range poplars {
		up := (tree.foot.y - p.y) / tree.height
		if up < 0 || up > 1 {
			continue
		}
		sway := 0.16*tree.girth*math.Sin(9*up) + 0.5*tree.girth*up*up
		side := (p.x - tree.foot.x - sway) / (tree.girth * math.Sin(math.Pi*math.Pow(0.03+0.97*up, 0.55)))
		if math.Abs(side) < 0.7+0.6*clouds(p, 34, 1) {
			flame := 0.6*math.Sin(p.y/21+2.5*side) - 0.25*side
			light := 0.25 + 0.25*side + 1.3*(clouds(p, 30, 2)-0.5)
			return motif{poplar, shade(light, 0x060d14, 0x0f2a26, 0x245232, 0x7c9438), flame - math.Pi/2, 0.5 + tree.girth/220}
		}
	}
	far := 432 - 36*math.Sin(p.x/125+0.9) - 15*math.Sin(p.x/47)
	near := 492 + 20*math.Sin(p.x/150+2.2) + 7*math.Sin(p.x/41)
	field := 538 + 16*math.Sin(p.x/210-1)
	switch {
	case p.y > field:
		return wheatAt(p, (p.y-field)/(height-field))
	case p.y > near:
		return motif{nearHills, shade(2*clouds(p, 60, 3)-0.6, 0x10303c, 0x24604c, 0x8aa848), 1.8 * (clouds(p, 50, 4) - 0.5), 0.62}
	case p.y > far:
		slope := -0.29*math.Cos(p.x/125+0.9) - 0.32*math.Cos(p.x/47)
		return motif{farHills, shade((p.y-far)/75+0.6*slope, 0x1e2260, 0x45409a, 0x8a68b4, 0xc88cb0), math.Atan(slope), 0.72}
	}
	return skyAt(p)
}

func wheatAt(p point, nearness float64) motif {
	middle := 640 - 130*nearness + 75*math.Sin(5*nearness)
	if off := (p.x - middle) / (10 + 105*nearness); math.Abs(off) < 1 {
		heading := point{-130 + 375*math.Cos(5*nearness) + 105*off, 230}
		return motif{track, shade(math.Abs(off)+clouds(p, 40, 5)-0.5, 0xf3cfae, 0xd98f86, 0x7c4c80), heading.angle(), 0.55 + 0.4*nearness}
	}
	gust := clouds(point{p.x, 2.4 * p.y}, 150, 6)
	lean := lerp(-0.15, -1.15, ease(0, 0.45, nearness)) - 2.6*(gust-0.5)*ease(0, 0.3, nearness)
	shadow := 0.5 * ease(380, 60, p.x) * ease(0.1, 0.5, nearness)
	return motif{wheat, shade(0.3*nearness+shadow+1.5*(gust-0.35), 0xfde27c, 0xf2b62c, 0xcf7f1a, 0x84501c, 0x2f3420), lean, 0.6 + 0.35*nearness}
}

// eddies stir the sky. The first is the sun's halo.
var eddies = [...]struct {
	centre       point
	radius, spin float64
}{{point{770, 215}, 175, 1}, {point{430, 175}, 120, -1}, {point{560, 320}, 62, 1}, {point{40, 110}, 95, 1}, {point{1010, 40}, 70, -1}}

func skyAt(p point) motif {
	sun := p.sub(eddies[0].centre)
	if sun.length() < 54 {
		return motif{sunDisc, shade(sun.length()/54, 0xfffdf0, 0xfff3a8, 0xffc628), sun.normal().angle(), 0.65}
	}
	wind, foam, outside := toward(0.45*math.Sin(p.x/95+p.y/140), 0.22), 0.0, 1.0
	for k, e := range eddies {
		way := p.sub(e.centre)
		r := way.length() / e.radius
		pull := math.Exp(-1.3 * r * r * r)
		wind = wind.times(1 - pull).add(toward(way.angle()+e.spin*(math.Pi/2+0.16*min(float64(k), 1)), pull))
		outside *= 1 - pull
		if k > 0 {
			foam += pull * ease(-0.5, 0.9, math.Sin(e.spin*way.angle()+r*e.radius/9))
		}
	}
	foam += 0.75 * outside * ease(0.3, 1, math.Sin((p.y+42*math.Cos(p.x/95+p.y/140))/19))
	air := shade(p.y/450, 0x0e1650, 0x17308a, 0x2458b0, 0x3f8fc0, 0xa8cfc0, 0xf7c878, 0xf08a5c)
	air = air.mix(shade(p.y/450, 0x6f9fdc, 0xbfe2e4, 0xeef4dc, 0xffd9b8), 0.85*unit(foam))
	halo := shade((sun.length()-54)/125+0.13*math.Sin(sun.length()/5), 0xf59a1c, 0xffe060, 0xf6f0b0, 0x9fd4b8, 0x4a9cc4)
	return motif{sky, air.mix(halo, ease(190, 120, sun.length())), wind.angle(), 1}
}
