package strokes

import (
	"math"
	"slices"

	"impasto/core/internal/colour"
)

// picked returns the swatch that the last fitting mark of a tool chose, or -1.
func (p plan) picked(tool string, fits func(at vec) bool) int {
	for _, mark := range slices.Backward(p.Marks) {
		if mark.Tool == tool && fits(p.clicked(mark)) {
			if i, ok := p.picks[mark.Group]; ok {
				return i
			}
			break
		}
	}
	return -1
}

// fill returns a region's strokes with their paint.
func (p plan) fill(r int, empty []stroke) []stroke {
	inside := func(at vec) bool { return p.regionAt(at) == r }
	pick, own := p.picked(fillTool, inside), p.nearest(p.mix(p.regions[r].colour))
	shading := part(p.Settings.Number("shading"))
	y, strokes := p.synthesiser(), slices.Clone(empty)
	for i := range strokes {
		s := &strokes[i]
		s.joints = slices.Clone(s.joints)
		switch {
		case pick >= 0:
			s.swatch = pick
			for k, j := range s.joints {
				s.joints[k].mixed = rgb{}.plus(shading, muted(j.seen.minus(p.regions[r].colour)))
			}
		case s.depth == 0:
			p.shade(s, own)
		default:
			p.shade(s, p.nearest(p.mix(s.joints[0].seen)))
		}
		y.synthesise(s)
	}
	p.recolour(strokes, p.photoShare(r))
	return strokes
}

// muted returns a difference of colours with half its hue.
func muted(d rgb) rgb { return d.plus(128, rgb{d.luma(), d.luma(), d.luma()}.minus(d)) }

// shade gives a stroke a found swatch, mixed toward the painter's colours for what lies beneath.
func (p plan) shade(s *stroke, swatch int) {
	s.swatch = swatch
	shading := part(p.Settings.Number("shading"))
	middle := s.joints[len(s.joints)/2].seen
	base := p.mix(middle).minus(p.swatches[swatch].colour)
	for k, j := range s.joints {
		if s.depth == contourDepth {
			s.joints[k].mixed = rgb{}.plus(shading, p.mix(j.seen).minus(p.swatches[swatch].colour))
		} else {
			s.joints[k].mixed = rgb{}.plus(shading, base.plus(256, muted(j.seen.minus(middle))))
		}
	}
}

// photoShare returns how far a region's colours go back to the photo's.
func (p plan) photoShare(r int) float64 {
	clicks := 0
	for _, mark := range p.Marks {
		if mark.Tool == recolourTool && p.regionAt(p.clicked(mark)) == r {
			clicks++
		}
	}
	return max(p.Settings.Number("colours"), float64(clicks%2))
}

// recolour is §3.3: it moves strokes' colours a share of the way to the photo's.
func (p plan) recolour(strokes []stroke, share float64) {
	if share == 0 {
		return
	}
	var painted, seen statistics
	colourAt := func(s *stroke, j *joint) rgb { return p.swatches[s.swatch].colour.plus(256, j.mixed) }
	for _, s := range strokes {
		for k := 0; k < len(s.joints); k += 3 {
			j := &s.joints[k]
			painted.add(toLαβ(colourAt(&s, j)), j.half*j.half)
			seen.add(toLαβ(j.seen), j.half*j.half)
		}
	}
	transfer := reinhard(painted, seen)
	for _, s := range strokes {
		for k := range s.joints {
			j := &s.joints[k]
			before := colourAt(&s, j)
			j.mixed = j.mixed.plus(part(share), transfer(toLαβ(before)).rgb().minus(before))
		}
	}
}

// mixes remembers mix for colours of five bits a channel. Zero stands for one not yet mixed.
type mixes [1 << 15]uint32

// pull is how far, in 256ths, a colour moves to the nearest that the painter used.
const pull = 170

// mix returns the painter's colour for one of the photo: moved by the means and the deviations of
// the two pictures, and then toward the painting's own colours.
func (p plan) mix(c rgb) rgb {
	pixel := c.word()
	coarse := colourOf(pixel&0xF8F8F8 | 0x040404)
	mixed := &p.mixes[pixel>>3&31|pixel>>6&(31<<5)|pixel>>9&(31<<10)]
	if *mixed == 0 {
		from, to := &p.levels, &p.paintings[0].levels
		var levels [3]int32
		for k, yiq := 0, colour.YIQ(coarse.word()); k < len(levels); k++ {
			gain := min(2, (to.Deviation(k)+2)/(from.Deviation(k)+2))
			levels[k] = int32(math.Round(float64(gain*(float64(uint8(yiq>>(8*k)))-from.Mean(k))) + to.Mean(k)))
		}
		moved := colourOf(colour.FromYIQ(levels[0], levels[1], levels[2]))
		near, least := moved, int32(math.MaxInt32)
		for _, other := range p.paintings[0].colours {
			if distance := other.distance2(moved); distance < least {
				near, least = other, distance
			}
		}
		*mixed = moved.plus(pull, near.minus(moved)).word()
	}
	return colourOf(*mixed).plus(256, muted(c.minus(coarse)))
}
