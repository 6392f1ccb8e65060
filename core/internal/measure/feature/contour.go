// Package feature finds what a painter would draw first in a picture: its contours, and its small spots of light and dark.
package feature

import (
	"image"
	"math"
	"slices"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/pixel/raster"
)

type vec = geometry.Vec

// Step is how many pixels apart the points of a contour lie.
const Step = 2.0

const (
	// A contour starts where the colour changes by seedContrast levels over two pixels, and goes on while it changes by
	// leastContrast and by leastShare of what it did so far, or will again within longestGap steps.
	seedContrast, leastContrast, leastShare, longestGap = 6, 2.5, 0.3, 3
	// An edge is blurred or sharp if it changes so many times more over eight pixels than over two.
	blurred, sharp = 2.9, 2.0
	// steering is how far each step turns toward the middle of the edge.
	steering = 0.55
)

// A Contour runs along an edge, with the darker side where its direction's normal points.
type Contour struct {
	Points []vec
	// Contrasts are the changes of colour across it, in levels over two pixels. A blurred edge has none.
	Contrasts []float64
}

// A shade is a colour as its brightness and two differences from that, scaled as the eye weighs them.
type shade [3]float64

func (a shade) plus(k float64, b shade) shade {
	return shade{a[0] + float64(k*b[0]), a[1] + float64(k*b[1]), a[2] + float64(k*b[2])}
}

func (a shade) dot(b shade) float64 {
	return float64(a[0]*b[0]) + float64(a[1]*b[1]) + float64(a[2]*b[2])
}

func shadeOf(r, g, b int) shade {
	y := (77*r + 150*g + 29*b) >> 8
	return shade{float64(y) / 256, float64(r-y) / 256, float64(3*(b-y)) / 1024}
}

type tracer struct {
	pixels []uint32
	bounds image.Rectangle
	// owners has the number of the step that took each pixel, counted over all contours.
	owners []int32
	steps  int32
}

// Contours follows the edges of a picture at the origin, the strongest first, and returns those of at least so many points.
func Contours(picture *image.NRGBA, least int) (contours []Contour) {
	soft := raster.Blur(picture, 1.1)
	t := tracer{pixels: raster.AllWords(soft), bounds: soft.Rect.Inset(1), owners: make([]int32, raster.Area(soft.Rect.Size()))}
	for _, key := range slices.Backward(t.seeds(soft.Rect.Max)) {
		if at := int(uint32(key)); t.owners[at] == 0 {
			if c := t.trace(geometry.CentreOf(image.Pt(at%soft.Rect.Max.X, at/soft.Rect.Max.X))); len(c.Points) >= least {
				contours = append(contours, c)
			}
		}
	}
	return contours
}

// seeds returns the steepest pixel of each small square, in the low halves of keys that are sorted by steepness.
func (t *tracer) seeds(size image.Point) (keys []uint64) {
	const side = 8
	for top := 2; top+side+2 <= size.Y; top += side {
		for left := 2; left+side+2 <= size.X; left += side {
			best := uint64(0)
			for n := range side { // An edge through the square crosses one of its diagonals.
				for _, x := range [...]int{n, side - 1 - n} {
					at := (top+n)*size.X + left + x
					steepness := apart(t.pixels[at-1], t.pixels[at+1]) + apart(t.pixels[at-size.X], t.pixels[at+size.X])
					best = max(best, uint64(steepness)<<32|uint64(at))
				}
			}
			if best>>32 >= 3*seedContrast*seedContrast {
				keys = append(keys, best)
			}
		}
	}
	slices.Sort(keys)
	return keys
}

func apart(a, b uint32) int {
	red, green, blue := int(a&255)-int(b&255), int(a>>8&255)-int(b>>8&255), int(a>>16&255)-int(b>>16&255)
	return red*red + green*green + blue*blue
}

// at blends the four pixels around a place.
func (t *tracer) at(p vec) shade {
	width := t.bounds.Max.X + 1
	x, y := max(0, min(16*t.bounds.Max.X-1, int(16*p.X)-8)), max(0, min(16*t.bounds.Max.Y-1, int(16*p.Y)-8))
	i, right, down := y>>4*width+x>>4, uint32(x&15), uint32(y&15)
	blend := func(shift int, mask uint32) uint32 {
		return (t.pixels[i]>>shift&mask*(16-right)+t.pixels[i+1]>>shift&mask*right)*(16-down) +
			(t.pixels[i+width]>>shift&mask*(16-right)+t.pixels[i+width+1]>>shift&mask*right)*down
	}
	outer := blend(0, 0xFF00FF)
	return shadeOf(int(outer&0xFFFF), int(blend(8, 0xFF)), int(outer>>16))
}

// across returns how the colour changes over two pixels along a direction.
func (t *tracer) across(p, way vec) shade { return t.at(p.Plus(1, way)).plus(-1, t.at(p.Minus(way))) }

// centred moves a place along a normal to where the colour changes most like a given change, and returns the change there.
func (t *tracer) centred(p, normal vec, like shade) (vec, shade) {
	var shades [5]shade
	for i := range shades {
		shades[i] = t.at(p.Plus(float64(i-2), normal))
	}
	change := shades[3].plus(-1, shades[1])
	before, here, after := shades[2].plus(-1, shades[0]).dot(like), change.dot(like), shades[4].plus(-1, shades[2]).dot(like)
	shift := (after - before) / (2 * exact.Greater(here+here-before-after, float64(math.Abs(after-before)/2)+1e-3))
	return p.Plus(shift, normal), change
}

func (t *tracer) trace(seed vec) (c Contour) {
	right, down := t.across(seed, geometry.V(1, 0)), t.across(seed, geometry.V(0, 1))
	larger := right
	if down.dot(down) > right.dot(right) {
		larger = down
	}
	normal := geometry.V(right.dot(larger), down.dot(larger)).Unit()
	if larger[0] > 0 {
		normal = normal.Times(-1)
	}
	start, change := t.centred(seed, normal, t.across(seed, normal))
	if !start.Within(&t.bounds) || t.owners[t.offset(start)] != 0 {
		return c
	}
	way, first := normal.Normal().Times(-1), t.steps+1
	c = Contour{[]vec{start}, []float64{math.Sqrt(change.dot(change))}}
	t.take(start)
	t.follow(&c, start, way, change, -1, first)
	slices.Reverse(c.Points)
	slices.Reverse(c.Contrasts)
	t.follow(&c, start, way, change, 1, first)
	for range 2 {
		for i, last := 1, c.Points[0]; i+1 < len(c.Points); i++ {
			last, c.Points[i] = c.Points[i], c.Points[i].Toward(last.Toward(c.Points[i+1], 0.5), 0.5)
		}
	}
	return c
}

// follow extends a contour forward or backward, until the edge fades or meets a contour. first numbers its starting step.
func (t *tracer) follow(c *Contour, at, way vec, usual shade, sense float64, first int32) {
	gap := 0
	for n := 0; gap <= longestGap; n++ {
		strength := math.Sqrt(usual.dot(usual)) + 1e-6
		next, change := t.centred(at.Plus(sense*Step, way), way.Normal(), usual)
		contrast := change.dot(usual) / strength
		if gap++; contrast >= exact.Greater(leastContrast, leastShare*strength) {
			gap, usual = 0, usual.plus(0.25, change.plus(-1, usual))
			way = way.Toward(next.Minus(at).Unit().Times(sense), steering).Unit()
		} else {
			next = at.Plus(sense*Step, way)
		}
		at = next
		wider := t.across(at, way.Normal().Times(4)).dot(usual) / strength
		sharpness := exact.Ramp(wider/(math.Abs(contrast)+1e-6), blurred, sharp)
		c.Points, c.Contrasts = append(c.Points, at), append(c.Contrasts, exact.Greater(0, contrast)*sharpness)
		if !at.Within(&t.bounds) {
			break
		}
		if owner := t.owners[t.offset(at)]; owner != 0 && owner < t.steps-1 && (n > 1 || owner < first) {
			break
		}
		t.take(at)
	}
	c.Points, c.Contrasts = c.Points[:len(c.Points)-gap], c.Contrasts[:len(c.Points)-gap]
}

func (t *tracer) offset(p vec) int { return int(p.Y)*(t.bounds.Max.X+1) + int(p.X) }

// take marks the pixels around a place as traced.
func (t *tracer) take(p vec) {
	t.steps++
	for y, middle := -1, t.offset(p); y <= 1; y++ {
		for x := -1; x <= 1; x++ {
			if at := middle + y*(t.bounds.Max.X+1) + x; t.owners[at] == 0 {
				t.owners[at] = t.steps
			}
		}
	}
}
