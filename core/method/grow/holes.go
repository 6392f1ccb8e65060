package grow

import (
	"context"
	"errors"
	"image"
	"slices"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/pixel/stencil"
	"impasto/core/internal/run/job"
	"impasto/core/recipe"
)

const (
	// leastAlpha is that of a pixel that is no hole. Resampling leaves opaque pixels a little short of 255.
	leastAlpha = 250
	// rim is how many pixels around a hole its patches must agree with. Holes whose rims touch are filled together.
	rim = 32
	// leastContext is how many pixels around a hole are offered for filling it, or its own long side if that is more.
	// More finds rarer things to continue, and brings in colours that do not belong.
	leastContext = 160
	// holeEvenness is the share of the evenness that holds in a hole. With more, stray objects move into it.
	holeEvenness = 0.2
)

// withHoles returns the picture, clear black where a mask, a mark or transparency makes a hole and opaque elsewhere.
func withHoles(ctx context.Context, j *job.Job) (*image.NRGBA, error) {
	known := raster.Cleared(j.Photo().NRGBA, leastAlpha)
	words := raster.AllWords(known)
	for _, mask := range j.Pictures(recipe.Mask) {
		if err := mask.Fits(j.Photo()); err != nil {
			return nil, err
		}
		scaled, err := j.Solid(ctx, mask, known.Rect.Max)
		if err != nil {
			return nil, err
		}
		for y := range known.Rect.Dy() {
			for x, pixel := range raster.Words(scaled, y) {
				if colour.Tone(pixel) >= 128 {
					words[y*known.Rect.Dx()+x] = 0
				}
			}
		}
	}
	for _, mark := range j.MarksOf(holeTool) {
		stencil.Label(&raster.Plane[uint32]{Pix: words, Stride: known.Rect.Dx(), Rect: known.Rect}, mark, 0)
	}
	return known, nil
}

// fillHoles fills each group of holes from its own surroundings, so that a small one costs little in any picture.
func fillHoles(ctx context.Context, j *job.Job, known *image.NRGBA) (*image.NRGBA, error) {
	groups := holeGroups(known)
	if len(groups) == 0 {
		j.Notice("There is nothing to grow yet: mark a hole, give a width or a height, or make it seamless.")
		return known, nil
	}
	result := raster.Pad(known, known.Rect)
	for i, area := range groups {
		part := func(area image.Rectangle) *image.NRGBA { return raster.Moved(raster.Crop(known, area), image.Point{}) }
		around := area.Inset(-max(leastContext, area.Dx(), area.Dy())).Intersect(known.Rect)
		s := synthesis{
			job: j, source: part(around), kept: part(area), size: area.Size(), origin: area.Min.Sub(around.Min),
			evenness: holeEvenness * j.Settings.Number("evenness"), coarsestGap: coarsestHole,
			report: func(fraction float64) { j.Report((float64(i) + fraction) / float64(len(groups))) },
		}
		filled, err := s.run(ctx)
		if errors.As(err, new(noSource)) {
			s.source, s.origin = known, area.Min
			filled, err = s.run(ctx)
		}
		if err != nil {
			return nil, err
		}
		filled = raster.Moved(filled, area.Min)
		if raster.Copy(result, filled); i < len(groups)-1 {
			j.Show(result.Rect.Max, result)
		}
	}
	return result, nil
}

// holeGroups returns areas that hold all the holes with their rims, and do not overlap.
func holeGroups(known *image.NRGBA) (groups []image.Rectangle) {
	for y := range known.Rect.Dy() {
		row := raster.Words(known, y)
		for x := 0; x < len(row); x++ {
			if row[x] != 0 {
				continue
			}
			from := x
			for x < len(row) && row[x] == 0 {
				x++
			}
			area := image.Rect(from, y, x, y+1).Inset(-rim).Intersect(known.Rect)
			for i := slices.IndexFunc(groups, area.Overlaps); i >= 0; i = slices.IndexFunc(groups, area.Overlaps) {
				area, groups = area.Union(groups[i]), slices.Delete(groups, i, i+1)
			}
			groups = append(groups, area)
		}
	}
	return groups
}
