package colour

import (
	"image"
	"math"

	"impasto/core/internal/pixel/raster"
)

// Moments gather the mean and the deviation of each of three channels. The zero value is empty.
type Moments struct {
	Count         int
	sums, squares [3]int
}

// MomentsOf returns the moments of a picture's opaque part, from a grid of some thousand samples.
func MomentsOf(p *image.NRGBA) (m Moments) {
	step := 1 + min(p.Rect.Dx(), p.Rect.Dy())/48
	for y := p.Rect.Min.Y; y < p.Rect.Max.Y; y += step {
		for row, x := raster.Words(p, y), 0; x < len(row); x += step {
			if row[x]>>31 != 0 {
				m.Add(row[x])
			}
		}
	}
	return m
}

// Add counts a pixel, given as a word.
func (m *Moments) Add(pixel uint32) {
	a, b, c := int(pixel&255), int(pixel>>8&255), int(pixel>>16&255)
	m.Count++
	m.sums[0], m.sums[1], m.sums[2] = m.sums[0]+a, m.sums[1]+b, m.sums[2]+c
	m.squares[0], m.squares[1], m.squares[2] = m.squares[0]+a*a, m.squares[1]+b*b, m.squares[2]+c*c
}

// Mean returns a channel's mean.
func (m *Moments) Mean(channel int) float64 {
	return float64(m.sums[channel]) / float64(max(1, m.Count))
}

// Deviation returns a channel's standard deviation.
func (m *Moments) Deviation(channel int) float64 {
	mean := m.Mean(channel)
	return math.Sqrt(max(0, float64(m.squares[channel])/float64(max(1, m.Count))-float64(mean*mean)))
}

// Distance2 sums the squared differences of all means and deviations.
func (m *Moments) Distance2(to *Moments) (sum float64) {
	for c := range m.sums {
		mean, deviation := m.Mean(c)-to.Mean(c), m.Deviation(c)-to.Deviation(c)
		sum += float64(mean*mean) + float64(deviation*deviation)
	}
	return sum
}
