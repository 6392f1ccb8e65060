package strokes

import "impasto/core/internal/pixel/raster"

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
func (f *filler) recolour(strokes []*stroke, share float64) {
	if share == 0 {
		return
	}
	var painted, seen statistics
	swatches := f.swatches.Value()
	colourAt := func(s *stroke, j *joint) rgb { return swatches[s.swatch].colour.plus(256, j.mixed) }
	for _, s := range strokes {
		for k := 0; k < len(s.joints); k += 3 {
			j := &s.joints[k]
			painted.add(toLαβ(colourAt(s, j)), j.half*j.half)
			seen.add(toLαβ(j.seen), j.half*j.half)
		}
	}
	transfer := reinhard(painted, seen)
	for _, s := range strokes {
		for k := range s.joints {
			j := &s.joints[k]
			before := colourAt(s, j)
			j.mixed = j.mixed.plus(raster.Share(share), transfer(toLαβ(before)).rgb().minus(before))
		}
	}
}
