package colourmap

import "math"

const (
	// clusterSamples is how many colours are clustered, in clusterRounds rounds of k-means.
	clusterSamples = 1024
	clusterRounds  = 3
)

// opponent returns a colour as its luma, and its red and blue less that.
func (t *Colour) opponent() Colour {
	luma := t.along(&Colour{0.299, 0.587, 0.114})
	return Colour{luma, t[0] - luma, t[2] - luma}
}

// fromOpponent is the inverse of opponent.
func (t *Colour) fromOpponent() Colour {
	return Colour{t[0] + t[1], t.along(&Colour{1, -0.299 / 0.587, -0.114 / 0.587}), t[0] + t[2]}
}

func (t *Colour) chroma() float64 { return math.Sqrt(float64(t[1]*t[1]) + float64(t[2]*t[2])) }

func (t *Colour) squared(other *Colour) float64 {
	a, b, c := t[0]-other[0], t[1]-other[1], t[2]-other[2]
	return float64(a*a) + float64(b*b) + float64(c*c)
}

func (t *Colour) add(weight float64, other *Colour) {
	t[0], t[1], t[2] = t[0]+float64(weight*other[0]), t[1]+float64(weight*other[1]), t[2]+float64(weight*other[2])
}

func (t *Colour) over(total float64) Colour { return Colour{t[0] / total, t[1] / total, t[2] / total} }

// A cluster stands for a share of some colours, in opponent terms.
type cluster struct {
	Colour
	share float64
}

// clustersOf returns up to so many clusters of colours that are in random order.
func clustersOf(colours []Colour, count int) []cluster {
	points := make([]Colour, min(len(colours), clusterSamples))
	for i := range points {
		points[i] = colours[i].opponent()
	}
	clusters := make([]cluster, min(count, len(points)))
	for i := range clusters {
		clusters[i].Colour = points[i]
	}
	for range clusterRounds {
		sums := make([]cluster, len(clusters))
		for i := range points {
			nearest, least := 0, math.Inf(1)
			for k := range clusters {
				if d := points[i].squared(&clusters[k].Colour); d < least {
					nearest, least = k, d
				}
			}
			sums[nearest].add(1, &points[i])
			sums[nearest].share++
		}
		clusters = clusters[:0]
		for _, sum := range sums {
			if sum.share > 0 {
				clusters = append(clusters, cluster{sum.over(sum.share), sum.share / float64(len(points))})
			}
		}
	}
	return clusters
}

// Monochrome reports whether colours that are alike in tone are alike in hue too, as one ink on one paper is.
func Monochrome(colours []Colour) bool {
	const (
		tones = 16
		// The spread is a share of the chroma, to which grey levels are added.
		spread, grey = 0.2, 20
	)
	var byTone [tones]cluster
	for i := range colours {
		c := colours[i].opponent()
		byTone[int(c[0])*tones/256].add(1, &c)
		byTone[int(c[0])*tones/256].share++
	}
	squares := 0.0
	for i := range colours {
		c := colours[i].opponent()
		like := byTone[int(c[0])*tones/256]
		mean := like.over(like.share)
		squares += c.squared(&Colour{c[0], mean[1], mean[2]}) / ((grey + mean.chroma()) * (grey + mean.chroma()))
	}
	return squares < spread*spread*float64(len(colours))
}
