package main

import (
	"image"
	"math"
)

// tubes are the pointillist's unmixed colours.
var tubes = []uint32{
	0x10143c, 0x1c2c8c, 0x2456c4, 0x4c94dc, 0x9ccdf0, 0x0c4038, 0x14846c, 0x58bca0, 0xb8e4cc, 0x6ca43c, 0xc4d454,
	0x3c1860, 0x7444ac, 0xa890dc, 0xdcc8f0, 0x701838, 0xc42c58, 0xec7ca0, 0xfac4cc, 0xdc4420, 0xf48c2c, 0xfac088,
	0xfad038, 0xfdf0a4, 0xfffbf0,
}

// pointillist paints a harbour in dabs of pure colour, which the eye mixes.
func pointillist() *image.NRGBA {
	h := newHand(2)
	c := newCanvas(func(p point) (colour, float64) { return harbour(p).colour.mix(hex(0xf6ecd8), 0.15), 0 })
	for _, layer := range []struct{ step, radius float64 }{{7.5, 4.3}, {8.5, 3.3}} {
		for _, p := range h.scatter(layer.step) {
			m := harbour(p)
			tube, radius := tubeFor(h, m.colour), layer.radius*m.scale*h.between(0.85, 1.15)
			half := toward(m.angle+h.between(-0.3, 0.3), radius*h.between(0.3, 0.9))
			c.dab(stroke{[]point{p.sub(half), p.add(half)}, tapered(radius, 0.85*radius)}, tube.mix(m.colour, 0.3))
		}
	}
	return c.photograph(0.13, 0.08)
}

// tubeFor picks a tube near the wanted colour, straying far in hue but little in tone.
func tubeFor(h hand, want colour) colour {
	const hue, tone = 0.13, 0.05
	warm, green, light := hue*h.NormFloat64(), 0.5*hue*h.NormFloat64(), tone*h.NormFloat64()
	want = colour{want[0] + light + warm - green, want[1] + light + green - 0.3*warm, want[2] + light - warm - green}
	best, least := want, math.Inf(1)
	for _, rgb := range tubes {
		tube := hex(rgb)
		r, g, b := tube[0]-want[0], tube[1]-want[1], tube[2]-want[2]
		if distance := 2*r*r + 4*g*g + b*b; distance < least {
			best, least = tube, distance
		}
	}
	return best
}

// dab lays a small mound of one colour.
func (c *canvas) dab(s stroke, paint colour) {
	for i, t := range s.touches(1.5) {
		depth := t.depth + 1.6*(noise(t.x/2.6, t.y/2.6)-0.5)
		cover := unit(depth + 0.5)
		c.paint[i] = c.paint[i].mix(paint, cover)
		c.relief[i] = lerp(c.relief[i], 0.3*c.relief[i]+ease(-0.5, 2.5, depth)+0.3*noise(t.x/1.7, t.y/1.7), cover)
	}
}

const (
	horizon = 430
	upright = math.Pi / 2
)

var setting = point{668, 318} // the sun

// boats are each the foot of a mast, its height and the colour of the sail.
var boats = [...]struct {
	foot point
	mast float64
	sail uint32
}{{point{842, 590}, 290, 0xd83420}, {point{520, 515}, 170, 0xfffaf0}, {point{372, 468}, 84, 0xf8c030}}

func harbour(p point) motif {
	if m, ok := umbrellaPine(p); ok {
		return m
	}
	if bank := 560 + 0.00062*p.x*p.x + 46*clouds(p, 70, 1); p.y > bank {
		patch := 2.4*clouds(point{p.x + p.y, 2.6 * p.y}, 120, 2) - 0.6 - (p.y-bank)/420
		return motif{colour: shade(patch, 0x1c1850, 0x24508c, 0x3c9050, 0xe0c040, 0xf08838), angle: 0.5, scale: 1.15}
	}
	if m, ok := boatAt(p); ok {
		return m
	}
	if p.y < horizon {
		return sunsetAt(p)
	}
	nearness := (p.y - horizon) / (height - horizon)
	swell := noise(p.x/60, p.y/(4+6*nearness)) - 0.5
	water := shade(nearness+0.55*swell, 0xf0c0c0, 0x84bcd4, 0x3890c0, 0x2058b0, 0x202c80)
	glitter := ease(45+70*nearness, 5, math.Abs(p.x-setting.x+130*swell))
	water = water.mix(shade(nearness, 0xfff8c8, 0xfcd450, 0xf49050), glitter)
	for _, boat := range boats {
		mirror := boat.foot.y + 0.1*boat.mast
		if m, ok := boatAt(point{p.x + 36*swell, mirror - 1.5*(p.y-mirror)}); ok && p.y > mirror && m.thing == int(boat.mast) {
			water = water.mix(m.colour, 0.6)
		}
	}
	return motif{colour: water, scale: 0.85 + 0.3*nearness}
}

func sunsetAt(p point) motif {
	if cape := horizon - 105*ease(600, 120, p.x)*(0.5+clouds(point{p.x, 0}, 90, 3)) - 34*ease(860, 1000, p.x); p.y > cape {
		return motif{colour: shade((p.y-cape)/110+clouds(p, 45, 4)-0.4, 0x4c3c9c, 0x8060b8, 0xd088b8), angle: -0.5, scale: 0.85}
	}
	way := p.sub(setting)
	air := shade(p.y/horizon, 0x4074cc, 0x84b8e0, 0xd4e4cc, 0xfad890, 0xf48c6c)
	cloud := ease(0.52, 0.66, clouds(point{p.x, 3.2*p.y + 0.5*p.x}, 230, 5))
	air = air.mix(shade(p.y/horizon, 0xe8d0f0, 0xf8a8b8, 0xd86c98), cloud).mix(hex(0xfcd850), ease(190, 30, way.length()))
	return motif{colour: air.mix(hex(0xffffff), ease(50, 42, way.length())), angle: way.normal().angle(), scale: 1}
}

// boatAt tells boats apart by their masts.
func boatAt(p point) (motif, bool) {
	for _, boat := range boats {
		x, up := (p.x-boat.foot.x)/boat.mast, (boat.foot.y-p.y)/boat.mast
		m := motif{thing: int(boat.mast), angle: upright, scale: 0.8}
		switch {
		case up < 0.12*x*x && up > -0.1 && math.Abs(x) < min(0.42+1.2*up, 0.5):
			m.colour, m.angle = hex(0x181440), 0
		case up > 0 && up < 1.04 && math.Abs(x)*boat.mast < 3:
			m.colour = hex(0x301850)
		case up > 0.07 && x > 0 && x < 0.43*(1-up*up*0.4-0.6*up):
			m.colour, m.angle = hex(boat.sail).mix(hex(0x682878), 0.9*x), 1.1
		case up > 0.05 && x < -0.02 && -x < 0.4*(0.88-up):
			m.colour, m.angle = hex(boat.sail).mix(hex(0xfcb040), 0.45), -1.1
		default:
			continue
		}
		return m, true
	}
	return motif{}, false
}

// umbrellaPine leans in from the left, dark against the sky.
func umbrellaPine(p point) (motif, bool) {
	for _, bough := range [...]struct{ centre, radii point }{
		{point{330, 150}, point{135, 48}}, {point{70, 165}, point{140, 56}}, {point{200, 78}, point{215, 72}},
	} {
		way := p.sub(bough.centre)
		way = point{way.x / bough.radii.x, way.y / bough.radii.y}
		if way.length() < 0.55+0.9*clouds(p, 36, 6) {
			light := 0.3 - 0.3*way.y + 0.12*way.x + 1.2*(clouds(p, 32, 7)-0.5)
			return motif{colour: shade(light, 0x0c1038, 0x104448, 0x28844c, 0xc8c040), angle: way.angle(), scale: 0.95}, true
		}
	}
	up := (660 - p.y) / 520
	trunk, fork := 105+75*up+20*math.Sin(5*up), ease(0.55, 1.15, up)
	for _, limb := range [...]float64{0, 190 * fork, -110 * fork} {
		if side := (p.x - trunk - limb) / (22 - 14*up); math.Abs(side) < 1 && up > 0 && up < 1.1 {
			return motif{colour: shade(side, 0x24144c, 0x781c40, 0xe86428), angle: upright, scale: 0.85}, true
		}
	}
	return motif{}, false
}
