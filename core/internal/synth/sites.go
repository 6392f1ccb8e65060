package synth

import (
	"image"
	"math"

	"impasto/core/internal/pixel/raster"
)

const (
	// siteSide is the side in pixels of the squares into which a level is divided.
	siteSide = 4
	// siteSpan is how many sites across the patches that start in one site can touch.
	siteSpan = 3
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
	all   []position
	pools [][]position
}

// siteShift turns a pixel's coordinate on a level into its site's. Level 0 uses the sites of level 1.
func siteShift(level int) int { return 3 - min(1, level) }

// newSiteMap maps a level, 1 or coarser.
func newSiteMap(s *source, level int) *siteMap {
	blocks := s.level(level + 2) // A pixel for each site.
	v := &siteMap{sites: raster.NewPlane[site](blocks.Rect), pools: make([][]position, s.labelCount)}
	for i := range s.sheets {
		v.addSheet(&s.sheets[i], blocks, siteSide<<level, s.exemplars[s.sheets[i].exemplar].Labels)
	}
	for label, pool := range v.pools {
		if len(pool) == 0 {
			v.pools[label] = v.pools[0]
		}
	}
	v.measure(s.level(level), blocks)
	return v
}

// addSheet adds the sites, of unit pixels of level 0 each, whose patches are wholly opaque.
func (v *siteMap) addSheet(s *sheet, blocks *image.NRGBA, unit int, labels raster.Plane[uint8]) {
	zonesPerPixel := math.Sqrt(zoneCount / float64(raster.Area(s.size)))
	zonesAcross := int(zonesPerPixel*float64(s.size.X)) + 1
	for y := (s.area.Min.Y + unit - 1) / unit; (y+siteSpan)*unit <= s.area.Max.Y; y++ {
		top, middle, bottom := raster.Words(blocks, y), raster.Words(blocks, y+1), raster.Words(blocks, y+2)
		sites, run := v.sites.Row(y), 0
		for right := (s.area.Min.X + unit - 1) / unit; right < min(len(top), (s.area.Max.X+unit-1)/unit); right++ {
			if run++; top[right]&middle[right]&bottom[right] < raster.Solid {
				run = 0
			}
			if run < siteSpan {
				continue
			}
			x := right + 1 - siteSpan
			sx, sy := s.source(float64(x*unit+siteSpan*unit/2), float64(y*unit+siteSpan*unit/2))
			zone := (int(sy*zonesPerPixel)*zonesAcross + int(sx*zonesPerPixel)) % zonesPerExemplar
			st, here := &sites[x], position{uint16(x), uint16(y)}
			*st = site{zone: uint16(s.exemplar*zonesPerExemplar + zone), usable: true, turned: s.Angle != 0, halved: s.Halved}
			if v.all = append(v.all, here); !labels.Rect.Empty() {
				st.label = labels.Nearest(int(sx), int(sy))
			}
			if s.Halved {
				continue
			}
			if v.pools[0] = append(v.pools[0], here); st.label > 0 {
				v.pools[st.label] = append(v.pools[st.label], here)
			}
		}
	}
}

// measure finds each usable site's direction and roughness.
func (v *siteMap) measure(picture, blocks *image.NRGBA) {
	all, means := v.all, raster.AllWords(blocks)
	corners, colours := make([]int32, len(all)), make([]uint8, len(all))
	for i, p := range all {
		corners[i] = int32(picture.PixOffset(int(p.x)*siteSide+1, int(p.y)*siteSide+1))
		colours[i] = binOf(means[v.sites.Offset(int(p.x)+1, int(p.y)+1)])
	}
	found, rough := directions(raster.Rows(picture), corners)
	usual := usualRoughness(colours, rough)
	for i, p := range all {
		// An object's own colour may be rough all over, so those around it count too.
		top := v.sites.Offset(int(p.x), int(p.y))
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
