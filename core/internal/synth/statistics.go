package synth

import (
	"image"
	"slices"

	"impasto/core/internal/pixel/raster"
)

const (
	statisticsSamples = 300
	// usualRank and edgeRank are the shares of the source's patches that are plainer than what counts as
	// their usual contrast, as their edges, and as lively.
	usualRank  = 0.6
	edgeRank   = 0.9
	livelyRank = 0.7
)

// statistics describe the texture of one level of a source.
type statistics struct {
	// contrast is a usual patch's in the middle band, and edge the roughness of a patch with an edge in it.
	contrast, edge int32
	// rough is a middling patch's roughness, and lively that of a somewhat rougher one.
	rough, lively int32
}

func (s *source) statisticsAt(level int) statistics {
	return s.statistics[level].Get(func() statistics {
		a := raster.NewArena()
		defer a.Free()
		sites, cell := s.sitesAt(level).pools[0], image.Rect(1, 1, 2, 2)
		var contrasts, roughnesses [statisticsSamples]int32
		for i := range statisticsSamples {
			site := sites[i*len(sites)/statisticsSamples]
			corner := image.Pt(int(site.x), int(site.y)).Mul(1 << siteShift(level)).Add(image.Pt(2, 2))
			patch := bandsOf(a, a.Pad(raster.Moved(s.level(level), corner.Mul(-1)), usual.cover(cell).Inset(-bandReach)))
			contrasts[i] = contrast(patch.soft, patch.broad, cell)[0]
			roughnesses[i] = roughness(patch.sharp, offsets(patch.sharp, cell), cell)[0]
			a.Release(0)
		}
		slices.Sort(contrasts[:])
		slices.Sort(roughnesses[:])
		return statistics{contrasts[usualRank*statisticsSamples], roughnesses[edgeRank*statisticsSamples], roughnesses[statisticsSamples/2], roughnesses[livelyRank*statisticsSamples]}
	})
}
