package main

import "math"

// A motif says what a painter sees at one place of a scene.
type motif struct {
	thing  int // a stroke stops where this changes
	colour colour
	angle  float64 // the way that the brush runs
	scale  float64 // of the brush
}

// follow returns a path through a place that runs with a scene's angles, and stays on one thing.
func follow(scene func(point) motif, through point, length, swerve float64) []point {
	const steps = 3 // each way
	start := scene(through)
	half := func(step point) []point {
		var path []point
		for p := through; len(path) < steps; {
			p = p.add(step)
			here := scene(p)
			if here.thing != start.thing && len(path) > 0 {
				break
			}
			path = append(path, p)
			if here.thing == start.thing {
				next := toward(here.angle+swerve, step.length())
				step = next.times(math.Copysign(1, next.dot(step)))
			}
		}
		return path
	}
	step := toward(start.angle+swerve, length/(2*steps))
	path := []point{through}
	for _, p := range half(step.times(-1)) {
		path = append([]point{p}, path...)
	}
	return append(path, half(step)...)
}

// impasto lays a stroke of thick paint from a brush loaded with two colours.
// Bristles plough grooves in it, paint heaps up at its sides, and it runs dry
// toward its end, where it drags up what lies beneath.
func (c *canvas) impasto(h hand, s stroke, first, second colour) {
	const (
		bristle   = 2.3  // pixels between grooves
		groove    = 0.95 // their depth
		thickness = 1.1
	)
	brush, radius := h.between(0, 1000), s.radius(0)
	for i, t := range s.touches(1.5) {
		hairs := noise(brush+t.across/bristle, t.along*1.6)
		tufts := noise(brush+t.across/(0.7*radius), 9+t.along*1.3)
		ragged := (hairs - 0.5) * (1.5 + radius*ease(0.6, 1, t.along))
		cover := unit(t.depth+ragged+0.5) * ease(-0.1, 0.1, 0.5*(hairs+tufts)-0.55*ease(0.6, 1.05, t.along))
		if cover == 0 {
			continue
		}
		paint := first.mix(second, ease(0.35, 0.8, 0.65*tufts+0.35*hairs)).mix(c.paint[i], 0.35*t.along*(1-hairs))
		rim := ease(0, 1.6, t.depth+ragged) * (1 - 0.45*ease(1.6, 5, t.depth))
		surface := thickness*rim*(1.5-0.8*t.along) + groove*hairs + 0.8*tufts
		c.paint[i] = c.paint[i].mix(paint, cover)
		c.relief[i] = lerp(c.relief[i], 0.3*c.relief[i]+surface, cover)
	}
}
