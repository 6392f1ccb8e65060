package job

import (
	"context"

	"impasto/core/internal/run/scheduler"
)

// KeepEach is [Keep] for the outputs of a pass: it passes on those that are kept under their keys,
// and then runs only the other tasks. Outputs are read-only.
func KeepEach[In, Out any](ctx context.Context, j *Job, op scheduler.Op[In, Out], keys []string, task func(i int) In, done func(i int, out Out, fresh bool)) error {
	var missing []int
	for i, key := range keys {
		if out, ok := lookUp[Out](j.Cache, key); ok {
			done(i, out, false)
		} else {
			missing = append(missing, i)
		}
	}
	if len(missing) == 0 {
		return ctx.Err()
	}
	return op.Run(ctx, j.Pool, len(missing), func(k int) In { return task(missing[k]) }, func(k int, out Out) {
		store(j.Cache, keys[missing[k]], out)
		done(missing[k], out, true)
	})
}
