package strokes

import (
	"image"
	"slices"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/pixel/raster"
)

// How strokes are placed.
const (
	// seedSpacing is the distance between strokes' starts, in widths. More of it leaves more gaps to fill.
	seedSpacing = 0.8
	// A finer stroke starts where the paint is further from the photo than looseFit levels at a detail
	// of 0, and closeFit at 1.
	looseFit, closeFit = 18, 4
	// overstep is how far a stroke may reach over its region's edge, in pixels.
	overstep = 1.5
	// drift is the difference in colour at which a wide stroke ends, and harm how much further from the
	// photo a fine one may take the paint. More of either gives longer strokes and vaguer shapes.
	drift, harm = 28, 4
	// overruns is how many quadrangles of a wide stroke may lie on painted ground.
	overruns = 2
)

// How the hand moves.
const (
	// quadLength is a quadrangle's length, in widths.
	quadLength = 0.55
	// stiffness is how much of its direction a stroke keeps from one quadrangle to the next, and
	// sharpestTurn the cosine of the turn at which it ends instead.
	stiffness, sharpestTurn = 0.35, 0.75
	// idle is the direction of strokes where the photo has none, in radians.
	idle = -0.35
	// Beside the photo's own direction, which counts up to 1, the region's trend and idle count so much.
	trendWeight, idleWeight = 0.6, 0.06
	// Each stroke strays from the field by up to waver radians, and from its layer's width and length by
	// these shares. Less of them looks more mechanical.
	waver, widthSpread, lengthSpread = 0.16, 0.18, 0.2
	// following is how far, in 256ths, a stroke's colour follows the photo along its length.
	following = 80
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
func (b *brush) cover() (laid []*stroke) {
	area, spacing := b.clearance.Rect, max(2, int(seedSpacing*b.width))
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
	var bare []image.Point
	for y := area.Min.Y; y < area.Max.Y; y++ {
		paint := raster.Words(b.paint, y)
		for x, clearance := range b.clearance.Row(y) {
			if clearance > 0 && paint[x] == 0 {
				bare = append(bare, image.Pt(area.Min.X+x, y))
			}
		}
	}
	for _, least := range [...]uint16{uint16(b.width), 8, 1} { // The roomiest gaps are filled first.
		for _, p := range bare {
			if b.clearance.At(p.X, p.Y) >= least && word(b.paint, p) == 0 {
				laid = append(laid, b.stroke(p))
			}
		}
	}
	slices.Reverse(laid) // Those that only fill gaps go beneath.
	return laid
}

// seed returns where in a cell a stroke should start, if one is needed: for the first layer at any
// bare place with clearance, and later where the paint is furthest from the photo.
func (b *brush) seed(cell image.Rectangle) (seed image.Point, needed bool) {
	if b.first {
		rng := b.rng.At(cell.Min.X, cell.Min.Y)
		seed = cell.Min.Add(image.Pt(rng.Below(cell.Dx()), rng.Below(cell.Dy())))
		return seed, b.roomAt(geometry.CentreOf(seed)) >= b.width/3 && word(b.paint, seed) == 0
	}
	sum, worst := 0, 0
	for y := cell.Min.Y; y < cell.Max.Y; y++ {
		clearances := b.clearance.Pix[b.clearance.Offset(cell.Min.X, y):][:cell.Dx()]
		paint, photo := raster.Words(b.paint, y)[cell.Min.X-b.paint.Rect.Min.X:][:len(clearances)], raster.Words(b.photo, y)[cell.Min.X:][:len(clearances)]
		for x, clearance := range clearances {
			if clearance == 0 {
				continue
			}
			e := difference(paint[x], photo[x])
			if sum += e; e > worst {
				seed, worst = image.Pt(cell.Min.X+x, y), e
			}
		}
	}
	return seed, float64(sum) > (looseFit-float64((looseFit-closeFit)*b.detail))*float64(cell.Dx()*cell.Dy())
}

// stroke follows the vector field both ways from a seed, and paints that on the ground.
func (b *brush) stroke(seed image.Point) *stroke {
	rng := b.rng.At(seed.X, seed.Y).At(1, 1)
	spread := func() float64 { return float64(2*rng.Fraction()) - 1 }
	start := geometry.CentreOf(seed)
	half := exact.Lesser(b.width/2*(1+float64(widthSpread*spread())), float64(1.5*b.roomAt(start))+overstep)
	if b.first {
		half = exact.Greater(half, 0.5+overstep)
	}
	c := course{half: half, colour: word(b.photo, seed)}
	c.stray.Y, c.stray.X = exact.Sincos(waver * spread())
	c.steps = max(1, int(b.length/quadLength/2*(1-lengthSpread+float64(lengthSpread*spread()))))
	direction := b.direction(start).In(c.stray)
	back := b.follow(start, direction.Times(-1), c)
	slices.Reverse(back)
	line := slices.Concat(back, path{start}, b.follow(start, direction, c))

	s := newStroke(line, direction, func(at vec) float64 { return exact.Lesser(half, exact.Greater(0.5, b.roomAt(at))+overstep) })
	s.grain = uint8(rng.Bits())
	if !b.first {
		s.taper(s.grain&1 == 0)
	}
	b.observe(s, line)
	for i := 1; i < len(s.joints)-1; i++ {
		b.dab(&s.joints[i], &s.joints[min(i+1, len(s.joints)-2)], b.first)
	}
	return s
}

// observe gives a stroke's joints the photo's colours along its line.
func (b *brush) observe(s *stroke, line path) {
	var sum rgb
	for _, at := range line {
		sum = sum.plus(256, colourOf(word(b.photo, at.Pixel())))
	}
	mean := sum.over(len(line))
	for i := range s.joints {
		at := line[max(0, min(len(line)-1, i-1))]
		s.joints[i].seen = mean.plus(following, colourOf(word(b.photo, at.Pixel())).minus(mean))
	}
}

var idleVector = func() orientation.Vector {
	sin, cos := exact.Sincos(idle)
	return orientation.Along(cos, sin)
}()

func (b *brush) direction(at vec) vec {
	trend := b.trend.At(at.X-float64(b.clearance.Rect.Min.X), at.Y-float64(b.clearance.Rect.Min.Y))
	return b.field.At(at.X, at.Y).Plus(trendWeight*float32(b.share), trend).Plus(idleWeight, idleVector).Unit()
}

// A course is what holds for a stroke in both directions from its start.
type course struct {
	half   float64 // of the width
	steps  int     // at most, each way
	stray  vec     // the turn from the field
	colour uint32
}

// follow returns the places after a start, up to the region's edge or to where the stroke's colour
// would do no good.
func (b *brush) follow(at, direction vec, c course) (line path) {
	step := exact.Greater(2, 2*quadLength*c.half)
	for spare := overruns; len(line) < c.steps; {
		if at = at.Plus(step, direction); b.roomAt(at) < exact.Greater(0, float64(c.half/2)-overstep) {
			break
		}
		beneath, photo := word(b.paint, at.Pixel()), word(b.photo, at.Pixel())
		if b.first && beneath != 0 {
			spare--
		}
		if e := difference(c.colour, photo); spare < 0 || b.first && e > drift || !b.first && e > difference(beneath, photo)+harm {
			break
		}
		line = append(line, at)
		next := b.direction(at).In(c.stray)
		if next.Dot(direction) < 0 {
			next = next.Times(-1)
		}
		if next.Dot(direction) < sharpestTurn {
			break
		}
		direction = next.Plus(stiffness, direction.Minus(next)).Unit()
	}
	return line
}
