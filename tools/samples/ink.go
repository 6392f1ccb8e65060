package main

import (
	"image"
	"math"
)

var soot = hex(0x15161c)

// A scroll is painted from front to back: mist hides the foot of each peak, and each peak those behind it.
type scroll struct {
	*canvas
	hand
	hidden []float64
}

// ink paints a pine on a crag above misty peaks, with a wet brush and a dry one.
func ink() *image.NRGBA {
	s := scroll{newPaper(hex(0xf7f1e2)), newHand(4), make([]float64, width*height)}
	s.bough(point{150, 590}, -1.25, 250, 21, 3)
	s.bamboo(point{985, 790}, -1.68, 400)
	s.bamboo(point{925, 790}, -1.8, 270)
	s.boat(point{620, 690})
	for _, p := range []peak{
		{point{95, 545}, 330, 330, 1}, {point{790, 330}, 170, 300, 0.62}, {point{600, 420}, 130, 190, 0.5},
		{point{940, 170}, 170, 330, 0.36}, {point{620, 150}, 190, 300, 0.27}, {point{380, 330}, 200, 230, 0.16},
		{point{110, 260}, 220, 220, 0.09},
	} {
		s.mountain(p)
	}
	sun := stroke{[]point{{775, 112}, {777, 112}}, tapered(52, 52)}
	s.lay(s.hand, sun, wash{hex(0xe0482c), hex(0xe0482c), 0.85, 0}, s.hidden)
	for range 34 {
		p := point{s.between(380, 860), s.between(660, 765)}
		s.brush(stroke{arc(p, s.between(-0.1, 0.05), s.between(30, 130), 0.15), pointed(s.between(0.6, 2.2))}, 0.3, 0.5)
	}
	for _, p := range []point{{470, 80}, {510, 58}, {532, 98}} {
		s.brush(stroke{arc(p, -0.8, 17, 1), pointed(1.5)}, 1, 0)
		s.brush(stroke{arc(p, -2.5, 15, -1), pointed(1.5)}, 1, 0)
	}
	return s.photograph(0.04, 0)
}

// brush lays ink from 0 (water) to 1 (black). A dry brush splits, and skips over the grain.
func (s scroll) brush(track stroke, tone, dryness float64) {
	hairs := s.between(0, 1000)
	for i, t := range track.touches(1.5) {
		streak := noise(hairs+t.across/1.5, 3*t.along)
		load := 0.6*streak + 0.4*s.relief[i] - dryness*(0.3+0.4*t.along)
		cover := unit(t.depth+0.5+1.6*(s.relief[i]-0.5)) * ease(-0.02, 0.12, load) * (1 - s.hidden[i])
		s.glaze(i, soot, tone*cover*(0.7+0.5*streak+0.3*ease(2.5, 0, t.depth)))
	}
}

// A peak has a summit, a half-width and a height down to the mist, and a tone that pales with distance.
type peak struct {
	summit              point
	girth, height, tone float64
}

// ridge is the height of the peak's outline at x.
func (p peak) ridge(x float64) float64 {
	off := math.Abs(x-p.summit.x) / p.girth
	return p.summit.y + p.height*0.9*math.Pow(off, 1.6) + 130*min(off+0.25, 1)*(clouds(point{x, 0}, 52, p.summit.x)-0.5)
}

func (s scroll) mountain(p peak) {
	mist := func(at point) float64 {
		return ease(1, 0.35, (at.y-p.summit.y)/p.height+0.7*(clouds(point{at.x, 2.5 * at.y}, 170, p.tone)-0.5))
	}
	// Folds of rock fall away from the ridge, in long dry strokes and short chopped ones.
	for range int(p.girth * p.tone * 1.7) {
		x := p.summit.x + p.girth*s.between(-1, 1)
		at := point{x, p.ridge(x) + 8 + 0.7*p.height*math.Pow(s.Float64(), 1.7)}
		fall := upright - 0.75*(x-p.summit.x)/p.girth + 2*(clouds(at, 70, 3)-0.5)
		fold := stroke{arc(at, fall, s.between(20, 95), s.between(-0.7, 0.7)), pointed(1 + 11*p.tone*math.Pow(s.Float64(), 2.5))}
		s.brush(fold, p.tone*mist(at)*s.between(0.25, 0.85), s.between(0.4, 1))
	}
	for x := p.summit.x - p.girth; x < p.summit.x+p.girth; x += s.between(14, 30) {
		var outline []point
		for along := x; along < x+40; along += 4 {
			outline = append(outline, point{along, p.ridge(along) + 1})
		}
		tone := 1.2 * p.tone * mist(outline[0])
		s.brush(stroke{outline, pointed(1 + 4*p.tone*s.Float64())}, tone, 0.45)
		for range s.IntN(7) { // far trees, as dots
			s.brush(stroke{arc(s.near(outline[0], 7), s.between(-0.3, 0.3), s.between(6, 13), 0), pointed(s.between(1.3, 3))}, tone, 0)
		}
	}
	for x := max(p.summit.x-1.4*p.girth, 0); x < p.summit.x+1.4*p.girth; x++ {
		ridge := p.ridge(x)
		for i, at := range pixels(point{x, ridge}, point{x, p.summit.y + 1.4*p.height}) {
			body := unit(at.y-ridge) * mist(at)
			rock := clouds(point{at.x + 0.4*(at.x-p.summit.x)*(ridge-at.y)/p.height, 0.35 * at.y}, 30, p.tone)
			density := 0.12 + 0.35*ease(0.45, 0.56, rock) + 0.3*ease(50, 0, at.y-ridge)
			s.glaze(i, soot, p.tone*density*body*(1-s.hidden[i])*(1.25-0.5*s.relief[i]))
			s.hidden[i] = max(s.hidden[i], unit(1.6*body))
		}
	}
}

// bough grows a crooked limb and those that spring from it, with fans of needles at their ends.
func (s scroll) bough(from point, angle, length, radius float64, forks int) {
	path := []point{from}
	for k := range 8 {
		path = append(path, path[k].add(toward(angle+s.between(-0.55, 0.55), length/8)))
	}
	s.brush(stroke{path, tapered(radius, 0.62*radius)}, 0.35, 0)
	s.brush(stroke{path, tapered(radius, 0.62*radius)}, 1, 0.75)
	if forks == 0 {
		for range 5 {
			s.needles(path[8].add(point{s.between(-42, 42), s.between(-14, 8)}))
		}
		return
	}
	s.bough(path[8], lerp(angle, -upright, 0.4)+s.between(-0.3, 0.3), 0.5*length, 0.6*radius, forks-1)
	s.bough(path[7], s.between(-0.25, 0.25), 0.68*length, 0.45*radius, forks-1)
	if forks > 1 {
		s.bough(path[5], math.Pi+s.between(0, 0.5), 0.4*length, 0.3*radius, forks-2)
	}
}

func (s scroll) needles(at point) {
	s.lay(s.hand, stroke{arc(at.add(point{-14, -9}), 0, 28, 0), tapered(20, 20)}, wash{soot, hex(0x204048), 0.2, 12}, s.hidden)
	for angle := -3.0; angle < -0.1; angle += s.between(0.13, 0.26) {
		s.brush(stroke{arc(at, angle, s.between(20, 31), 0), pointed(0.65)}, 0.95, 0)
	}
}

func (s scroll) bamboo(foot point, angle, length float64) {
	cane := arc(foot, angle, length, -0.25)
	for k := 0; k+2 < len(cane); k += 2 {
		joint := cane[k+2].sub(toward(angle, 11))
		s.brush(stroke{[]point{cane[k], joint}, tapered(5-0.3*float64(k), 5-0.3*float64(k))}, 0.8, 0.5)
		for range min(k, 6) {
			leaf := arc(s.near(joint, 13), s.between(0.3, 3.3), s.between(55, 105), s.between(-0.3, 0.3))
			s.brush(stroke{leaf, pointed(s.between(4.5, 8))}, s.between(0.3, 1.2), 0.2)
		}
	}
}

func (s scroll) boat(bow point) {
	s.brush(stroke{arc(bow, 0.35, 105, -0.7), pointed(4.5)}, 1.1, 0.2)
	s.brush(stroke{arc(bow.add(point{44, 4}), -0.9, 38, 1.8), tapered(5, 4)}, 0.6, 0.6)
	s.brush(stroke{arc(bow.add(point{26, 4}), -1.5, 22, -0.3), tapered(4.5, 2)}, 1, 0)
	s.brush(stroke{arc(bow.add(point{16, -18}), -0.3, 17, 0.6), pointed(2.2)}, 1, 0)
	s.brush(stroke{arc(bow.add(point{24, -8}), -2.6, 70, -0.5), tapered(0.8, 0.4)}, 0.9, 0)
}
