package synth

import (
	"context"
	"image"
	"slices"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// fewestSites is how many usable sites a level needs.
const fewestSites = 12

// An Exemplar is one picture to take patches from.
type Exemplar struct {
	// Picture is opaque where it may be used, and clear black elsewhere.
	Picture scheduler.Shared[*image.NRGBA]
	// Base, if any, is subtracted from it. It may have any size. See [BaseShare].
	Base *image.NRGBA
	// Labels, unless empty, has a label for each pixel. See [Steering].
	Labels raster.Plane[uint8]
	// Guides have its size. See [Goal.Guide].
	Guides []Guide
}

// A Source is exemplars, ready to be searched.
type Source struct {
	// Levels is how many levels have enough usable pixels to be searched.
	Levels int
	shared scheduler.Shared[*source]
}

// Only the exemplars travel to a worker, which turns, halves and measures them faster than it could
// be sent the results.
type source struct {
	*atlas
	// labelCount counts label 0 too.
	labelCount int
	sites      []scheduler.Local[*siteMap]
	statistics []scheduler.Local[statistics]
	indexes    []scheduler.Local[*index]
	rooms      []scheduler.Local[*room]
	// guides has an atlas for each of the layers.
	layers []layer
	guides []*atlas
}

// NewSource offers the exemplars as they are, and in some other poses, on up to so many levels.
func NewSource(ctx context.Context, pool *scheduler.Pool, exemplars []Exemplar, labelCount int, poses []Pose, levels int) (Source, error) {
	s := &source{
		labelCount: labelCount, layers: layersOf(exemplars), sites: make([]scheduler.Local[*siteMap], levels),
		statistics: make([]scheduler.Local[statistics], levels), rooms: make([]scheduler.Local[*room], levels), indexes: make([]scheduler.Local[*index], levels),
	}
	for _, l := range s.layers {
		s.guides = append(s.guides, l.atlas(exemplars, poses, levels))
	}
	exemplars = slices.Clone(exemplars)
	for i := range exemplars {
		exemplars[i].Guides = nil // They travel as layers.
	}
	s.atlas = newAtlas(exemplars, poses, levels)
	shared := scheduler.Share(s)
	levels, err := depthOp.Call(ctx, pool, shared)
	return Source{levels, shared}, err
}

var depthOp = scheduler.Define("synth.source", func(shared scheduler.Shared[*source]) int {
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

func (s *source) roomAt(level int) *room {
	return s.rooms[level].Get(func() *room { return newRoom(s.level(level)) })
}

// A prepareTask has a worker build what it will need of a source, while the coarsest level is
// searched elsewhere.
type prepareTask struct {
	source           scheduler.Shared[*source]
	last             int
	steered, indexed bool
}

var prepareOp = scheduler.Define("synth.atlas", func(t prepareTask) statistics {
	s := t.source.Value()
	for _, guide := range s.guides {
		guide.level(t.last + 1)
		guide.level(t.last)
	}
	if !t.steered {
		s.roomAt(t.last)
		return statistics{}
	}
	s.sitesAt(t.last + 1)
	if t.indexed {
		s.indexAt(t.last + 1)
		s.indexAt(t.last)
	}
	return s.statisticsAt(t.last)
})
