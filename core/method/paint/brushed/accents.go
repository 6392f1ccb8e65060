package brushed

import (
	"math"
	"slices"

	"impasto/core/internal/brush"
	"impasto/core/internal/measure/feature"
	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/order"
	"impasto/core/internal/pixel/raster"
)

// mostLights is how many light spots get a dab of their own.
const mostLights = 260

// salientSpots returns the light or the dark spots, by a sign, that stand out the most from the clutter around them.
func (c *composition) salientSpots(sign, most int) []feature.Spot {
	spots := slices.DeleteFunc(slices.Clone(c.subject.spots), func(s feature.Spot) bool { return s.Contrast*sign < 0 })
	spots = order.By(spots, func(s *feature.Spot) uint32 {
		salience := float64(sign*s.Contrast) * math.Sqrt(s.Radius) / (6 + float64(c.contrastAt(s.Centre).clutter))
		return ^uint32(1024 * salience)
	})
	return spots[:min(most, len(spots))]
}

// colourOn returns a sheet's target at a place of the canvas.
func colourOn(s *brush.Sheet, at vec) brush.Colour {
	return brush.ColourOf(raster.NearestWord(s.Target, s.Frame.To(at).Pixel()))
}

func cellOn(s *brush.Sheet, at vec) brush.Cell {
	p := s.Frame.To(at).Pixel()
	return s.Cells.Nearest(p.X/brush.CellSide, p.Y/brush.CellSide)
}

// lights returns a thick dab for each lamp or glint. Planned strokes take a mean colour, and would dull those.
func (c *composition) lights(s *brush.Sheet, w wishes) (strokes []brush.Stroke) {
	chooser := c.paired.library.Chooser()
	for _, spot := range c.salientSpots(1, int(mostLights/c.looseness())) {
		at, cell := spot.Centre, cellOn(s, spot.Centre)
		colour := colourOn(s, at)
		surround := colourOn(s, at.Plus(2*spot.Radius, vec{X: 1})).Plus(colourOn(s, at.Plus(-2*spot.Radius, vec{X: 1}))).Over(2)
		if spot.Radius > 4*c.unit() || cell.Skin > 64 || w.at(at).emphasis < -0.5 || colour.Luma() < 2*surround.Luma() || spot.Contrast < 30 {
			continue
		}
		rng := c.job.Random.At(-6, int(cell.Variant)).At(int(at.X), int(at.Y))
		p := s.Frame.To(at)
		width := exact.Between(1.1, 1.9, rng.Fraction()) * math.Sqrt(spot.Radius*2.2*c.unit()*c.job.Settings.Number("brush"))
		way := s.Broad.At(p.X, p.Y).Unit().Times(width * exact.Between(0.65, 1.2, rng.Fraction()))
		stroke := brush.Stroke{Path: brush.PathAlong(at.Minus(way), at.Plus(1, way)), Width: width, Tip: bristle, Hash: uint32(rng.Bits())}
		stroke.Tip.Thickness *= 1.5
		gain := exact.Lesser(1.5, 250/float64(1+max(colour.R, colour.G, colour.B)))
		chooser.Dress(&stroke, brush.Want{Colour: colour.Times(gain), Label: cell.Label, Loose: 1}, &rng)
		strokes = append(strokes, stroke)
	}
	return brush.InOrder(strokes)
}
