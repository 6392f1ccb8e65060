package job

import (
	"context"

	"impasto/core/recipe"
)

// A Method is a way to paint.
type Method struct {
	recipe.Spec
	// Paint runs the job's passes and delivers the result.
	Paint func(ctx context.Context, j *Job) error
}
