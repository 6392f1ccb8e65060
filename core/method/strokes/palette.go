package strokes

import (
	"cmp"
	"context"
	"image"
	"math"
	"slices"

	"impasto/core/internal/colour"
	"impasto/core/internal/flow"
	"impasto/core/internal/job"
	"impasto/core/internal/raster"
	source "impasto/core/internal/swatch"
	"impasto/core/recipe"
)

// A painting is one of the palette's pictures, studied at the plan's area.
type painting struct {
	small   *image.NRGBA
	tensors flow.Tensors
	found   []cutting
	// colours is a sample of its colours, and levels the moments of their Y, I and Q.
	colours []rgb
	levels  colour.Moments
}

// A palette is the swatches that strokes can be painted with.
type palette struct {
	pictures []job.Picture
	// paintings are in the order of the pictures. The first gives the colours of what is not picked.
	paintings []*painting
	// swatches starts with those that were found, and picks maps a group to one of the rest.
	swatches []*swatch
	found    int
	picks    map[int]int
	mixes    *mixes
}

// paintingCell is the side of the cells of a painting's tensors.
const paintingCell = 4

func gather(ctx context.Context, j *job.Job) (*palette, error) {
	p := &palette{picks: map[int]int{}, mixes: new(mixes)}
	for _, picture := range j.Pictures(recipe.Painting) {
		one := *j
		one.Inputs = []job.Picture{picture}
		filled, err := source.Filled(&one)
		if err != nil {
			return nil, err
		}
		studied, err := job.Keep(j, job.Key("strokes painting", filled.ID), func() (*painting, error) { return studyPainting(ctx, j, filled) })
		if err != nil {
			return nil, err
		}
		p.pictures, p.paintings = append(p.pictures, filled), append(p.paintings, studied)
	}
	cuttings := slices.Clone(p.paintings[0].found)
	p.found = len(cuttings)
	for _, mark := range j.MarksOf(textureTool, outlineTool) {
		p.picks[mark.Group], cuttings = len(cuttings), append(cuttings, p.paintings[mark.Picture].pick(mark))
	}

	keys := make([]string, len(cuttings))
	for i, c := range cuttings {
		keys[i] = job.Key("strokes swatch", p.pictures[c.picture].ID, c)
	}
	p.swatches = make([]*swatch, len(cuttings))
	return p, job.KeepEach(ctx, j, analyseOp, keys, func(i int) analyseTask {
		return analyseTask{raster.Crop(p.paintings[cuttings[i].picture].small, cuttings[i].bounds()), cuttings[i]}
	}, func(i int, s swatch, _ bool) {
		s.key = keys[i]
		p.swatches[i] = &s
	})
}

func studyPainting(ctx context.Context, j *job.Job, picture job.Picture) (*painting, error) {
	const colours = 400
	small, err := j.Resize(ctx, picture.NRGBA, source.Size(picture.Rect.Size(), planPixels, swatchLength*3/2))
	if err != nil {
		return nil, err
	}
	p := &painting{small: small, tensors: flow.Measure(small, paintingCell), levels: colour.Survey(colour.YIQPicture(small))}
	for _, pixel := range raster.AllWords(raster.Resize(small, raster.WithArea(small.Rect.Size(), 9*colours))) {
		p.colours = append(p.colours, colourOf(pixel))
	}
	for i := range len(p.colours) / 7 {
		p.colours[i] = p.colours[7*i]
	}
	p.colours = p.colours[:len(p.colours)/7]
	p.found = p.find()
	return p, nil
}

const (
	// foundSwatches is the most swatches that are found in a painting.
	foundSwatches = 14
	// swatchLength and swatchHeight are their size.
	swatchLength = 72
	swatchHeight = 40
)

// find returns swatches of all the painting's main colours. Each is the best of its colour: of one
// direction, with no object's edge in it, and with brushwork as lively as most.
func (p *painting) find() (found []cutting) {
	type candidate struct {
		cutting
		colour                  rgb
		coherence, grain, shape float64
	}
	const spacing = 14
	tensors, soft := p.tensors.Smoothed(4), raster.Blur(p.small, 4)
	field := tensors.Field()
	var all []candidate
	var grains []float64
	inner := p.small.Rect.Inset(swatchLength/2 + 6)
	for y := inner.Min.Y; y < inner.Max.Y; y += spacing {
		for x := inner.Min.X; x < inner.Max.X; x += spacing {
			at, v := centreOf(image.Pt(x, y)), field.At(float64(x), float64(y))
			var along vec
			along.X, along.Y = v.Direction()
			var m colour.Moments
			grain := 0.0
			for k := range 7 * 5 {
				q := at.plus(float64(k%7-3)*swatchLength/6, along).plus(float64(k/7-2)*swatchHeight/4, along.normal()).pixel()
				q = image.Pt(max(0, min(soft.Rect.Max.X-1, q.X)), max(0, min(soft.Rect.Max.Y-1, q.Y)))
				m.Add(word(soft, q))
				grain += math.Sqrt(p.tensors.Energy(q.X/paintingCell, q.Y/paintingCell)) / (7 * 5)
			}
			c := straight(at, along, swatchLength, swatchHeight)
			all = append(all, candidate{c, meanOf(&m), v.Coherence(), grain + 0.5, m.Deviation(0) + m.Deviation(1) + m.Deviation(2)})
			grains = append(grains, grain+0.5)
		}
	}
	slices.Sort(grains)
	usual := grains[len(grains)*55/100]
	merit := func(c candidate) float64 {
		return (0.35 + c.coherence) * min(c.grain/usual, usual/c.grain) / (1 + c.shape/(2*c.grain))
	}
	slices.SortStableFunc(all, func(a, b candidate) int { return cmp.Compare(merit(b), merit(a)) })
	all = all[:(len(all)+2)/3]
	// Each next one is the best, for how far its colour and its place are from those taken.
	apart := slices.Repeat([]float64{math.Inf(1)}, len(all))
	for best := 0; len(found) < foundSwatches && apart[best] > 0; {
		taken := all[best]
		found = append(found, taken.cutting)
		for i, c := range all {
			apart[i] = min(apart[i], math.Sqrt(float64(c.colour.distance2(taken.colour)))+float64(c.spine[0].minus(taken.spine[0]).length()/8))
		}
		for i, c := range all {
			if apart[i]*merit(c) > apart[best]*merit(all[best]) {
				best = i
			}
		}
	}
	return found
}

// nearest returns the found swatch whose colour is nearest.
func (p *palette) nearest(c rgb) (best int) {
	for i, s := range p.swatches[:p.found] {
		if s.colour.distance2(c) < p.swatches[best].colour.distance2(c) {
			best = i
		}
	}
	return best
}
