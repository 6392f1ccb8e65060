package synth

import (
	"context"
	"image"

	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
)

// fewestSites is how many usable sites a level needs.
const fewestSites = 12

// An Exemplar is one picture to take patches from.
type Exemplar struct {
	// Picture is opaque where it may be used, and clear black elsewhere.
	Picture tile.Shared[*image.NRGBA]
	// Base, if any, is subtracted from it. It may have any size. See [BaseShare].
	Base *image.NRGBA
	// Labels, unless empty, has a label for each pixel. See [Steering].
	Labels raster.Plane[uint8]
}

// A Source is exemplars, ready to be searched.
type Source struct {
	// Levels is how many levels have enough usable pixels to be searched.
	Levels int
	shared tile.Shared[*source]
}

// Only the exemplars travel to a worker, which turns, halves and measures them faster than it could
// be sent the results.
type source struct {
	*atlas
	// labelCount counts label 0 too.
	labelCount int
	sites      []tile.Local[*siteMap]
	statistics []tile.Local[statistics]
}

// NewSource offers the exemplars as they are, and turned by some angles in radians, on up to so many levels.
func NewSource(ctx context.Context, pool *tile.Pool, exemplars []Exemplar, labelCount int, turns []float64, levels int) (Source, error) {
	shared := tile.Share(&source{
		newAtlas(exemplars, turns, levels), labelCount, make([]tile.Local[*siteMap], levels), make([]tile.Local[statistics], levels),
	})
	levels, err := depthOp.Call(ctx, pool, shared)
	return Source{levels, shared}, err
}

var depthOp = tile.Define("synth.source", func(shared tile.Shared[*source]) int {
	s := shared.Value()
	levels := len(s.sites)
	for levels > 1 && len(s.sitesAt(levels - 1).pools[0]) < fewestSites {
		levels--
	}
	return levels
})

// sitesAt returns the sites that serve a level.
func (s *source) sitesAt(level int) *siteMap {
	level = max(1, level)
	return s.sites[level].Get(func() *siteMap { return newSiteMap(s, level) })
}

// A prepareTask has a worker build what it will need of a source, while the coarsest level is
// searched elsewhere.
type prepareTask struct {
	source tile.Shared[*source]
	last   int
}

var prepareOp = tile.Define("synth.atlas", func(t prepareTask) statistics {
	s := t.source.Value()
	s.sitesAt(t.last + 1)
	return s.statisticsAt(t.last)
})
