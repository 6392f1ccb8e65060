package main

import (
	"image"
	"math"
)

// The watercolour box.
var (
	scarlet     = hex(0xf0482c)
	crimson     = hex(0xd02858)
	rose        = hex(0xf48cb0)
	orange      = hex(0xfa9c30)
	gamboge     = hex(0xfad84c)
	sapGreen    = hex(0x8cb444)
	viridian    = hex(0x2c9484)
	cerulean    = hex(0x68b8e4)
	ultramarine = hex(0x4860cc)
	violet      = hex(0x9460c4)
	indigo      = hex(0x2c3860)
)

// A garden is painted from front to back, each plant reserved from those behind it.
type garden struct {
	*canvas
	hand
	reserve []float64
}

// watercolour paints poppies and cornflowers before a wet sky.
func watercolour() *image.NRGBA {
	g := garden{newPaper(hex(0xfdfaf2)), newHand(3), make([]float64, width*height)}
	poppies := []struct {
		centre     point
		radius     float64
		heart, rim colour
	}{
		{point{370, 300}, 150, crimson, scarlet}, {point{700, 215}, 112, scarlet, orange},
		{point{790, 500}, 124, crimson, rose}, {point{135, 505}, 92, orange, gamboge},
		{point{520, 575}, 70, crimson, scarlet}, {point{130, 165}, 62, violet, rose},
		{point{935, 300}, 50, crimson, scarlet},
	}
	for _, p := range poppies {
		g.poppy(p.centre, p.radius, p.heart, p.rim)
	}
	for _, p := range []point{{575, 410}, {285, 600}, {935, 650}, {545, 95}, {60, 335}, {905, 110}, {665, 690}} {
		g.cornflower(p, g.between(42, 58))
		g.stem(p)
	}
	for _, p := range poppies {
		g.stem(p.centre)
	}
	g.leaves()
	g.air()
	return g.photograph(0.07, 0)
}

func (g garden) poppy(centre point, radius float64, heart, rim colour) {
	const petals = 6
	var whole []stroke
	turn := g.between(0, 1)
	for k := range petals {
		angle, reach := turn+2*math.Pi*float64(k)/petals+g.between(-0.2, 0.2), radius*g.between(0.85, 1.1)
		reach *= 1 - 0.16*math.Sin(angle) // seen from a little below
		petal := stroke{arc(centre, angle, 0.6*reach, g.between(-0.5, 0.5)), func(along float64) float64 { return reach * (0.05 + 0.39*along) }}
		g.lay(g.hand, petal, wash{heart, rim, g.between(0.45, 0.85), 0}, g.reserve)
		for range 4 {
			fold := arc(centre, angle+g.between(-0.45, 0.45), reach*g.between(0.5, 0.92), g.between(-0.5, 0.5))
			g.lay(g.hand, stroke{fold, pointed(reach * g.between(0.015, 0.08))}, wash{heart, rim, 0.33, 0}, g.reserve)
		}
		whole = append(whole, petal)
	}
	g.blot(centre, 0.3*radius, wash{violet, indigo, 1, 0.2 * radius})
	g.blot(centre, 0.11*radius, wash{indigo, viridian, 1.3, 0})
	for range int(radius / 3) {
		g.blot(centre.add(toward(g.between(0, 7), radius*g.between(0.17, 0.3))), g.between(1.5, 3.2), wash{indigo, indigo, 1.1, 0})
	}
	for _, petal := range whole {
		keep(petal, g.reserve)
	}
}

func (g garden) blot(centre point, radius float64, w wash) {
	g.lay(g.hand, stroke{[]point{centre, centre.add(toward(g.between(0, 7), 0.3*radius))}, tapered(radius, radius)}, w, g.reserve)
}

func (g garden) cornflower(centre point, radius float64) {
	var whole []stroke
	for angle := 0.0; angle < 2*math.Pi; angle += g.between(0.25, 0.5) {
		petal := stroke{arc(centre, angle, radius*g.between(0.75, 1.1), g.between(-0.5, 0.5)), pointed(0.17 * radius)}
		g.lay(g.hand, petal, wash{ultramarine, g.pick(cerulean, ultramarine, violet), g.between(0.4, 0.8), 0}, g.reserve)
		whole = append(whole, petal)
	}
	for _, petal := range whole {
		keep(petal, g.reserve)
	}
}

func (g garden) stem(flower point) {
	bend := g.between(-0.7, 0.7)
	path := arc(flower, upright-bend/2+(flower.x-width/2)/2500, 1.1*(height-flower.y), bend)
	g.lay(g.hand, stroke{path, tapered(3, 5)}, wash{sapGreen, viridian, 1.1, 0}, g.reserve)
	for _, p := range []point{path[5], path[8]} {
		side := math.Copysign(1, g.NormFloat64())
		leaf := arc(p, side*g.between(0.4, 0.9)-upright, g.between(80, 150), side*g.between(0.2, 1.1))
		g.lay(g.hand, stroke{leaf, pointed(g.between(10, 19))}, wash{viridian, sapGreen, 0.75, 0}, g.reserve)
	}
}

// leaves grow shorter and darker toward the ground.
func (g garden) leaves() {
	const count = 84
	for k := range count {
		low, lean := float64(k)/count, g.between(-0.8, 0.8)
		foot := point{g.between(-20, width+20), lerp(600, height+40, math.Sqrt(low)) + g.between(-40, 40)}
		leaf := stroke{arc(foot, lean-upright, g.between(110, 260-80*low), 1.3*lean), pointed(g.between(5, 24))}
		base := g.pick(viridian, sapGreen, ultramarine).mix(indigo, ease(0.3, 1, low))
		g.lay(g.hand, leaf, wash{base, g.pick(sapGreen, gamboge, viridian), lerp(0.3, 0.8, low), 0}, g.reserve)
	}
}

// air floods the paper behind the plants, then spatters it.
func (g garden) air() {
	for _, p := range g.scatter(190) {
		pigment := g.pick(cerulean, cerulean, ultramarine, violet)
		w := wash{pigment, g.pick(cerulean, rose, pigment), g.between(0.16, 0.36), 55 * float64(g.IntN(2))}
		if p.y > 400 {
			w.from, w.to = g.pick(gamboge, sapGreen, viridian), g.pick(gamboge, cerulean)
		}
		radius := g.between(55, 95) + w.bleed/2
		g.lay(g.hand, stroke{arc(p, g.between(-0.9, -0.2), 150, g.between(-1, 1)), tapered(radius, 0.6*radius)}, w, g.reserve)
	}
	g.lay(g.hand, stroke{arc(point{-50, 800}, -0.1, 1150, 0.2), tapered(130, 150)}, wash{indigo, ultramarine, 0.6, 110}, g.reserve)
	for range 14 {
		flick, pigment := point{g.between(0, width), g.between(0, 620)}, g.pick(scarlet, ultramarine, orange, crimson)
		for range 9 {
			g.blot(g.near(flick, 30), 1.3+5*math.Pow(g.Float64(), 3), wash{pigment, pigment, 0.55, 0})
		}
	}
}
