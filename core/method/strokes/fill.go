package strokes

import (
	"slices"

	"impasto/core/internal/job"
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

const (
	// accents is how many of 256 wide strokes take another swatch than their region's, which would
	// otherwise repeat too plainly.
	accents = 100
	// calming is how much contrast each finer layer takes from its swatches, in 256ths. A thin
	// stroke would otherwise have the colour of one line in the swatch, not that of the photo.
	calming = 36
	// unevenness is the most levels by which a stroke's colour is mixed amiss.
	unevenness = 7
	// roving is how many times that slip counts in the choice of its swatch. More varies the swatches.
	roving = 8
)

// slip returns how a stroke's colour differs from what was meant, as with paint mixed by hand.
func (p plan) slip(s *stroke) rgb {
	rng := p.Random.At(int(s.grain), 3)
	level := func() int32 { return int32(rng.Below(2*unevenness+1) - unevenness) }
	tone := level()
	return rgb{tone, tone, tone}.plus(128, rgb{level(), 0, level()})
}

// fill returns a region's strokes with their paint.
func (p plan) fill(r int, key string, empty bundle) []stroke {
	pick, share := p.picked(fillTool, func(at vec) bool { return p.regionAt(at) == r }), p.photoShare(r)
	key = job.Key("strokes filled", key, p.pictures[0].ID, pick, p.swatches[max(0, pick)].key, share, p.Settings["shading"], p.Settings["turn"])
	filled, _ := job.Keep(p.Job, key, func() (bundle, error) {
		b := bundle{slices.Clone(empty.joints), empty.ends, slices.Clone(empty.manners)}
		strokes := b.strokes()
		p.load(r, strokes, pick)
		p.recolour(strokes, share)
		for i, s := range strokes {
			b.manners[i] = s.manner
		}
		return b, nil
	})
	return filled.strokes()
}

// load gives a region's strokes the picked swatch or, without one, those found nearest in colour.
func (p plan) load(r int, strokes []stroke, pick int) {
	own := p.nearest(p.mix(p.regions[r].colour))
	shading := part(p.Settings.Number("shading"))
	y := p.synthesiser()
	for i := range strokes {
		s := &strokes[i]
		s.calm = s.depth / 2 * calming * int(shading) >> 8
		switch {
		case pick >= 0:
			s.swatch = pick
			for k, j := range s.joints {
				s.joints[k].mixed = rgb{}.plus(shading, muted(j.seen.minus(p.regions[r].colour)))
			}
		case s.depth == 0 && s.grain >= accents:
			p.shade(s, own)
		default:
			p.shade(s, p.nearest(p.mix(s.joints[0].seen).plus(roving*256, p.slip(s))))
		}
		y.synthesise(s)
	}
}

// muted returns a difference of colours with half its hue.
func muted(d rgb) rgb { return d.plus(128, rgb{d.luma(), d.luma(), d.luma()}.minus(d)) }

// shade gives a stroke a found swatch, mixed toward the painter's colours for what lies beneath.
func (p plan) shade(s *stroke, swatch int) {
	s.swatch = swatch
	shading := part(p.Settings.Number("shading"))
	middle := s.joints[len(s.joints)/2].seen
	base := p.mix(middle).minus(p.swatches[swatch].colour).plus(256, p.slip(s))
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
