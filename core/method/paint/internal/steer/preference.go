package steer

import (
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/synth"
)

const (
	// forcedFirmness is how many times firmer a forced direction is than the goal's clearest line.
	forcedFirmness = 8
	// flowFirmness is the same for the direction that plain areas follow.
	flowFirmness = 2.5
	// liveliness is how many times the roughness of the softened goal its texture should have, up to
	// that of the source's edges. With more, outlines grow fur.
	liveliness = 5
)

// A Preference is what one cell asks of its match.
type Preference struct {
	// X and Y are the direction that the texture should take, and by their length how firmly.
	X, Y int16
	// Firmness is that length, or more.
	Firmness int16
	// discount is the share of the cost of lying askew that texture without lines is spared, in 256ths.
	discount int16
	label    uint8
	// reuse is how much of a reuse penalty counts, in 256ths. Repeats show where the goal is plain; where
	// it is busy, the right match matters more.
	reuse uint8
	// Amplitude is the least that the texture should have, and rough the goal's roughness there.
	Amplitude uint16
	rough     int32
}

// Texture is what a level asks of all its matches.
type Texture struct {
	// Turn, from 0 to 1, is how firmly it follows the goal's lines, and Lineless the share of that which texture without lines pays.
	Turn, Lineless float64
	// Lively is its least roughness, as a share of that of the source's lively patches.
	Lively float64
	// Rough seeks out the source's roughest texture, wherever the goal is plain.
	Rough bool
}

// Preferences joins the steering to what the softened goal asks for, in the cells of a level that have details.
func (o *Objective) Preferences(goal *image.NRGBA, details raster.Plane[Detail], level int, want Texture) raster.Plane[Preference] {
	s, cells, source := o.Steering.Value(), details.Rect, o.Source.Statistics(max(1, level))
	least := int32(2 * want.Lively * float64(source.Lively)) // Sites are measured along both diagonals, on level 1 at the finest.
	if want.Rough {
		least = max(least, source.Edge)
	}
	all, firmness, discount := raster.NewPlane[Preference](cells), synth.In256ths(2*want.Turn), int16(synth.In256ths(1-want.Lineless))
	labels, forced, flow := s.Labels.under(cells, level), s.Forced.under(cells, level), s.Flow.under(cells, level)
	lines, rough := directions(raster.Rows(goal), Offsets(goal, cells))
	for i, line := range lines {
		p, plain := &all.Pix[i], int(256*flowFirmness*(1-details.Pix[i].Busy))
		*p = Preference{
			X:     int16((int(line.x)+int(flow[i].x)*plain>>8)*firmness>>8 + forcedFirmness*int(forced[i].x)),
			Y:     int16((int(line.y)+int(flow[i].y)*plain>>8)*firmness>>8 + forcedFirmness*int(forced[i].y)),
			label: labels[i], reuse: uint8(255 - int(230*details.Pix[i].Busy)),
			Amplitude: amplitudeOf(max(least, min(liveliness*rough[i], 2*source.Edge))), rough: rough[i],
		}
		if p.Firmness = max(p.X, -p.X) + max(p.Y, -p.Y); forced[i] == (Direction{}) {
			p.discount = discount
		}
	}
	return all
}

// preferencesOn gives the cells of any patch the preferences of the usual cells at their centres.
func preferencesOn(p synth.Patch, cells image.Rectangle, measured raster.Plane[Preference]) raster.Plane[Preference] {
	if p == synth.Usual {
		return measured
	}
	all := raster.NewPlane[Preference](cells)
	for y := cells.Min.Y; y < cells.Max.Y; y++ {
		for x := cells.Min.X; x < cells.Max.X; x++ {
			all.Set(x, y, measured.Nearest(x*p.Stride/Stride, y*p.Stride/Stride))
		}
	}
	return all
}
