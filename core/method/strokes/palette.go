package strokes

import (
	"context"
	"image"
	"slices"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/material"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/recipe"
)

// A painting is one of the palette's pictures, analysed at the plan's area.
type painting struct {
	small *image.NRGBA
	analysis
	// field gives picks their direction.
	field scheduler.Local[orientation.Field]
}

// An analysis is what is found in a painting without any marks.
type analysis struct {
	found []cutting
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
	// textures are the swatches at the result's scale.
	textures []scheduler.Shared[texture]
}

// paintingCell is the side of the cells of a painting's tensors.
const paintingCell = 4

func newPalette(ctx context.Context, j *job.Job) (*palette, error) {
	p := &palette{picks: map[int]int{}}
	for _, picture := range j.Pictures(recipe.Painting) {
		filled, err := material.Filled(j, picture)
		if err != nil {
			return nil, err
		}
		analysed, err := job.Keep(j, job.Key("strokes painting", filled.ID), func() (*painting, error) { return analysePainting(ctx, j, filled) })
		if err != nil {
			return nil, err
		}
		p.pictures, p.paintings = append(p.pictures, filled), append(p.paintings, analysed)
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
	err := job.KeepEach(ctx, j, analyseOp, keys, func(i int) analyseTask {
		return analyseTask{raster.Crop(p.paintings[cuttings[i].picture].small, cuttings[i].bounds()), cuttings[i]}
	}, func(i int, s swatch, _ bool) {
		s.key = keys[i]
		p.swatches[i] = &s
	})
	if err != nil {
		return nil, err
	}
	return p, p.cutTextures(ctx, j)
}

func analysePainting(ctx context.Context, j *job.Job, picture job.Picture) (*painting, error) {
	small, err := j.Resize(ctx, picture.NRGBA, material.Size(picture.Rect.Size(), planPixels, swatchLength*3/2))
	if err != nil {
		return nil, err
	}
	p := &painting{small: small}
	p.analysis, err = paintingOp.Call(ctx, j.Pool, small)
	return p, err
}

var paintingOp = scheduler.Define("strokes.painting", func(small *image.NRGBA) analysis {
	// The colours are every few pixels of a small copy. More of them follow the painter's more closely.
	const copyPixels, stride = 3600, 7
	a := analysis{found: find(small), levels: colour.MomentsOf(colour.YIQPicture(small))}
	pixels := raster.AllWords(raster.Resize(small, raster.WithArea(small.Rect.Size(), copyPixels)))
	for i := range len(pixels) / stride {
		a.colours = append(a.colours, colourOf(pixels[i*stride]))
	}
	return a
})
