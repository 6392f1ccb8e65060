package label

import (
	"cmp"
	"math"
	"slices"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/recipe"
)

const (
	// MostGuides is how many pairs of guides can be sorted into labels.
	MostGuides   = 4
	mostLabels   = 24
	guideSamples = 4096
	// Distances between labels are in units of that between a guide's two equal halves. Labels
	// closer than sameLabel count as one, so a JPEG's noise makes no labels.
	sameLabel = 0.02
	// guideCost is the mismatch at a distance of 1 and a weight of 1: some twenty times a usual match's.
	guideCost = 2e6
)

// A value is the colours of all the guides at one place.
type value [MostGuides][3]uint8

// A codebook lists the distinct values of the painting's guides.
type codebook struct {
	values []value
	// scales turn each guide's squared differences into distances. The heaviest guide's weight is left out of them.
	scales []float64
	weight float64
}

// newCodebook picks values by taking the sample furthest from those so far, until all are near one.
func newCodebook(j *job.Job) (l codebook, err error) {
	guides, partners := j.Pictures(recipe.PaintingGuide), j.Pictures(recipe.PhotoGuide)
	for i, partner := range partners {
		if err := cmp.Or(guides[i].Fits(j.Painting()), partner.Fits(j.Photo())); err != nil {
			return l, err
		}
		l.weight = max(l.weight, cmp.Or(partner.Weight, 1))
	}
	if len(guides) == 0 {
		return l, nil
	}
	rng, samples := random.New(0), make([]value, guideSamples)
	for i := range samples {
		samples[i] = valueAt(guides, rng.Fraction(), rng.Fraction())
	}
	for g, partner := range partners {
		squares := 0 // Between two random places: twice the variance.
		for i := range samples {
			squares += difference(&samples[i], &samples[(i+1)%len(samples)], g)
		}
		l.scales = append(l.scales, cmp.Or(partner.Weight, 1)/l.weight/max(400, 2*float64(squares)/guideSamples))
	}
	apart := slices.Repeat([]float64{math.Inf(1)}, len(samples))
	for len(l.values) < mostLabels && slices.Max(apart) > sameLabel {
		furthest := samples[slices.Index(apart, slices.Max(apart))]
		l.values = append(l.values, furthest)
		for i := range samples {
			apart[i] = min(apart[i], l.distance(&samples[i], &furthest))
		}
	}
	return l, nil
}

// valueAt takes the nearest pixels, since a blend of two labels may be a third.
func valueAt(guides []job.Picture, x, y float64) (l value) {
	for g, guide := range guides {
		l[g] = [3]uint8(guide.Pix[guide.PixOffset(int(x*float64(guide.Rect.Max.X)), int(y*float64(guide.Rect.Max.Y))):])
	}
	return l
}

func difference(a, b *value, guide int) (squares int) {
	for c := range 3 {
		d := int(a[guide][c]) - int(b[guide][c])
		squares += d * d
	}
	return squares
}

func (l *codebook) distance(a, b *value) (sum float64) {
	for g, scale := range l.scales {
		sum += float64(scale * float64(difference(a, b, g)))
	}
	return sum
}

// mismatch returns the cost of using label b where label a is wanted.
func (l *codebook) mismatch(a, b int) int32 {
	return int32(min(outsider, guideCost*l.weight*l.distance(&l.values[a], &l.values[b])))
}

// classify gives each pixel the number of its nearest value, counting from 1.
func (l *codebook) classify(guides []job.Picture, labels *raster.Plane[uint8]) {
	var last value
	label, size := uint8(0), labels.Rect.Size()
	for y := 0; y < size.Y && len(guides) > 0; y++ {
		row := labels.Row(y)
		for x := range row {
			if here := valueAt(guides, (float64(x)+0.5)/float64(size.X), (float64(y)+0.5)/float64(size.Y)); here != last || label == 0 {
				last, label = here, l.nearest(&here)
			}
			row[x] = label
		}
	}
}

func (l *codebook) nearest(to *value) (label uint8) {
	least := math.Inf(1)
	for i := range l.values {
		if d := l.distance(to, &l.values[i]); d < least {
			least, label = d, uint8(i+1)
		}
	}
	return label
}
