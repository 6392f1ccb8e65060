package clip

import (
	"context"
	"errors"
	"fmt"
)

// errEnough ends the stages when their caller wants no more frames.
var errEnough = errors.New("no more frames are wanted")

// start runs a step on a goroutine of its own. Waiting for it gives its error, or its fault as one.
func start(step func() error) (wait func() error) {
	var err error
	ended := make(chan struct{})
	go func() {
		defer close(ended)
		defer func() {
			if fault := recover(); fault != nil {
				err = fmt.Errorf("internal fault: %v", fault)
			}
		}()
		err = step()
	}()
	return func() error { <-ended; return err }
}

// pipe runs a producer up to so many values ahead of a consumer, which runs on the calling goroutine. The first
// error of either ends both.
func pipe[T any](ctx context.Context, ahead int, produce func(ctx context.Context, send func(T) error) error, consume func(T) error) (err error) {
	ctx, cancel := context.WithCancel(ctx)
	values := make(chan T, ahead)
	wait := start(func() error {
		defer close(values)
		return produce(ctx, func(value T) error {
			select {
			case values <- value:
			case <-ctx.Done():
			}
			return ctx.Err()
		})
	})
	defer func() {
		cancel()
		if ended := wait(); err == nil {
			err = ended
		}
	}()
	for value := range values {
		if err := consume(value); err != nil {
			return err
		}
	}
	return nil
}
