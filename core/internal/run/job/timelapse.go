package job

import (
	"context"
	"fmt"
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/recipe"
)

// A Replay shows a result being painted. It calls emit exactly frames times, which is at least 2, with a picture
// of the job's size: first the bare canvas, and last the result. A picture is read-only and valid during the call.
type Replay func(ctx context.Context, frames int, emit func(*image.NRGBA) error) error

// Timelapse returns the replay of a recipe, or why there is none, without any work. Its pictures have the
// transparency of the result.
func Timelapse(m Method, r recipe.Recipe, pictures []*image.NRGBA, setup Setup) (Replay, error) {
	if m.Timelapse == nil {
		return nil, fmt.Errorf("%s has no time-lapse, since it lays no strokes in order; use paint", m.Name)
	}
	j, err := newJob(m, r, pictures, setup)
	if err != nil {
		return nil, err
	}
	j.Deliver = func(*image.NRGBA) {}
	replay, err := m.Timelapse(j)
	if err != nil {
		return nil, err
	}
	return func(ctx context.Context, frames int, emit func(*image.NRGBA) error) error {
		frame, alpha := image.NewNRGBA(image.Rectangle{Max: j.Size}), m.transparency(j)
		if alpha != nil {
			alpha = raster.Resize(alpha, j.Size)
		}
		return replay(ctx, frames, func(painted *image.NRGBA) error {
			if raster.Copy(frame, painted); alpha == nil {
				raster.SetAlpha(frame, 255)
			} else {
				raster.CopyAlpha(frame, alpha)
			}
			return emit(frame)
		})
	}, nil
}
