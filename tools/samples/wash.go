package main

import "math"

// newPaper returns a sheet whose relief is its grain, from 0 to 1.
func newPaper(tint colour) *canvas {
	return newCanvas(func(p point) (colour, float64) {
		return tint, 0.65*noise((0.8*p.x+0.6*p.y)/3.4, (0.8*p.y-0.6*p.x)/3.4) + 0.35*noise(p.x/1.7, p.y/1.7)
	})
}

// glaze lays transparent pigment on a pixel. At density 1 it turns white paper to its own colour.
func (c *canvas) glaze(i int, pigment colour, density float64) {
	if density <= 0 {
		return
	}
	for k, v := range pigment {
		c.paint[i][k] *= math.Exp(density * math.Log(v))
	}
}

// A wash is a brushful of watercolour, which may change its pigment along the stroke.
type wash struct {
	from, to colour
	density  float64
	// bleed is how many pixels it spreads into wet paper. On dry paper, at 0, it
	// has a crisp edge, where pigment gathers as it dries.
	bleed float64
}

// lay paints a wash, leaving out the pixels that reserve gives as 1.
func (c *canvas) lay(h hand, s stroke, w wash, reserve []float64) {
	const (
		wobble      = 7   // pixels by which an edge wanders
		edge        = 0.9 // how much darker a dry edge is
		granulation = 0.55
	)
	layer, wander := h.between(0, 100), min(wobble, 1.2*s.radius(0.4))+1.5*w.bleed
	for i, t := range s.touches(wander/2 + 1) {
		depth := t.depth + wander*(clouds(t.point, 15+w.bleed, layer)-0.5) + 1.6*(c.relief[i]-0.5)
		if depth <= 0 || reserve[i] >= 1 {
			continue
		}
		// Where wetter paint creeps back into drier, it leaves a pale bloom with a dark frill.
		flow := clouds(t.point, 62, layer+1) + 0.1*clouds(t.point, 9, layer)
		density := 0.35 + 1.3*(1-flow) - 0.3*ease(0.66, 0.68, flow) + 0.3*ease(0.6, 0.66, flow)*ease(0.68, 0.66, flow)
		if w.bleed == 0 {
			density += edge*math.Exp(-depth/1.6) + 0.25*math.Exp(-depth/8)
		}
		density *= ease(0, 1.2+w.bleed, depth) * (1 + 2*granulation*(0.5-c.relief[i])) * (1 - reserve[i])
		c.glaze(i, w.from.mix(w.to, ease(0.1, 0.9, t.along+flow-0.55)), w.density*density)
	}
}

// keep adds a stroke to the paper that later washes leave out.
func keep(s stroke, reserve []float64) {
	for i, t := range s.touches(4) {
		reserve[i] = max(reserve[i], unit(t.depth+8*(clouds(t.point, 14, 0)-0.5)))
	}
}
