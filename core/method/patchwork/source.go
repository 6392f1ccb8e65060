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
	tones   colour.Moments
}

// newStock takes the painting at the size of the plan.
func newStock(l layout, painting *image.NRGBA, area image.Rectangle) *stock {
	lab := colour.LabPicture(painting)
	s := &stock{lab: lab, area: area, colours: integrate(lab), tones: measure(raster.Crop(lab, area))}
	for level := range l.levels {
		s.indices = append(s.indices, newIndex(s.colours, s.area, l.side(level)))
	}
	return s
}

// margin is how far beyond the painting a piece and its seams can reach.
func (l layout) margin() int { return l.unit() + l.largest + mostOverlap }

func measure(p *image.NRGBA) (tones colour.Moments) {
	const step = 3 // between samples
	for y := p.Rect.Min.Y; y < p.Rect.Max.Y; y += step {
		row := raster.Words(p, y)
		for x := 0; x < len(row); x += step {
			tones.Add(row[x])
		}
	}
	return tones
}

// mostGain limits how much adapting raises a channel's contrast; more turns a plain photo's noise
// into shapes.
const mostGain = 2

// adapt moves a picture's tones a fraction of the way to others, in place.
func adapt(p *image.NRGBA, to colour.Moments, fraction float64) {
	from := measure(p)
	var tables [3][256]uint32
	for c := range tables {
		gain := min(mostGain, (to.Deviation(c)+1)/(from.Deviation(c)+1))
		for level := range tables[c] {
			v := float64(level)
			moved := float64((v-from.Mean(c))*gain) + to.Mean(c)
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
