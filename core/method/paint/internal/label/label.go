// Package label ties areas of a photo to areas of the paintings, by guides and by pairs of marks.
package label

import (
	"fmt"
	"image"
	"slices"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/pixel/stencil"
	"impasto/core/internal/run/job"
	"impasto/core/recipe"
)

const (
	mostPairs = 32
	// outsider is the mismatch of a place that a pair or a guide rules out. It outweighs any distance.
	outsider = 1 << 30
)

// Labels sort the pixels of the photo and the paintings. A label of the photo gets its own colour map,
// and draws from the same label of the paintings. Label 0 draws from anywhere.
type Labels struct {
	// Key names what the paintings' labels depend on.
	Key string
	// The planes are empty when all is label 0.
	Photo     raster.Plane[uint8]
	Paintings []raster.Plane[uint8]
	// Mismatch[w][s] is the cost of a place of label s where label w is wanted.
	Mismatch [][]int32
	// Firmness is how wholly each label takes its partner's colours, from 0 to 1.
	Firmness []float64
}

// Of returns the labels of a job's guides, and of marks on the paintings and on the photo that pair up
// by group, at the sizes that the pictures are worked on.
func Of(j *job.Job, from, to []recipe.Mark, photo image.Point, paintings []image.Point) (Labels, error) {
	var groups []int
	for _, mark := range from {
		if !slices.Contains(groups, mark.Group) && slices.ContainsFunc(to, func(m recipe.Mark) bool { return m.Group == mark.Group }) {
			groups = append(groups, mark.Group)
		}
	}
	if len(groups) > mostPairs {
		return Labels{}, fmt.Errorf("there are %d pairs of areas; the most is %d", len(groups), mostPairs)
	}
	if len(groups) == 0 && len(j.Pictures(recipe.PhotoGuide)) == 0 {
		return Labels{Mismatch: [][]int32{{0}}, Firmness: []float64{1}}, nil
	}
	key := job.Key(j.IDs(recipe.PaintingGuide), j.IDs(recipe.PhotoGuide), from, groups)
	return job.Keep(j, job.Key("labels", key, to, photo, paintings), func() (Labels, error) {
		l := Labels{Key: key, Photo: raster.NewPlane[uint8](image.Rectangle{Max: photo})}
		for _, size := range paintings {
			l.Paintings = append(l.Paintings, raster.NewPlane[uint8](image.Rectangle{Max: size}))
		}
		book, err := newCodebook(j)
		if err != nil {
			return l, err
		}
		book.classify(j.Pictures(recipe.PhotoGuide), &l.Photo)
		book.classify(j.Pictures(recipe.PaintingGuide), &l.Paintings[0])
		l.weigh(book, len(groups))

		mark := func(labels *raster.Plane[uint8], m recipe.Mark) {
			if i := slices.Index(groups, m.Group); i >= 0 {
				stencil.Label(labels, m, uint8(1+len(book.values)+i))
			}
		}
		for _, m := range from {
			mark(&l.Paintings[m.Picture], m)
		}
		for _, m := range to {
			mark(&l.Photo, m)
		}
		return l, nil
	})
}

// weigh fills in the costs of the labels: 0, then the guides', then the pairs'.
func (l *Labels) weigh(book codebook, pairs int) {
	count := 1 + len(book.values) + pairs
	guided := func(label int) bool { return label >= 1 && label <= len(book.values) }
	l.Mismatch, l.Firmness = make([][]int32, count), slices.Repeat([]float64{1}, count)
	for wanted := range count {
		l.Mismatch[wanted] = make([]int32, count)
		for found := range count {
			switch {
			case wanted == 0 || wanted == found:
			case guided(wanted) && guided(found):
				l.Mismatch[wanted][found] = book.mismatch(wanted-1, found-1)
			default:
				l.Mismatch[wanted][found] = outsider
			}
		}
		if guided(wanted) {
			l.Firmness[wanted] = min(1, book.weight)
		}
	}
}
