package steer

import (
	"image"
	"slices"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/synth"
)

const (
	statisticsSamples = 300
	// usualRank and edgeRank are the shares of the source's patches that are plainer than what counts as
	// their usual contrast, as their edges, and as lively.
	usualRank  = 0.6
	edgeRank   = 0.9
	livelyRank = 0.7
)

// Statistics describe the texture of one level of a source.
type Statistics struct {
	// Contrast is a usual patch's in the middle band, and Edge the roughness of a patch with an edge in it.
	Contrast, Edge int32
	// Rough is a middling patch's roughness, and Lively that of a somewhat rougher one.
	Rough, Lively int32
}

// Statistics returns those of a level.
func (s Source) Statistics(level int) Statistics {
	return s.shared.Value().statistics[level].Get(func() Statistics {
		a := raster.NewArena()
		defer a.Free()
		sites, cell := s.sitesAt(level).pools[0], image.Rect(1, 1, 2, 2)
		var contrasts, roughnesses [statisticsSamples]int32
		for i := range statisticsSamples {
			site := sites[i*len(sites)/statisticsSamples]
			corner := image.Pt(int(site.X), int(site.Y)).Mul(1 << SiteShift(level)).Add(image.Pt(2, 2))
			patch := BandsOf(a, a.Pad(raster.Moved(s.Level(level), corner.Mul(-1)), synth.Usual.Cover(cell).Inset(-synth.GoalReach)))
			contrasts[i] = Contrast(patch.Soft, patch.Broad, cell)[0]
			roughnesses[i] = Roughness(patch.Sharp, Offsets(patch.Sharp, cell), cell)[0]
			a.Release(0)
		}
		slices.Sort(contrasts[:])
		slices.Sort(roughnesses[:])
		return Statistics{contrasts[usualRank*statisticsSamples], roughnesses[edgeRank*statisticsSamples], roughnesses[statisticsSamples/2], roughnesses[livelyRank*statisticsSamples]}
	})
}
