package paint

import (
	"fmt"
	"image"
	"slices"

	"impasto/core/internal/job"
	"impasto/core/internal/raster"
	"impasto/core/internal/stencil"
	"impasto/core/recipe"
)

const (
	mostPairs = 32
	// outsider is the mismatch of a site that a pair or a guide rules out. It outweighs any distance.
	outsider = 1 << 30
)

// A pairing sorts the pixels of the photo and the paintings into classes, by guides and by pair
// marks. A class of the photo gets its own palette and draws from the same class of the paintings.
// Class 0 draws from anywhere.
type pairing struct {
	// key names what the paintings' classes depend on.
	key string
	// The planes are empty when all is class 0.
	photo     raster.Plane[uint8]
	paintings []raster.Plane[uint8]
	// mismatch[w][s] is the cost of a site of class s where class w is wished for.
	mismatch [][]int32
	// firmness is how wholly each class takes its partner's colours, from 0 to 1.
	firmness []float64
}

func newPairing(j *job.Job, p plan) (pairing, error) {
	from, to := j.MarksOf(pairPaintingTool), j.MarksOf(pairPhotoTool)
	var groups []int
	for _, mark := range from {
		if !slices.Contains(groups, mark.Group) && slices.ContainsFunc(to, func(m recipe.Mark) bool { return m.Group == mark.Group }) {
			groups = append(groups, mark.Group)
		}
	}
	if len(groups) > mostPairs {
		return pairing{}, fmt.Errorf("there are %d pairs of areas; the most is %d", len(groups), mostPairs)
	}
	if len(groups) == 0 && len(j.Pictures(recipe.PhotoGuide)) == 0 {
		return pairing{mismatch: [][]int32{{0}}, firmness: []float64{1}}, nil
	}
	key := job.Key(ids(j, recipe.PaintingGuide), ids(j, recipe.PhotoGuide), from, groups)
	return job.Keep(j, job.Key("pairing", key, to, p.canvas, p.paintings), func() (pairing, error) {
		pairs := pairing{key: key, photo: raster.NewPlane[uint8](image.Rectangle{Max: p.canvas}), firmness: []float64{1}}
		for _, size := range p.paintings {
			pairs.paintings = append(pairs.paintings, raster.NewPlane[uint8](image.Rectangle{Max: size}))
		}
		l, err := newLegend(j)
		if err != nil {
			return pairs, err
		}
		l.classify(j.Pictures(recipe.PhotoGuide), &pairs.photo)
		l.classify(j.Pictures(recipe.PaintingGuide), &pairs.paintings[0])
		pairs.price(l, len(groups))

		mark := func(classes *raster.Plane[uint8], m recipe.Mark) {
			if i := slices.Index(groups, m.Group); i >= 0 {
				stencil.Label(classes, m, uint8(1+len(l.labels)+i))
			}
		}
		for _, m := range from {
			mark(&pairs.paintings[m.Picture], m)
		}
		for _, m := range to {
			mark(&pairs.photo, m)
		}
		return pairs, nil
	})
}

// price fills in the costs of the classes: 0, then the legend's labels, then the pairs.
func (p *pairing) price(l legend, pairs int) {
	count := 1 + len(l.labels) + pairs
	labelled := func(class int) bool { return class >= 1 && class <= len(l.labels) }
	p.mismatch, p.firmness = make([][]int32, count), slices.Repeat([]float64{1}, count)
	for wished := range count {
		p.mismatch[wished] = make([]int32, count)
		for found := range count {
			switch {
			case wished == 0 || wished == found:
			case labelled(wished) && labelled(found):
				p.mismatch[wished][found] = l.mismatch(wished-1, found-1)
			default:
				p.mismatch[wished][found] = outsider
			}
		}
		if labelled(wished) {
			p.firmness[wished] = min(1, l.weight)
		}
	}
}
