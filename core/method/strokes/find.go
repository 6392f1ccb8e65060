package strokes

import (
	"cmp"
	"image"
	"math"
	"slices"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
)

const (
	// foundSwatches is the most swatches that are found in a painting. More cover more of its colours.
	foundSwatches = 14
	// swatchLength and swatchHeight are their size. Larger ones repeat less, and hold more edges.
	swatchLength = 72
	swatchHeight = 40
	// usualGrain is the percentile of the candidates' grain that is best. A higher one picks rougher paint.
	usualGrain = 55
	// aimless is the merit of brushwork with no direction, to which its coherence is added.
	aimless = 0.35
	// pixelsALevel is how far apart two swatches must lie to differ as by one level of colour.
	pixelsALevel = 8
)

// A candidate is a place in a painting that could be a swatch.
type candidate struct {
	cutting
	colour rgb
	// grain is the mean gradient of its brushwork, and shape the deviation that is left without that.
	coherence, grain, shape float64
}

// find returns swatches of all the painting's main colours. Each is the best of its colour: of one
// direction, with no object's edge in it, and with brushwork as lively as most.
func find(small *image.NRGBA) (found []cutting) {
	all := candidates(small)
	grains := make([]float64, len(all))
	for i, c := range all {
		grains[i] = c.grain
	}
	slices.Sort(grains)
	usual := grains[len(grains)*usualGrain/100]
	merit := func(c candidate) float64 {
		return (aimless + c.coherence) * min(c.grain/usual, usual/c.grain) / (1 + c.shape/(2*c.grain))
	}
	slices.SortStableFunc(all, func(a, b candidate) int { return cmp.Compare(merit(b), merit(a)) })
	all = all[:(len(all)+2)/3]

	// Of that best third, each next one is the best for how far it is from those taken.
	apart := slices.Repeat([]float64{math.Inf(1)}, len(all))
	for best := 0; len(found) < foundSwatches && apart[best] > 0; {
		taken := all[best]
		found = append(found, taken.cutting)
		for i, c := range all {
			apart[i] = min(apart[i], c.distance(taken))
		}
		for i, c := range all {
			if apart[i]*merit(c) > apart[best]*merit(all[best]) {
				best = i
			}
		}
	}
	return found
}

// distance counts both colour and place.
func (c candidate) distance(to candidate) float64 {
	return math.Sqrt(float64(c.colour.distance2(to.colour))) + float64(c.spine[0].Minus(to.spine[0]).Length()/pixelsALevel)
}

// candidates lays a swatch along the brushwork at each point of a grid, and probes it.
func candidates(small *image.NRGBA) (all []candidate) {
	const (
		spacing       = 14
		columns, rows = 7, 5 // of probes
		leastGrain    = 0.5  // keeps flat paint from dividing by zero
	)
	tensors := orientation.Measure(small, paintingCell)
	field, soft := tensors.Smoothed(4).Field(), raster.Blur(small, 4)
	inner := small.Rect.Inset(swatchLength/2 + 6)
	for y := inner.Min.Y; y < inner.Max.Y; y += spacing {
		for x := inner.Min.X; x < inner.Max.X; x += spacing {
			at, v := geometry.CentreOf(image.Pt(x, y)), field.At(float64(x), float64(y))
			along, grain := v.Unit(), 0.0
			var m colour.Moments
			for k := range columns * rows {
				ahead, aside := float64(k%columns-columns/2)*swatchLength/(columns-1), float64(k/columns-rows/2)*swatchHeight/(rows-1)
				q := at.Plus(ahead, along).Plus(aside, along.Normal()).Pixel()
				q = image.Pt(max(0, min(soft.Rect.Max.X-1, q.X)), max(0, min(soft.Rect.Max.Y-1, q.Y)))
				m.Add(word(soft, q))
				grain += math.Sqrt(tensors.Energy(q.X/paintingCell, q.Y/paintingCell)) / (columns * rows)
			}
			all = append(all, candidate{
				straight(at, along, swatchLength, swatchHeight), meanOf(&m),
				v.Coherence(), grain + leastGrain, m.Deviation(0) + m.Deviation(1) + m.Deviation(2),
			})
		}
	}
	return all
}
