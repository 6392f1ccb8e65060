// Package steer has what a search toward a target asks of its matches besides their distance: that their lines follow
// the target's, that they are rough enough, that they have the right label, and that none is used over and over.
package steer

import (
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
)

// A Source is a synthesis's source with its labels and with what is measured of it. A task can hold it.
type Source struct {
	synth.Source
	shared scheduler.Shared[*measures]
}

// measures are made by each process, a level at a time.
type measures struct {
	// labels has a plane for each exemplar, or none. labelCount counts label 0 too.
	labels     []raster.Plane[uint8]
	labelCount int
	sites      []scheduler.Local[*siteMap]
	statistics []scheduler.Local[Statistics]
}

// NewSource takes a label for each pixel of each exemplar, or none at all.
func NewSource(s synth.Source, labels []raster.Plane[uint8], labelCount int) Source {
	return Source{s, scheduler.Share(&measures{
		labels, labelCount, make([]scheduler.Local[*siteMap], s.Levels), make([]scheduler.Local[Statistics], s.Levels),
	})}
}

// Measure builds what a level and the next coarser one will need in this process.
func (s Source) Measure(level int) {
	s.sitesAt(level + 1)
	s.Statistics(level)
}

// UsableSites lists the sites that serve a level. See [SiteShift].
func (s Source) UsableSites(level int) []synth.Position { return s.sitesAt(level).all }

// Usable returns a test of whether a usual patch may start at a pixel of a level.
func (s Source) Usable(level int) func(x, y int) bool {
	sites, shift := &s.sitesAt(level).sites, SiteShift(level)
	return func(x, y int) bool { return sites.At(x>>shift, y>>shift).usable }
}

func (s Source) sitesAt(level int) *siteMap {
	level = max(1, level)
	return s.shared.Value().sites[level].Get(func() *siteMap { return newSiteMap(s, level) })
}

func (s Source) exemplars() int { return s.Sheets()[len(s.Sheets())-1].Exemplar + 1 }
