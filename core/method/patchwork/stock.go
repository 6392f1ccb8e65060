package patchwork

import (
	"image"
	"math"

	"impasto/core/internal/colour"
	"impasto/core/internal/raster"
)

// A stock is the painting, ready to have pieces chosen from it.
type stock struct {
	// lab is the painting in L*a*b*, with a margin for the seeds that lie at its edge.
	lab *image.NRGBA
	// area is the painting without the margin.
	area    image.Rectangle
	colours *integral
	indices []index // by level
	tones   tones
}

// newStock takes the painting at the size of the plan, and as it came for its transparency.
func newStock(l layout, painting *image.NRGBA, area image.Rectangle, original *image.NRGBA) *stock {
	lab := colour.LabPicture(painting)
	s := &stock{lab: lab, area: area, colours: integrate(lab), tones: measure(raster.Crop(lab, area))}
	from, to := area.Size(), original.Rect.Size()
	solid := func(p image.Point) bool { return original.NRGBAAt(p.X*to.X/from.X, p.Y*to.Y/from.Y).A > 127 }
	for level := range l.levels {
		s.indices = append(s.indices, newIndex(s.colours, s.area, l.side(level), solid))
	}
	return s
}

// margin is how far beyond the painting a piece and its seams can reach.
func (l layout) margin() int { return l.unit() + l.largest/2 + mostOverlap }

// tones are the statistics of a picture's three channels.
type tones struct{ mean, deviation [3]float64 }

func measure(p *image.NRGBA) (t tones) {
	const step = 3 // between samples
	var n int
	var sums, squares [3]int
	for y := p.Rect.Min.Y; y < p.Rect.Max.Y; y += step {
		row := raster.Row(p, y)
		for i := 0; i < len(row); i += 4 * step {
			for c, v := range row[i : i+3] {
				sums[c] += int(v)
				squares[c] += int(v) * int(v)
			}
			n++
		}
	}
	for c := range sums {
		t.mean[c] = float64(sums[c]) / float64(n)
		t.deviation[c] = math.Sqrt(float64(n*squares[c]-sums[c]*sums[c])) / float64(n)
	}
	return t
}

// mostGain limits how much adapting raises a channel's contrast; more turns a plain photo's noise
// into shapes.
const mostGain = 2

// adapt moves a picture's tones a fraction of the way to others, in place.
func adapt(p *image.NRGBA, to tones, fraction float64) {
	from := measure(p)
	var tables [3][256]uint32
	for c := range tables {
		gain := min(mostGain, (to.deviation[c]+1)/(from.deviation[c]+1))
		for level := range tables[c] {
			v := float64(level)
			moved := float64((v-from.mean[c])*gain) + to.mean[c]
			tables[c][level] = uint32(max(0, min(255, math.Round(v+float64(fraction*(moved-v)))))) << (8 * c)
		}
	}
	for y := p.Rect.Min.Y; y < p.Rect.Max.Y; y++ {
		row := raster.Words(p, y)
		for x, pixel := range row {
			row[x] = tables[0][uint8(pixel)] | tables[1][uint8(pixel>>8)] | tables[2][uint8(pixel>>16)]
		}
	}
}
