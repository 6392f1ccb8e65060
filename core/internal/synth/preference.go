package synth

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

const (
	// allowance is how many times the goal's own roughness a site may have in excess for free.
	allowance = 2
	// visibility caps a site's reuse penalty at this many times its roughness: blank paper may repeat.
	visibility = 14
)

// A steeringTerm is the part of a search's cost that comes from each cell's preference and each candidate's site.
type steeringTerm struct {
	costs
	sites *siteMap
	// shift turns a pixel's coordinate into its site's.
	shift       int
	preferences raster.Plane[preference]
	mismatch    [][]int32
	// usage follows the search's own moves, and even is a zone's share of it in 256ths.
	usage usage
	even  int
}

func (t *steeringTerm) site(p position) *site {
	return &t.sites.sites.Pix[int(p.y)>>t.shift*t.sites.sites.Stride+int(p.x)>>t.shift]
}

// cost is never negative. The present match needs no usable site, since it lies within one of a coarser level.
func (t *steeringTerm) cost(p *preference, candidate position, present bool) int {
	st := t.site(candidate)
	if !st.usable && !present {
		return forbidden
	}
	askew := int(p.firmness)*(128-int(p.excused)*max(0, 128-int(st.coherence))>>8) - int(p.x)*int(st.direction.x) - int(p.y)*int(st.direction.y)
	amplitude := int(st.amplitude)
	reuse := int(t.reuse[st.zone])*t.reuseScale>>8 + t.repeat*max(0, int(t.usage.byZone[st.zone])<<8-t.even)/t.even
	dull := max(0, int(p.amplitude)-amplitude)
	cost := min(reuse, t.mostReuse+max(0, int(st.excess)), visibility*amplitude*amplitude)*int(p.reuse)>>8 + int(t.mismatch[p.label][st.label]) +
		t.askew*max(0, askew)>>15 + (t.outlier*max(0, int(st.excess-allowance*p.rough))+t.dull*dull*dull)>>8
	if st.turned {
		cost += t.turned
	}
	if st.halved {
		cost += t.halved * int(p.reuse) >> 8
	}
	return cost
}

// begin counts the usage of some cells, and takes as an even share that of a canvas with so many.
func (t *steeringTerm) begin(cells Field, all, exemplars int) {
	t.usage, t.even = newUsage(t.costs), max(256, all<<8/(zoneCount*exemplars))
	for y := cells.Rect.Min.Y; y < cells.Rect.Max.Y; y++ {
		for _, match := range cells.Row(y) {
			t.usage.byZone[t.site(match).zone]++
		}
	}
}

// leave takes a match out of the usage, and take adds one.
func (t *steeringTerm) leave(match position) { t.usage.byZone[t.site(match).zone]-- }

func (t *steeringTerm) take(match position, distance int32) {
	t.usage.byZone[t.site(match).zone]++
	t.usage.distance += int64(distance)
}

// preferencesOn gives the cells of any patch the preferences of the usual cells at their centres.
func preferencesOn(p Patch, cells image.Rectangle, measured raster.Plane[preference]) raster.Plane[preference] {
	if p == usual {
		return measured
	}
	all := raster.NewPlane[preference](cells)
	for y := cells.Min.Y; y < cells.Max.Y; y++ {
		for x := cells.Min.X; x < cells.Max.X; x++ {
			all.Set(x, y, measured.Nearest(x*p.Stride/stride, y*p.Stride/stride))
		}
	}
	return all
}
