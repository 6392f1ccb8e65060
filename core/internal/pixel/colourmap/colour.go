// Package colourmap moves a photo's colours and tones to a painting's.
package colourmap

import (
	"image"
	"math"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
)

// samples is how many colours stand for a picture, or for one label of it.
const samples = 2048

// A Colour is a colour as three reals from 0 to 255.
type Colour [3]float64

// luminance is the direction of tone, of length 1.
var luminance = Colour{0.447, 0.878, 0.171}

func (t *Colour) along(d *Colour) float64 {
	return float64(t[0]*d[0]) + float64(t[1]*d[1]) + float64(t[2]*d[2])
}

// Distance returns how many levels apart two colours are.
func (t *Colour) Distance(other Colour) float64 {
	d := Colour{t[0] - other[0], t[1] - other[1], t[2] - other[2]}
	return math.Sqrt(d.along(&d))
}

// Toward returns the colour that lies a share of the way to another.
func (t *Colour) Toward(other Colour, share float64) (between Colour) {
	for c := range t {
		between[c] = t[c] + float64(share*(other[c]-t[c]))
	}
	return between
}

// Sample draws the colours of random opaque pixels. It lists them all under label 0, and again under
// their label if the pictures have labels.
func Sample(labels []raster.Plane[uint8], pictures ...*image.NRGBA) [][]Colour {
	return sample(128, labels, pictures)
}

// SampleAll is [Sample] whatever the alpha.
func SampleAll(labels []raster.Plane[uint8], picture *image.NRGBA) [][]Colour {
	return sample(0, labels, []*image.NRGBA{picture})
}

func sample(leastAlpha uint8, labels []raster.Plane[uint8], pictures []*image.NRGBA) [][]Colour {
	rng, byLabel := random.New(0), make([][]Colour, 256)
	for try := 0; try < 32*samples && (len(labels) > 0 || len(byLabel[0]) < samples); try++ {
		i := try % len(pictures)
		x, y := rng.Below(pictures[i].Rect.Dx()), rng.Below(pictures[i].Rect.Dy())
		c := pictures[i].NRGBAAt(x, y)
		add := func(label uint8) {
			if c.A >= leastAlpha && len(byLabel[label]) < samples {
				byLabel[label] = append(byLabel[label], Colour{float64(c.R), float64(c.G), float64(c.B)})
			}
		}
		if add(0); len(labels) > 0 && labels[i].At(x, y) > 0 {
			add(labels[i].At(x, y))
		}
	}
	return byLabel
}

// Tone returns how light the colour is.
func (t *Colour) Tone() float64 { return t.along(&luminance) }

// ToneStatistics returns the mean tone of some colours, and a little more than their deviation.
func ToneStatistics(colours []Colour) (mean, spread float64) {
	var sum, squares float64
	for i := range colours {
		tone := colours[i].Tone()
		sum, squares = sum+tone, squares+float64(tone*tone)
	}
	mean = sum / float64(len(colours))
	return mean, 1 + math.Sqrt(max(0, squares/float64(len(colours))-float64(mean*mean)))
}

// Luma returns its brightness in levels.
func (t *Colour) Luma() float64 { return t.opponent()[0] }

// WithLuma returns the colour at another brightness. A darker one keeps its saturation, and a lighter one its chroma.
func (t *Colour) WithLuma(luma float64) Colour {
	c := t.opponent()
	chroma := exact.Lesser(1, (luma+darkLuma)/(c[0]+darkLuma))
	c = Colour{luma, float64(chroma * c[1]), float64(chroma * c[2])}
	return c.fromOpponent()
}

// darkLuma is added to the brightness that chroma is in proportion to. More keeps more colour in shadows.
const darkLuma = 30
