package analogy

import (
	"context"
	"fmt"
	"image"
	"math"
	"slices"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/pixel/stencil"
	"impasto/core/internal/run/job"
	"impasto/core/recipe"
)

const (
	mostLabels = 9
	// labelSide is the long side of the planes of labels. Their outlines need be no finer than a brush's.
	labelSide = 192
	// labelBlur, in pixels of those, tells a patch how near it is to an outline.
	labelBlur = 1.5
	// labelWeight is that of the guides that hold the labels. More keeps to the drawn outline, and breaks up the paint along it.
	labelWeight = 1.5
	// labelSamples is about how many of a label's marked pixels stand for it.
	labelSamples = 60
	// nearness is the squared difference of colour that one pixel of distance squared counts as. More leaves a
	// label near its marks, whatever the colours.
	nearness = 0.25
	// smoothing is the blur, in pixels, by which specks give way to the label around them.
	smoothing = 2.5
)

// A labelling has, for each pixel, a label from 1 up, or 0 for none.
type labelling = raster.Plane[uint8]

// addLabels adds the guides of texture by numbers, if the painting has labels, and reports whether it has.
// Where no layout is drawn, other guides decide; with none, the painting's own layout stands.
func (g *guides) addLabels(ctx context.Context, j *job.Job, size image.Point) (bool, error) {
	marks, layout := j.MarksOf(labelTool), j.MarksOf(layoutTool)
	var groups []int
	for _, mark := range marks {
		if !slices.Contains(groups, mark.Group) {
			groups = append(groups, mark.Group)
		}
	}
	if i := slices.IndexFunc(layout, func(m recipe.Mark) bool { return !slices.Contains(groups, m.Group) }); i >= 0 {
		j.Notice(fmt.Sprintf("Label %d is in the layout but not on the painting; brush it there too.", layout[i].Group))
	}
	switch {
	case len(groups) == 0:
		return false, nil
	case len(groups) == 1:
		j.Notice("One label covers the whole painting. Add a second, and a layout can tell them apart.")
	case len(groups) > mostLabels:
		return false, fmt.Errorf("%s has %d labels; the most is %d", j.Painting().Title(), len(groups), mostLabels)
	}
	key := job.Key("labels", j.Painting().ID, marks)
	own, err := job.Keep(j, key, func() (labelling, error) {
		small, err := j.Solid(ctx, j.Painting(), raster.WithLongSide(j.Painting().Rect.Size(), labelSide))
		if err != nil {
			return labelling{}, err
		}
		return spread(drawn(raster.NewPlane[uint8](small.Rect), marks, groups), small, len(groups)), nil
	})
	if err != nil {
		return false, err
	}
	wanted := raster.NewPlane[uint8](image.Rectangle{Max: raster.WithLongSide(j.Size, labelSide)})
	if len(g.photo) == 0 {
		wanted = stretched(own, wanted.Rect)
	}
	wanted = drawn(wanted, layout, groups)
	for first := 1; first <= len(groups); first += 3 {
		from, err := job.Keep(j, job.Key(key, first, size), func() (*image.NRGBA, error) {
			return j.Resize(ctx, indicators(own, first, labelBlur), size)
		})
		if err != nil {
			return false, err
		}
		to, err := j.Resize(ctx, indicators(wanted, first, labelBlur), j.Size)
		if err != nil {
			return false, err
		}
		g.add(from, to, labelWeight, key)
	}
	return true, nil
}

// drawn draws the marks of some groups, each with the label of its place among them.
func drawn(l labelling, marks []recipe.Mark, groups []int) labelling {
	for _, mark := range marks {
		if i := slices.Index(groups, mark.Group); i >= 0 {
			stencil.Label(&l, mark, uint8(1+i))
		}
	}
	return l
}

func stretched(l labelling, area image.Rectangle) labelling {
	out, from, to := raster.NewPlane[uint8](area), l.Rect.Max, area.Max
	for i := range out.Pix {
		out.Pix[i] = l.At(i%to.X*from.X/to.X, i/to.X*from.Y/to.Y)
	}
	return out
}

// indicators returns a blurred picture whose red, green and blue are full where the labels are first, first+1 and first+2.
func indicators(l labelling, first int, blur float64) *image.NRGBA {
	p := image.NewNRGBA(l.Rect)
	for i, label := range l.Pix {
		if channel := int(label) - first; channel >= 0 && channel < 3 {
			p.Pix[4*i+channel] = 255
		}
	}
	return raster.Blur(p, blur)
}

// spread gives each unmarked pixel of a picture the label of the marked one that is nearest in colour and place.
func spread(marked labelling, picture *image.NRGBA, count int) labelling {
	byLabel := make([][]int, count+1)
	for i, label := range marked.Pix {
		byLabel[label] = append(byLabel[label], i)
	}
	var samples []int
	for _, pixels := range byLabel[1:] {
		for n := 0; n < len(pixels); n += 1 + len(pixels)/labelSamples {
			samples = append(samples, pixels[n])
		}
	}
	all, colours, width := marked.Clone(), raster.Blur(picture, 1).Pix, marked.Rect.Dx()
	for _, i := range byLabel[0] {
		least, x, y, own := math.MaxInt, i%width, i/width, colours[4*i:]
		for _, s := range samples {
			dx, dy, other := x-s%width, y-s/width, colours[4*s:]
			r, g, b := int(own[0])-int(other[0]), int(own[1])-int(other[1]), int(own[2])-int(other[2])
			if distance := r*r + g*g + b*b + (dx*dx+dy*dy)/(1/nearness); distance < least {
				least, all.Pix[i] = distance, marked.Pix[s]
			}
		}
	}
	smooth, most := marked.Clone(), make([]uint8, len(all.Pix))
	for first := 1; first <= count; first += 3 {
		shares := indicators(all, first, smoothing).Pix
		for _, i := range byLabel[0] {
			for channel, share := range shares[4*i:][:3] {
				if share > most[i] {
					most[i], smooth.Pix[i] = share, uint8(first+channel)
				}
			}
		}
	}
	return smooth
}
