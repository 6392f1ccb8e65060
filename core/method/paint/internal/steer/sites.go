package steer

import (
	"image"
	"math"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/synth"
)

const (
	// zoneCount is about how many zones an exemplar has. Each has one reuse penalty; with fewer, repeats of
	// a small part go unnoticed. zonesPerExemplar leaves room for the partial zones along two edges.
	zoneCount        = 400
	zonesPerExemplar = 512
	// leeway is how many times the typical roughness of its colour still counts as usual for a site.
	leeway = 3.5
)

// A site is what the search knows of the patches that start in one square of an atlas.
type site struct {
	zone           uint16
	label          uint8
	usable         bool
	turned, halved bool
	direction      Direction
	// coherence is the length of the direction.
	coherence uint8
	amplitude uint16
	// excess is how much rougher it is than texture of its colour may be. What is far rougher is an
	// object's outline.
	excess int32
}

// amplitudeOf returns the square root of a roughness, which grows as contrast does.
func amplitudeOf(roughness int32) uint16 { return uint16(math.Sqrt(float64(roughness))) }

// A siteMap has the sites of one level of an atlas.
type siteMap struct {
	sites raster.Plane[site]
	// all lists the usable sites, and pools those of each label on sheets of full size. Label 0, and any without
	// sites, has every label's.
	all   []synth.Position
	pools [][]synth.Position
}

// SiteShift turns a pixel's coordinate on a level into its site's. Level 0 uses the sites of level 1.
func SiteShift(level int) int { return 3 - min(1, level) }

// newSiteMap maps a level, 1 or coarser.
func newSiteMap(s Source, level int) *siteMap {
	blocks, m := s.Level(level+2), s.shared.Value() // A pixel for each site.
	v := &siteMap{sites: raster.NewPlane[site](blocks.Rect), pools: make([][]synth.Position, m.labelCount)}
	for _, sheet := range s.Sheets() {
		var labels raster.Plane[uint8]
		if m.labels != nil {
			labels = m.labels[sheet.Exemplar]
		}
		v.addSheet(s, level, &sheet, labels)
	}
	for label, pool := range v.pools {
		if len(pool) == 0 {
			v.pools[label] = v.pools[0]
		}
	}
	v.measure(s.Level(level), blocks)
	return v
}

func (v *siteMap) addSheet(source Source, level int, s *synth.Sheet, labels raster.Plane[uint8]) {
	unit, zonesPerPixel := synth.SiteSide<<level, math.Sqrt(zoneCount/float64(raster.Area(s.Size)))
	zonesAcross := int(zonesPerPixel*float64(s.Size.X)) + 1
	source.Sites(level, s, func(x, y int) {
		sx, sy := s.Source(float64(x*unit+synth.SiteSpan*unit/2), float64(y*unit+synth.SiteSpan*unit/2))
		zone := (int(sy*zonesPerPixel)*zonesAcross + int(sx*zonesPerPixel)) % zonesPerExemplar
		st, here := &v.sites.Pix[v.sites.Offset(x, y)], synth.Position{X: uint16(x), Y: uint16(y)}
		*st = site{zone: uint16(s.Exemplar*zonesPerExemplar + zone), usable: true, turned: s.Angle != 0, halved: s.Halved}
		if v.all = append(v.all, here); !labels.Rect.Empty() {
			st.label = labels.Nearest(int(sx), int(sy))
		}
		if s.Halved {
			return
		}
		if v.pools[0] = append(v.pools[0], here); st.label > 0 {
			v.pools[st.label] = append(v.pools[st.label], here)
		}
	})
}

// measure finds each usable site's direction and roughness.
func (v *siteMap) measure(picture, blocks *image.NRGBA) {
	all, means := v.all, raster.AllWords(blocks)
	corners, colours := make([]int32, len(all)), make([]uint8, len(all))
	for i, p := range all {
		corners[i] = int32(picture.PixOffset(int(p.X)*synth.SiteSide+1, int(p.Y)*synth.SiteSide+1))
		colours[i] = binOf(means[v.sites.Offset(int(p.X)+1, int(p.Y)+1)])
	}
	found, rough := directions(raster.Rows(picture), corners)
	usual := usualRoughness(colours, rough)
	for i, p := range all {
		// An object's own colour may be rough all over, so those around it count too.
		top := v.sites.Offset(int(p.X), int(p.Y))
		bottom, st := top+2*v.sites.Stride, &v.sites.Pix[top]
		st.direction, st.amplitude = found[i], amplitudeOf(rough[i])
		st.coherence = uint8(math.Sqrt(float64(int(st.direction.x)*int(st.direction.x) + int(st.direction.y)*int(st.direction.y))))
		st.excess = rough[i] - min(usual[colours[i]], usual[binOf(means[top])], usual[binOf(means[top+2])], usual[binOf(means[bottom])], usual[binOf(means[bottom+2])])
	}
}

// binOf sorts a pixel into one of 64 colours.
func binOf(pixel uint32) uint8 { return uint8(pixel>>6&3 | pixel>>12&12 | pixel>>18&48) }

// usualRoughness returns the usual roughness of each of 64 colours. It takes a harmonic mean, which
// outlines hardly move, and leans a rare colour toward the whole source.
func usualRoughness(colours []uint8, rough []int32) (usual [64]int32) {
	const floor, lean = 1000, 0.02
	var sum, count [64]float64
	total := 0.0
	for i, colour := range colours {
		smoothness := 1 / math.Sqrt(float64(rough[i]+floor))
		sum[colour], count[colour], total = sum[colour]+smoothness, count[colour]+1, total+smoothness
	}
	for colour := range usual {
		mean := (count[colour] + float64(lean*float64(len(colours)))) / (sum[colour] + float64(lean*total) + 1e-9)
		usual[colour] = int32(leeway * mean * mean)
	}
	return usual
}
