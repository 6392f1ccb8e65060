package insert

import (
	"context"
	"fmt"
	"image"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/measure/segment"
	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/recipe"
)

const (
	// workPixels and workSide bound the copy of the painting on which matches are found. Whatever
	// the result's size, the matches are thus the same.
	workPixels = 720_000
	workSide   = 4096
	// smallPixels bounds the copies that are segmented.
	smallPixels = 110_000
	// minSide is the least side of a painting, in pixels.
	minSide = 16
	// regionCount is how many regions a label can choose from. More are smaller, and give less varied paint.
	regionCount = 24
)

// An artwork is all that is learnt once from the painting A.
type artwork struct {
	id   string
	size image.Point // of the working copy
	// yiq is the working copy, and base its colours with the brushwork blurred away.
	yiq      *image.NRGBA
	base     scheduler.Shared[*image.NRGBA]
	field    orientation.Field
	features scheduler.Shared[features]
	// typical is the texture of the painting's plain brushwork.
	typical texture
	lab     *image.NRGBA // the small copy
	regions segment.Map
	borders [][]recipe.Point
}

// analyse returns the artwork, which is kept from job to job.
func analyse(ctx context.Context, j *job.Job) (*artwork, error) {
	p := j.Painting()
	size := atMost(p.Rect.Size(), workPixels)
	size = raster.WithLongSide(size, min(workSide, max(size.X, size.Y)))
	if min(size.X, size.Y) < minSide {
		return nil, fmt.Errorf("%s is too small or too thin to paint into; it needs at least %d×%d pixels, and sides within %d to 1",
			p.Title(), minSide, minSide, workSide/minSide)
	}
	return job.Keep(j, job.Key("insert artwork", p.ID), func() (*artwork, error) {
		work, err := j.Resize(ctx, p.NRGBA, size)
		if err != nil {
			return nil, err
		}
		a := &artwork{id: p.ID, size: size, yiq: colour.YIQPicture(work), field: directions(work)}
		a.base = scheduler.Share(raster.Blur(a.yiq, baseBlur))
		a.features = scheduler.Share(describe(a.yiq, &a.field))
		a.typical = a.features.Value().typical()
		a.lab = colour.LabPicture(raster.Resize(work, atMost(size, smallPixels)))
		a.regions = segment.Regions(a.lab, regionCount)
		a.borders = segment.Lines(a.regions.Borders(), a.lab.Rect.Size())
		return a, nil
	})
}

// atMost returns the size, scaled down if it has more than about so many pixels.
func atMost(size image.Point, pixels int) image.Point {
	return raster.WithArea(size, min(pixels, size.X*size.Y))
}
