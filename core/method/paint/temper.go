package paint

import (
	"image"
	"slices"

	"impasto/core/internal/raster"
)

const (
	temperSamples = 300
	// usualRank and edgeRank are the shares of the paintings' patches that are plainer than what counts as
	// their usual contrast, and as their edges.
	usualRank = 0.6
	edgeRank  = 0.9
)

// A temper is how lively the paintings are on one level.
type temper struct {
	// contrast is a usual patch's in the middle band, and edge the roughness of a patch with an edge in it.
	contrast, edge int32
}

func (s source) temper(level int) temper {
	return s.tempers[level].Get(func() temper {
		b := takeScratch()
		defer b.giveBack()
		sites, cell := s.survey(level).pools[0], image.Rect(1, 1, 2, 2)
		var contrasts, roughnesses [temperSamples]int32
		for i := range temperSamples {
			site := sites[i*len(sites)/temperSamples]
			corner := image.Pt(int(site.x), int(site.y)).Mul(1 << siteShift(level)).Add(image.Pt(2, 2))
			patch := b.bands(b.padded(raster.Moved(s.level(level), corner.Mul(-1)), cover(cell, patchSide).Inset(-bandReach)))
			contrasts[i] = contrast(patch.soft, patch.broad, cell)[0]
			roughnesses[i] = roughness(patch.sharp, offsets(patch.sharp, cell), cell)[0]
			b.used = 0
		}
		slices.Sort(contrasts[:])
		slices.Sort(roughnesses[:])
		return temper{contrasts[usualRank*temperSamples], roughnesses[edgeRank*temperSamples]}
	})
}
