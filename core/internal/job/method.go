package job

import (
	"context"
	"image"

	"impasto/core/recipe"
)

// A Method is a way to paint.
type Method struct {
	recipe.Spec
	// Paint runs the job's passes and delivers the result.
	Paint func(ctx context.Context, j *Job) error
	// Enlarge delivers a result past the method's limit, from one painted at the limit. If it is nil,
	// that is only resized.
	Enlarge func(ctx context.Context, j *Job, small *image.NRGBA) error
}
