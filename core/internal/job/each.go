package job

import (
	"context"
	"errors"

	"impasto/core/internal/tile"
)

var errNotKept = errors.New("not kept")

// KeepEach is [Keep] for the outputs of a pass: it passes on those that are kept under their keys,
// and then runs only the other tasks. Outputs are read-only.
func KeepEach[In, Out any](ctx context.Context, j *Job, op tile.Op[In, Out], keys []string, task func(i int) In, done func(i int, out Out, fresh bool)) error {
	var missing []int
	for i, key := range keys {
		if out, err := Keep(j, key, func() (none Out, _ error) { return none, errNotKept }); err != nil {
			missing = append(missing, i)
		} else {
			done(i, out, false)
		}
	}
	if len(missing) == 0 {
		return ctx.Err()
	}
	return op.Run(ctx, j.Pool, len(missing), func(k int) In { return task(missing[k]) }, func(k int, out Out) {
		out, _ = Keep(j, keys[missing[k]], func() (Out, error) { return out, nil })
		done(missing[k], out, true)
	})
}
