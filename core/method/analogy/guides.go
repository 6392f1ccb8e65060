package analogy

import (
	"cmp"
	"context"
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/synth"
	"impasto/core/recipe"
)

const (
	// standInBlur is how many pixels of the painting are blurred away to stand in for its original. With less, the
	// photo's smooth parts find only smooth paint.
	standInBlur = 2
	// standInWeight is more than an original's usual 1, since the painting has few of the photo's colours.
	standInWeight = 2
)

// guides has both halves of each pair.
type guides struct {
	painting []synth.Guide
	photo    []*image.NRGBA
	// key names what the painting's halves depend on.
	key string
	// fidelity multiplies each weight.
	fidelity float64
}

func (g *guides) add(painting, photo *image.NRGBA, weight float64, key ...any) {
	g.painting, g.photo = append(g.painting, synth.Guide{Picture: painting, Weight: weight * g.fidelity}), append(g.photo, photo)
	g.key += job.Key(key, weight*g.fidelity)
}

// guidesOf returns a job's pairs, at its size and the painting's: the original with the photo, the further
// pairs, and the labels.
func guidesOf(ctx context.Context, j *job.Job, size image.Point) (guides, error) {
	g := guides{fidelity: j.Settings.Number("fidelity")}
	originals := j.Pictures(recipe.Original)
	for _, original := range originals {
		if err := g.addPair(ctx, j, original, j.Photo(), original.Weight, size); err != nil {
			return g, err
		}
		if j.Settings.Switch("filter") {
			g.addDetail()
		}
	}
	for i, partner := range j.Pictures(recipe.PhotoGuide) {
		if err := g.addPair(ctx, j, j.Pictures(recipe.PaintingGuide)[i], partner, partner.Weight, size); err != nil {
			return g, err
		}
	}
	labelled, err := g.addLabels(ctx, j, size)
	if err != nil || labelled || len(originals) > 0 {
		return g, err
	}
	j.Notice("The blurred painting stands in for its original. Add the picture that it was made from, or label it.")
	return g, g.addStandIn(ctx, j, size)
}

func (g *guides) addPair(ctx context.Context, j *job.Job, ofPainting, ofPhoto job.Picture, weight float64, size image.Point) error {
	if err := cmp.Or(ofPainting.Fits(j.Painting()), ofPhoto.Fits(j.Photo())); err != nil {
		return err
	}
	from, err := j.Solid(ctx, ofPainting, size)
	if err != nil {
		return err
	}
	to, err := j.Solid(ctx, ofPhoto, j.Size)
	g.add(from, to, cmp.Or(weight, 1), ofPainting.ID)
	return err
}

// addStandIn pairs the blurred painting with the photo.
func (g *guides) addStandIn(ctx context.Context, j *job.Job, size image.Point) error {
	painting, err := j.Solid(ctx, j.Painting(), size)
	if err != nil {
		return err
	}
	photo, err := j.Solid(ctx, j.Photo(), j.Size)
	g.add(raster.Blur(painting, standInBlur), photo, standInWeight, "stand-in")
	return err
}
