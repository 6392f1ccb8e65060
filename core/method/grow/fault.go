package grow

import (
	"fmt"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/recipe"
)

// noSource is the error of a job whose picture has no room for one patch.
type noSource struct{ job *job.Job }

func (e noSource) Error() string {
	need := fmt.Sprintf("at least %d×%[1]d pixels in one piece to grow from", firstSide)
	picture := e.job.Photo()
	switch masks := e.job.Pictures(recipe.Mask); {
	case raster.ShortSide(picture.Rect.Max) < firstSide:
		return fmt.Sprintf("%s is %d×%d; it needs %s", picture.Title(), picture.Rect.Dx(), picture.Rect.Dy(), need)
	case len(masks) > 0:
		return fmt.Sprintf("%s leaves too little of %s; white is filled, and there must be %s", masks[0].Title(), picture.Title(), need)
	}
	return fmt.Sprintf("too much of %s is transparent or marked as a hole; there must be %s", picture.Title(), need)
}
