package strokes

import (
	"image"

	"impasto/core/internal/random"
	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
)

type drawTask struct {
	strokes  bundle
	pigments []tile.Shared[pigment]
	area     image.Rectangle
	scale    vec // pixels for one of the plan
	relief   float64
	turn     bool
}

var drawOp = tile.Define("strokes.draw", draw)

// draw works from the top stroke down, so that hidden paint costs nothing. Where the strokes are
// too thin to cover the canvas they count as if they did; a pixel that none touches is transparent.
func draw(t drawTask) *image.NRGBA {
	sums := raster.NewPlane[raster.Wide](image.Rectangle{Max: t.area.Size()})
	strokes := t.strokes.strokes()
	for k := len(strokes) - 1; k >= 0; k-- {
		s := &strokes[k]
		p := t.pigments[s.swatch].Value()
		for i := range len(s.joints) - 1 {
			low, high := s.quadrangle(i)
			area := image.Rect(int(low.X*t.scale.X), int(low.Y*t.scale.Y), int(high.X*t.scale.X)+1, int(high.Y*t.scale.Y)+1).Intersect(t.area)
			if !area.Empty() {
				t.quadrangle(sums.Crop(area.Sub(t.area.Min)), s, i, &p)
			}
		}
	}
	out := image.NewNRGBA(t.area)
	pixels := raster.AllWords(out)
	for i, sum := range sums.Pix {
		if weight := uint32(sum >> weightShift); weight > 0 {
			pixels[i] = sum.Over(weight).Word() | 0xFF000000
		}
	}
	return out
}

// A pixel's sum has, in place of alpha, the weight of its paint so far, up to covered.
const (
	weightShift = 48
	covered     = 256
)

// one is a pixel of the plan in the fixed point of drawing.
const one = 1 << 16

// A ramp is a value that changes evenly over a tile.
type ramp struct{ origin, right, down int }

// rampOf returns the distance of a tile's pixels from a place along an axis.
func (t *drawTask) rampOf(from, axis vec) ramp {
	first := centreOf(t.area.Min)
	first = vec{first.X / t.scale.X, first.Y / t.scale.Y}
	return ramp{int(one * first.minus(from).dot(axis)), int(one * axis.X / t.scale.X), int(one * axis.Y / t.scale.Y)}
}

func (r ramp) at(x, y int) int { return r.origin + x*r.right + y*r.down }

// bristles is a smooth noise across a brush, from -128 to 127, with 16 steps to a bristle.
var bristles = func() (noise [4096]int8) {
	for i := range noise {
		a, b := int(int8(random.New(0).At(i/16, 0))), int(int8(random.New(0).At((i/16+1)%256, 0)))
		noise[i] = int8(a + (b-a)*(i%16)/16)
	}
	return noise
}()

// light is the direction that it comes from.
var light = vec{-0.6, -0.8}

const (
	// raggedness is how deep, in 256ths of a half width, bristles and brushwork eat into an edge.
	raggedness = 70
	// leastBristles is how many bristles half a thin brush has, where the result can show them.
	leastBristles = 5
	// ridge is the light on a stroke's edge at full relief, and streak that on its bristles' marks,
	// in units of the swatch's contrast.
	ridge  = 4
	streak = 1.6
)

// quadrangle adds the part of a stroke between two joints beneath the paint so far.
func (t *drawTask) quadrangle(sums raster.Plane[raster.Wide], s *stroke, i int, p *pigment) {
	a, b := &s.joints[i], &s.joints[i+1]
	past, short := t.rampOf(a.at, a.along), t.rampOf(b.at, b.along)
	sideA, sideB := t.rampOf(a.at, a.along.normal()), t.rampOf(b.at, b.along.normal())
	fixedU, fixedV := t.rampOf(a.at, p.axis), t.rampOf(a.at, p.axis.normal())
	halfA, halfB, length := int(one*a.half), int(one*b.half), int(one*b.at.minus(a.at).length())
	capA, capB := 0, 0 // how far into a cap each end is, in 256ths
	blend := overlap * one
	switch first, last := i == 0, i == len(s.joints)-2; {
	case s.closed() && (first || last): // The two ends seldom meet as well as other quadrangles do.
		blend = max(blend, length)
	case first:
		capA = 256
	case last:
		capB = 256
	}
	source := func(v vec) (x, y int) {
		return int((float64(v.X*p.scale.X) - 0.5) * raster.Subpixels), int((float64(v.Y*p.scale.Y) - 0.5) * raster.Subpixels)
	}
	fromX, fromY := source(a.from)
	beforeX, beforeY := source(a.before)
	zoomX, zoomY := int(s.zoom*p.scale.X*raster.Subpixels), int(s.zoom*p.scale.Y*raster.Subpixels)
	strength := t.relief * min(8, 1+p.contrast)
	lit, streaks := int(ridge*strength*a.along.normal().dot(light)), int(streak*strength)
	hairs := int(16 * max(1, min(t.scale.X/1.5, leastBristles/s.joints[len(s.joints)/2].half))) // steps of noise in a pixel of the plan
	sharpness := int(min(a.half*t.scale.X, 9) * 128)
	change, jump, grain, turn := b.mixed.minus(a.mixed), a.from != a.before, int(s.grain)<<4, t.turn
	mean, calm := raster.Spread(p.colour.word()), s.calm

	for y := sums.Rect.Min.Y; y < sums.Rect.Max.Y; y++ {
		row := sums.Row(y)
		for k, sum := range row {
			if sum>>weightShift == covered {
				continue
			}
			x := sums.Rect.Min.X + k
			d0, d1 := past.at(x, y), -short.at(x, y)
			if d0 < 0 || d1 <= 0 {
				continue
			}
			f := int(uint(d0<<8) / uint(d0+d1))
			v := sideA.at(x, y)
			v += (sideB.at(x, y) - v) * f >> 8
			half := halfA + (halfB-halfA)*f>>8
			if uint(v+half) > uint(2*half) {
				continue
			}
			// Across the stroke, and into a cap, in 256ths of the half width.
			across, into := int(uint((v+half)<<8)/uint(half))-256, capA+(capB-capA)*f>>8
			depth := 256 - (across*across+into*into)>>8
			if depth < 0 {
				continue
			}
			bristle := int(bristles[(grain+v*hairs>>16)&4095])
			along := length * f >> 8
			u := along
			if !turn {
				u, v = fixedU.at(x, y), fixedV.at(x, y)
			}
			u, v = u*zoomX>>16, v*zoomY>>16
			paint := raster.Spread(raster.Sample(p.pixels, fromX+u, fromY+v))
			if jump && along < blend {
				paint = raster.Spread(raster.Sample(p.pixels, beforeX+u, beforeY+v)).Toward(paint, int(uint(along<<8)/uint(blend)))
			}
			c := colourOf(paint.Toward(mean, calm).Word())
			mark := max(-64, min(64, 4*int(c.g-p.colour.g)))
			shine := int32((lit*across*across*across>>16 + 2*streaks*bristle) >> 8)
			c = c.plus(int32(f), change)
			c = rgb{c.r + a.mixed.r + shine, c.g + a.mixed.g + shine, c.b + a.mixed.b + shine}

			solid := min(depth, depth-raggedness*(192+bristle*(128+3*into)>>8-2*mark)>>8)
			weight := raster.Wide(1 + (covered-1-int(sum>>weightShift))*max(0, min(256, solid*sharpness>>8))>>8)
			row[k] = sum + weight*raster.Spread(clip(c.r)|clip(c.g)<<8|clip(c.b)<<16|1<<24)
		}
	}
}
