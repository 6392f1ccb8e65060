// Package paint repaints a photo with a painting's own brushwork and colours.
package paint

import (
	"context"

	"impasto/core/internal/job"
	"impasto/core/recipe"
)

// Method is the default method.
var Method = job.Method{Spec: spec, Paint: paint}

func paint(ctx context.Context, j *job.Job) error {
	picture := j.Painting()
	if j.Settings.Number("strength") == 0 {
		picture = j.Pictures(recipe.Photo)[0]
	}
	return j.ResizeTiles(ctx, picture.NRGBA, j.Size, j.Deliver)
}
