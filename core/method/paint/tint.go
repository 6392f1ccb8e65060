package paint

import (
	"image"
	"math"

	"impasto/core/internal/random"
	"impasto/core/internal/raster"
)

const paletteSamples = 2048

// A tint is a colour as three reals from 0 to 255.
type tint [3]float64

// luminance is the direction of tone, of length 1.
var luminance = tint{0.447, 0.878, 0.171}

func (t *tint) along(d *tint) float64 {
	return float64(t[0]*d[0]) + float64(t[1]*d[1]) + float64(t[2]*d[2])
}

func (t *tint) distance(other tint) float64 {
	d := tint{t[0] - other[0], t[1] - other[1], t[2] - other[2]}
	return math.Sqrt(d.along(&d))
}

// toward returns the colour that lies a share of the way to another.
func (t *tint) toward(other tint, share float64) (between tint) {
	for c := range t {
		between[c] = t[c] + float64(share*(other[c]-t[c]))
	}
	return between
}

// sample draws the colours of random opaque pixels. It lists them all under class 0, and again under
// their class if the pictures have classes.
func sample(classes []raster.Plane[uint8], pictures ...*image.NRGBA) [][]tint {
	rng, byClass := random.New(0), make([][]tint, 256)
	for try := 0; try < 32*paletteSamples && (len(classes) > 0 || len(byClass[0]) < paletteSamples); try++ {
		i := try % len(pictures)
		x, y := rng.Below(pictures[i].Rect.Dx()), rng.Below(pictures[i].Rect.Dy())
		c := pictures[i].NRGBAAt(x, y)
		add := func(class uint8) {
			if c.A >= 128 && len(byClass[class]) < paletteSamples {
				byClass[class] = append(byClass[class], tint{float64(c.R), float64(c.G), float64(c.B)})
			}
		}
		if add(0); len(classes) > 0 && classes[i].At(x, y) > 0 {
			add(classes[i].At(x, y))
		}
	}
	return byClass
}

func toneStatistics(tints []tint) (mean, spread float64) {
	var sum, squares float64
	for i := range tints {
		tone := tints[i].along(&luminance)
		sum, squares = sum+tone, squares+float64(tone*tone)
	}
	mean = sum / float64(len(tints))
	return mean, 1 + math.Sqrt(max(0, squares/float64(len(tints))-float64(mean*mean)))
}
