package analogy

import (
	"context"
	"fmt"
	"image"
	"math"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
)

// A painting's sides are stretched to within these, which leaves room for patches and keeps their positions small.
const (
	leastSide = 24
	mostSide  = 8192
)

// exampleSize returns the size that the painting is worked on. It shrinks with the photo, so that a small result
// looks like the full one.
func exampleSize(j *job.Job) image.Point {
	own := j.Painting().Rect.Size()
	area := min(float64(spec.Limit), float64(raster.Area(own))*min(1, float64(raster.Area(j.Size))/float64(raster.Area(j.Photo().Rect.Size()))))
	size := raster.Times(own, math.Sqrt(area/float64(raster.Area(own))))
	return image.Pt(max(leastSide, min(mostSide, size.X)), max(leastSide, min(mostSide, size.Y)))
}

// newExample offers a painting at a size, which its guides have too. The key names all that those depend on.
func newExample(ctx context.Context, j *job.Job, painting job.Picture, size image.Point, key string, guides []synth.Guide) (example, error) {
	return job.Keep(j, job.Key("analogy", painting.ID, size, key), func() (example, error) {
		picture, err := j.Solid(ctx, painting, size)
		if err != nil {
			return example{}, err
		}
		exemplar := synth.Exemplar{Picture: scheduler.Share(picture), Guides: guides}
		source, err := synth.NewSource(ctx, j.Pool, []synth.Exemplar{exemplar}, nil, max(2, levelsOf(size)))
		if err == nil && source.Levels == 1 && !synth.Offers(picture, 8) {
			err = fmt.Errorf("%s is transparent nearly all over, so there is nothing to paint with", painting.Title())
		}
		return example{source}, err
	})
}
