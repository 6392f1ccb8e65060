package main

import (
	"iter"
	"math"
)

// A point is a place or a step on the canvas, in pixels, with y down.
type point struct{ x, y float64 }

func (p point) add(q point) point     { return point{p.x + q.x, p.y + q.y} }
func (p point) sub(q point) point     { return point{p.x - q.x, p.y - q.y} }
func (p point) times(k float64) point { return point{p.x * k, p.y * k} }
func (p point) dot(q point) float64   { return p.x*q.x + p.y*q.y }
func (p point) length() float64       { return math.Sqrt(p.dot(p)) }
func (p point) normal() point         { return point{-p.y, p.x} }
func (p point) angle() float64        { return math.Atan2(p.y, p.x) }

// toward returns a step of some length at an angle.
func toward(angle, length float64) point {
	return point{math.Cos(angle) * length, math.Sin(angle) * length}
}

// arc returns a path that sets off at an angle, and turns by bend over its length.
func arc(from point, angle, length, bend float64) []point {
	const steps = 12
	path := []point{from}
	for i := range steps {
		path = append(path, path[i].add(toward(angle+bend*(float64(i)+0.5)/steps, length/steps)))
	}
	return path
}

// A stroke is the track of a brush: a path, and a radius for each share of the way along it.
type stroke struct {
	path   []point
	radius func(along float64) float64
}

// A touch is where a pixel lies in a stroke.
type touch struct {
	point
	along  float64 // from 0 at the start to 1 at the end
	across float64 // pixels from the path, negative on its left
	depth  float64 // pixels from the edge, negative outside
}

// touches walks the pixels in a stroke, and those within a margin of it.
func (s stroke) touches(margin float64) iter.Seq2[int, touch] {
	last := float64(len(s.path) - 1)
	from, to, radii := s.path[0], s.path[0], make([]float64, len(s.path))
	for k, p := range s.path {
		radii[k] = s.radius(float64(k) / last)
		reach := radii[k] + margin
		from = point{min(from.x, p.x-reach), min(from.y, p.y-reach)}
		to = point{max(to.x, p.x+reach), max(to.y, p.y+reach)}
	}
	return func(yield func(int, touch) bool) {
		for i, p := range pixels(from, to) {
			k, t, offset := s.nearest(p)
			step := s.path[k+1].sub(s.path[k])
			depth := lerp(radii[k], radii[k+1], t) - offset.length()
			if depth > -margin && !yield(i, touch{p, (float64(k) + t) / last, offset.dot(step.normal()) / step.length(), depth}) {
				return
			}
		}
	}
}

// nearest finds the path's nearest place to p: its segment, how far along that, and the way from it to p.
func (s stroke) nearest(p point) (segment int, t float64, offset point) {
	least := math.Inf(1)
	for k, start := range s.path[:len(s.path)-1] {
		step, way := s.path[k+1].sub(start), p.sub(start)
		along := unit(way.dot(step) / step.dot(step))
		if way = way.sub(step.times(along)); way.dot(way) < least {
			least, segment, t, offset = way.dot(way), k, along, way
		}
	}
	return segment, t, offset
}

// tapered is the radius of a brush that is pressed down and then lifted.
func tapered(from, to float64) func(float64) float64 {
	return func(along float64) float64 { return lerp(from, to, along*along) }
}

// pointed is the radius of a leaf: nothing at the ends, and fullest before the middle.
func pointed(radius float64) func(float64) float64 {
	return func(along float64) float64 { return 0.4 + radius*math.Sin(math.Pi*math.Pow(along, 0.75)) }
}
