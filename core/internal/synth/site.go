package synth

import (
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

const (
	// SiteSide is the side in pixels of the squares, or sites, into which a level is divided.
	SiteSide = 4
	// SiteSpan is how many sites across the usual patches that start in one site can touch.
	SiteSpan = 3
	// fewestSites is how many usable sites a level needs.
	fewestSites = 12
)

// Sites visits a sheet's usable sites on a level: those whose patches are all wholly opaque.
func (s Source) Sites(level int, sheet *Sheet, visit func(x, y int)) {
	blocks, unit := s.Level(level+2), SiteSide<<level // A pixel for each site.
	for y := (sheet.Area.Min.Y + unit - 1) / unit; (y+SiteSpan)*unit <= sheet.Area.Max.Y; y++ {
		top, middle, bottom, run := raster.Words(blocks, y), raster.Words(blocks, y+1), raster.Words(blocks, y+2), 0
		for right := (sheet.Area.Min.X + unit - 1) / unit; right < min(len(top), (sheet.Area.Max.X+unit-1)/unit); right++ {
			if run++; top[right]&middle[right]&bottom[right] < raster.Solid {
				run = 0
			}
			if run >= SiteSpan {
				visit(right+1-SiteSpan, y)
			}
		}
	}
}

// depthOp counts the levels of a source that can be searched.
var depthOp = scheduler.Define("synth.source", func(s Source) int {
	for ; s.Levels > 1; s.Levels-- {
		sites := 0
		for _, sheet := range s.Sheets() {
			if !sheet.Halved {
				s.Sites(s.Levels-1, &sheet, func(int, int) { sites++ })
			}
		}
		if sites >= fewestSites {
			break
		}
	}
	return s.Levels
})
