package strokes

import (
	"image"
	"slices"

	"impasto/core/internal/exact"
	"impasto/core/internal/flow"
	"impasto/core/internal/raster"
)

const (
	// overstep is how far a stroke may reach over its region's edge, in pixels.
	overstep = 1.5
	// quadLength is a quadrangle's length, in widths.
	quadLength = 0.55
	// stiffness is how much of its direction a stroke keeps from one quadrangle to the next.
	stiffness = 0.35
	// idle is the direction of strokes where the photo has none, in radians, and waver how far
	// each stroke strays from the field.
	idle  = -0.35
	waver = 0.16
	// Beside the photo's own direction, which counts up to 1, the region's trend and idle count so much.
	trendWeight = 0.6
	idleWeight  = 0.06
	// drift is the difference in colour at which a wide stroke ends.
	drift = 28
)

// A brush lays one layer of strokes on a region.
type brush struct {
	ground
	*guide
	style
	first bool
	// share is the width relative to the first layer's.
	share float64
}

// cover returns the layer's strokes, in the order to paint them in.
func (b *brush) cover() (laid []stroke) {
	area, spacing := b.room.Rect, max(2, int(0.8*b.width))
	for y := area.Min.Y / spacing; y*spacing < area.Max.Y; y++ {
		for x := area.Min.X / spacing; x*spacing < area.Max.X; x++ {
			if seed, ok := b.seed(image.Rect(x*spacing, y*spacing, (x+1)*spacing, (y+1)*spacing).Intersect(area)); ok {
				laid = append(laid, b.stroke(seed))
			}
		}
	}
	if !b.first {
		return laid
	}
	for _, least := range [...]int16{int16(b.width), 8, 1} {
		for y := area.Min.Y; y < area.Max.Y; y++ {
			paint := raster.Words(b.paint, y)
			for x, room := range b.room.Row(y) {
				if room >= least && paint[x] == 0 {
					laid = append(laid, b.stroke(image.Pt(area.Min.X+x, y)))
				}
			}
		}
	}
	slices.Reverse(laid) // Those that only fill gaps go beneath.
	return laid
}

// seed returns where in a cell a stroke should start, if one is needed: for the first layer at any
// bare place with room, and later where the paint is furthest from the photo.
func (b *brush) seed(cell image.Rectangle) (seed image.Point, needed bool) {
	if b.first {
		dice := b.dice.At(cell.Min.X, cell.Min.Y)
		seed = cell.Min.Add(image.Pt(dice.Below(cell.Dx()), dice.Below(cell.Dy())))
		return seed, b.roomAt(centreOf(seed)) >= b.width/3 && word(b.paint, seed) == 0
	}
	sum, worst := 0, 0
	for y := cell.Min.Y; y < cell.Max.Y; y++ {
		for x := cell.Min.X; x < cell.Max.X; x++ {
			if p := image.Pt(x, y); b.room.At(x, y) > 0 {
				e := difference(word(b.paint, p), word(b.photo, p))
				if sum += e; e > worst {
					seed, worst = p, e
				}
			}
		}
	}
	return seed, float64(sum) > (18-float64(14*b.detail))*float64(cell.Dx()*cell.Dy())
}

// stroke follows the vector field both ways from a seed, and paints that on the ground.
func (b *brush) stroke(seed image.Point) stroke {
	dice := b.dice.At(seed.X, seed.Y).At(1, 1)
	spread := func() float64 { return float64(2*dice.Fraction()) - 1 }
	start, own := centreOf(seed), word(b.photo, seed)
	half := min(b.width/2*(1+float64(0.18*spread())), float64(1.5*b.roomAt(start))+overstep)
	if b.first {
		half = max(half, 0.5+overstep)
	}
	var stray vec
	stray.Y, stray.X = exact.Sincos(waver * spread())
	step := max(2, 2*quadLength*half)
	steps := max(1, int(b.length/quadLength/2*(0.8+float64(0.2*spread()))))
	direction := b.direction(start).in(stray)
	back := b.follow(start, direction.times(-1), stray, step, steps, half, own)
	slices.Reverse(back)
	line := slices.Concat(back, path{start}, b.follow(start, direction, stray, step, steps, half, own))

	s := newStroke(line, direction, func(at vec) float64 { return min(half, max(0.5, b.roomAt(at))+overstep) })
	s.grain = uint8(dice.Bits())
	if !b.first {
		s.taper(s.grain&1 == 0)
	}
	var sum rgb
	for _, at := range line {
		sum = sum.plus(256, colourOf(word(b.photo, at.pixel())))
	}
	mean := sum.over(len(line))
	for i := range s.joints {
		at := line[max(0, min(len(line)-1, i-1))]
		s.joints[i].seen = mean.plus(80, colourOf(word(b.photo, at.pixel())).minus(mean))
	}
	for i := 1; i < len(s.joints)-1; i++ {
		b.dab(&s.joints[i], &s.joints[min(i+1, len(s.joints)-2)])
	}
	return s
}

var idleVector = func() flow.Vector {
	sin, cos := exact.Sincos(idle)
	return flow.Along(cos, sin)
}()

func (b *brush) direction(at vec) (d vec) {
	trend := b.trend.At(at.X-float64(b.room.Rect.Min.X), at.Y-float64(b.room.Rect.Min.Y))
	d.X, d.Y = b.field.At(at.X, at.Y).Plus(trendWeight*float32(b.share), trend).Plus(idleWeight, idleVector).Direction()
	return d
}

// follow returns the places after a start, up to the region's edge or to where the stroke's colour
// would do no good.
func (b *brush) follow(at, direction, stray vec, step float64, steps int, half float64, own uint32) (line path) {
	for spare := 2; len(line) < steps; {
		if at = at.plus(step, direction); b.roomAt(at) < max(0, float64(half/2)-overstep) {
			break
		}
		beneath, photo := word(b.paint, at.pixel()), word(b.photo, at.pixel())
		if b.first && beneath != 0 {
			spare--
		}
		if e := difference(own, photo); spare < 0 || b.first && e > drift || !b.first && e > difference(beneath, photo)+4 {
			break
		}
		line = append(line, at)
		next := b.direction(at).in(stray)
		if next.dot(direction) < 0 {
			next = next.times(-1)
		}
		if next.dot(direction) < 0.75 { // No hand turns so sharply.
			break
		}
		direction = next.plus(stiffness, direction.minus(next)).unit()
	}
	return line
}

// dab paints the ground from one joint to the next. The first layer only counts pixels that the
// stroke surely covers, and goes beneath earlier strokes.
func (b *brush) dab(from, to *joint) {
	reach := min(from.half, to.half)
	if b.first {
		reach = max(0.1, float64(0.85*reach)-1)
	}
	leg, pixel := to.at.minus(from.at), from.seen.word()
	length, along := leg.length(), leg.unit()
	area := from.at.around(reach).Union(to.at.around(reach)).Intersect(b.paint.Rect)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := raster.Words(b.paint, y)[area.Min.X-b.paint.Rect.Min.X:][:area.Dx()]
		for x := range row {
			if b.first && row[x] != 0 {
				continue
			}
			p := centreOf(image.Pt(area.Min.X+x, y)).minus(from.at).in(along)
			if p.X > length {
				p.X -= length
			} else if p.X > 0 {
				p.X = 0
			}
			if p.dot(p) <= float64(reach*reach) {
				row[x] = pixel
			}
		}
	}
}
