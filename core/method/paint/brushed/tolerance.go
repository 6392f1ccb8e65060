package brushed

import (
	"math"
	"slices"

	"impasto/core/internal/brush"
	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/exact"
)

// Tolerances, in levels, at the usual detail.
const (
	// These are the least of any place. Each level of clutter adds its share.
	broadTolerance, fineTolerance = 9.5, 14
	broadClutter, fineClutter     = 0.85, 4.4
	// A place is plain where its shapes' gradient is under plainUnder, and not at all above plainBy. Then the ground may be
	// off by plainTolerance more, and by a share of the painting's own variety.
	plainUnder, plainBy, plainTolerance, plainVariety = 0.65, 1.9, 10, 2
	skinBroad, skinFine                               = 9, 18
	// A face's fine one is higher by quietSkin between its features. Hair's are hairTimes the usual, for long strokes.
	faceBroad, faceFine, quietSkin, hairTimes = 12, 18, 25, 1.8
	detailBroad, detailFine                   = 9, 13
)

// cell returns how a place is painted. Fine strokes are scarce: plain places are left to the ground, and in clutter only
// what stands out gets any.
func (t *sheetTask) cell(c contrast, skin float64, at vec) brush.Cell {
	plain, clutter := exact.Ramp(float64(c.shapes), plainBy, plainUnder), float64(c.clutter)
	if t.medium != oil.name { // No ground fills it.
		plain = 0
	}
	broad := broadTolerance + float64(broadClutter*clutter) + float64(plain*(plainTolerance+float64(plainVariety*t.variety)))
	fine := fineTolerance + float64(fineClutter*clutter) + float64(60*plain)
	broad, fine = exact.Between(broad, skinBroad, skin), exact.Between(fine, skinFine, skin)
	cell := brush.Cell{Skin: uint8(255 * skin), Slip: uint8(255 * (1 - float64(0.7*skin))), Cover: skin > 0.6}
	if t.head.radius > 0 {
		d := t.head.distance(at)
		if d > 1.45 {
			return brush.Cell{Broad: brush.Never, Fine: brush.Never}
		}
		inner := exact.Ramp(d, 1.05, 0.7)
		broad = exact.Between(hairTimes*broad, faceBroad, inner)
		fine = exact.Between(hairTimes*fine, faceFine+float64(quietSkin*exact.Ramp(float64(c.fine), 5, 2)), inner)
		cell.Cover = d < 1.3 && skin > 0.5
	} else if t.medium != oil.name && slices.ContainsFunc(t.faces, func(f face) bool { return f.distance(at) < 1 }) {
		// Transparent paint can't be covered, so a face is left to its own sheet.
		return brush.Cell{Broad: brush.Never, Fine: brush.Never}
	}
	cell.Broad, cell.Fine = level(broad), level(fine)
	return cell
}

func level(tolerance float64) uint8 { return uint8(exact.Lesser(brush.Never-1, tolerance)) }

// sharpenEyes lets fine strokes start around the dark spots that stand out the most from their surround.
func (c *composition) sharpenEyes(s *brush.Sheet) {
	for _, spot := range c.salientSpots(-1, mostEyes) {
		area := s.Frame.To(spot.Centre).Times(1.0 / brush.CellSide).Around((2*spot.Radius + 2) * s.Frame.Zoom() / brush.CellSide).Intersect(s.Cells.Rect)
		for y := area.Min.Y; y < area.Max.Y; y++ {
			for x := area.Min.X; x < area.Max.X; x++ {
				cell := &s.Cells.Pix[y*s.Cells.Stride+x]
				if cell.Broad != brush.Never {
					cell.Broad, cell.Fine, cell.Slip = min(cell.Broad, 12), min(cell.Fine, 15), 0
				}
			}
		}
	}
}

// adjust applies the settings and the user's wishes to a sheet.
func (c *composition) adjust(s *brush.Sheet, g ground, w wishes) {
	looseness, free := c.looseness(), float32(exact.Ramp(c.job.Settings.Number("turn"), 0.5, 0))
	firmer := c.firmness()
	s.Broad.Cells.Pix = slices.Clone(s.Broad.Cells.Pix)
	eachCell(s, func(cell *brush.Cell, i int, at vec) {
		wish, way := w.at(at), &s.Broad.Cells.Pix[i]
		if c.medium == &drawing {
			*way = hatching.Toward(*way, firmer)
		} else if free > 0 {
			*way = way.Toward(g.wayAt(at), free)
		}
		if wish.way != (orientation.Vector{}) {
			*way = wish.way.Plus(float32(1-exact.Clamped(wish.way.Coherence())), *way)
		}
		if cell.Variant = wish.variant; cell.Broad != brush.Never {
			bold := math.Max(0, -float64(wish.emphasis))
			cell.Broad = level(float64(cell.Broad) * exact.Greater(looseness, math.Sqrt(looseness)) * (1 + float64(1.5*bold)))
			cell.Fine = level(float64(cell.Fine) * looseness * (1 + float64(5*bold)))
		}
	})
}

// looseness multiplies the tolerances.
func (c *composition) looseness() float64 { return exact.Pow(4, 0.5-c.job.Settings.Number("detail")) }

// firmness runs from 0 at the usual turn to 1, where the ground and a drawing's hatching follow the forms too.
func (c *composition) firmness() float32 {
	return float32(exact.Ramp(c.job.Settings.Number("turn"), 0.5, 1))
}
