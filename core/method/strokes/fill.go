package strokes

import (
	"math"
	"slices"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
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
	// flattening is how much contrast each finer layer takes from its swatches, in 256ths. A thin
	// stroke would otherwise have the colour of one line in the swatch, not that of the photo.
	flattening = 36
	// unevenness is the most levels by which a stroke's colour is mixed amiss.
	unevenness = 7
	// roving is how many times that slip counts in the choice of its swatch. More varies the swatches.
	roving = 8
)

// A filler gives empty strokes their paint, on any worker.
type filler struct {
	// swatches starts with those that were found.
	swatches scheduler.Shared[[]*swatch]
	found    int
	mixer    scheduler.Shared[*mixer]
	rng      random.Stream
	// shading is in 256ths.
	shading int32
	turn    bool
}

func (p plan) newFiller() filler {
	f := filler{found: p.found, rng: p.Random, shading: raster.Share(p.Settings.Number("shading")), turn: p.Settings.Switch("turn")}
	key := "strokes swatches"
	for _, s := range p.swatches {
		key += s.key
	}
	f.swatches, _ = job.Keep(p.Job, key, func() (scheduler.Shared[[]*swatch], error) { return scheduler.Share(p.swatches), nil })
	f.mixer, _ = job.Keep(p.Job, job.Key("strokes mixer", p.id, p.pictures[0].ID), func() (scheduler.Shared[*mixer], error) {
		return scheduler.Share(&mixer{photo: p.levels, painting: p.paintings[0].levels, colours: p.paintings[0].colours}), nil
	})
	return f
}

// slip returns how a stroke's colour differs from what was meant, as with paint mixed by hand.
func (f *filler) slip(s *stroke) rgb {
	rng := f.rng.At(int(s.grain), 3)
	level := func() int32 { return int32(rng.Below(2*unevenness+1) - unevenness) }
	tone := level()
	return rgb{tone, tone, tone}.plus(128, rgb{level(), 0, level()})
}

// A filling is how one region is to be painted.
type filling struct {
	filler
	// key is equal only for fillings that paint the same strokes alike.
	key    string
	colour rgb // the region's
	pick   int
	share  float64 // of the way back to the photo's colours
}

func (p plan) fillingOf(r int) filling {
	pick, share := p.picked(fillTool, func(at vec) bool { return p.regionAt(at) == r }), p.photoShare(r)
	key := job.Key(p.pictures[0].ID, pick, p.swatches[max(0, pick)].key, share, p.filler.shading, p.filler.turn)
	return filling{p.filler, key, p.regions[r].colour, pick, share}
}

// A filled is a region's strokes, with the key of their filling.
type filled struct {
	bundle
	key string
}

// fill gives a region's strokes the picked swatch or, without one, those found nearest in colour. It
// replaces any paint that they have.
func (f *filling) fill(strokes []*stroke) filled {
	m, y := f.mixer.Value(), f.synthesiser()
	own := f.nearest(m.mix(f.colour))
	for _, s := range strokes {
		s.flatten = s.depth / 2 * flattening * int(f.shading) >> 8
		switch {
		case f.pick >= 0:
			s.swatch = f.pick
			for k := range s.joints {
				s.joints[k].mixed = rgb{}.plus(f.shading, muted(s.joints[k].seen.minus(f.colour)))
			}
		case s.depth == 0 && s.grain >= accents:
			f.shade(s, own)
		default:
			f.shade(s, f.nearest(m.mix(s.joints[0].seen).plus(roving*256, f.slip(s))))
		}
		y.synthesise(s)
	}
	f.recolour(strokes, f.share)
	for _, s := range strokes {
		s.finish()
	}
	return filled{bundleOf(strokes), f.key}
}

// nearest returns the found swatch whose colour is nearest.
func (f *filler) nearest(c rgb) int {
	best := math.MaxInt
	for i, s := range f.swatches.Value()[:f.found] {
		best = min(best, int(s.colour.distance2(c))<<32|i)
	}
	return int(uint32(best))
}

// muted returns a difference of colours with half its hue.
func muted(d rgb) rgb { return d.plus(128, rgb{d.luma(), d.luma(), d.luma()}.minus(d)) }

// shade gives a stroke a found swatch, mixed toward the painter's colours for what lies beneath.
func (f *filler) shade(s *stroke, swatch int) {
	s.swatch = swatch
	m, own, middle := f.mixer.Value(), f.swatches.Value()[swatch].colour, s.joints[len(s.joints)/2].seen
	base := m.mix(middle).minus(own).plus(256, f.slip(s))
	for k := range s.joints {
		if j := &s.joints[k]; s.depth == contourDepth {
			j.mixed = rgb{}.plus(f.shading, m.mix(j.seen).minus(own))
		} else {
			j.mixed = rgb{}.plus(f.shading, base.plus(256, muted(j.seen.minus(middle))))
		}
	}
}
