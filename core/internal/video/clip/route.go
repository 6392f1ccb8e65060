package clip

import (
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/video/opticalflow"
)

// Paint starts to fit less at the first of each pair of values, and no longer fits at the second.
const (
	// Strains are in 256ths. More leaves strokes smeared, and less repaints all that is not rigid.
	slightStrain, grossStrain = 20, 100
	// Changes of colour are in levels of a channel.
	slightChange, grossChange = 10, 44
)

// A nodeMap has a value for each node of a flow.
type nodeMap = raster.Plane[uint8]

// A route leads from a frame to another, whose paint it can carry over.
type route struct {
	opticalflow.Flow
	// misfit says how badly that paint fits, up to [opticalflow.Lost]: because the flow is in doubt, or strains it, or
	// leads to another colour.
	misfit nodeMap
}

func newRoute(flow opticalflow.Flow, from, to *frame) route {
	r := route{flow, raster.NewPlane[uint8](flow.Rect)}
	// A node lies between the pixels of a frame's colours.
	const shrink, half = 4, raster.Subpixels / 2
	for y := range flow.Rect.Max.Y {
		misfits := r.misfit.Row(y)
		for x, v := range flow.Row(y) {
			ownX, ownY := opticalflow.Vector{}.Target(x, y)
			toX, toY := v.Target(x, y)
			a, b := raster.Sample(from.colours, ownX/shrink-half, ownY/shrink-half), raster.Sample(to.colours, toX/shrink-half, toY/shrink-half)
			red, green, blue := int(a&255)-int(b&255), int(a>>8&255)-int(b>>8&255), int(a>>16&255)-int(b>>16&255)
			change := max(red, -red, green, -green, blue, -blue)
			misfits[x] = uint8(max(int(v.Doubt), ramp(flow.Strain(x, y), slightStrain, grossStrain), ramp(change, slightChange, grossChange)))
		}
	}
	return r
}

// ramp rises from 0 to [opticalflow.Lost] between two values.
func ramp(value, from, to int) int {
	return max(0, min(opticalflow.Lost, (value-from)*opticalflow.Lost/(to-from)))
}

// lost counts the nodes where the paint is of little use.
func (r *route) lost() (n int) {
	for _, misfit := range r.misfit.Pix {
		if misfit >= worn {
			n++
		}
	}
	return n
}
