package patchwork

import (
	"image"
	"math"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
)

// sampled returns every third pixel each way, from which a picture's tones are measured.
func sampled(p *image.NRGBA) *image.NRGBA {
	const step = 3
	samples := image.NewNRGBA(image.Rectangle{Max: p.Rect.Size().Add(image.Pt(step-1, step-1)).Div(step)})
	for y := range samples.Rect.Max.Y {
		out, row := raster.Words(samples, y), raster.Words(p, p.Rect.Min.Y+y*step)
		for x := range out {
			out[x] = row[x*step]
		}
	}
	return samples
}

func measure(samples *image.NRGBA) (tones colour.Moments) {
	for _, pixel := range raster.AllWords(samples) {
		tones.Add(pixel)
	}
	return tones
}

// adaptation limits how much a channel's contrast is raised; more turns a plain photo's noise into shapes.
var adaptation = colour.Transfer{Floor: 1, MostGain: 2}

// adapt moves a picture's tones a fraction of the way to others, in place.
func adapt(p *image.NRGBA, to colour.Moments, fraction float64) {
	from := measure(sampled(p))
	colour.NewCurves(func(channel, level int) int {
		v := float64(level)
		return int(math.Round(v + float64(fraction*(adaptation.Level(&from, &to, channel, v)-v))))
	}).Apply(p)
}
