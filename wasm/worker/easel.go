//go:build js

package main

import (
	"context"
	"time"

	"impasto/core"
	"impasto/core/progress"
	"impasto/core/tile"
)

// turns admits as many goroutines as it has capacity, in the order they come.
type turns chan struct{}

func (t turns) take(ctx context.Context) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
	select {
	case t <- struct{}{}:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (t turns) release() { <-t }

// An easel is a studio that calls take turns at.
type easel struct {
	studio core.Studio
	turns  turns
}

// newEasel takes a copy of the pool, which shares its workers and has a profile of its own.
func newEasel(pool tile.Pool) *easel {
	return &easel{studio: core.Studio{Pool: &pool}, turns: make(turns, 1)}
}

// giveWay makes the easel's jobs let in the page's messages between passes. A small job runs wholly
// in the conductor, which hears nothing until it waits.
func (e *easel) giveWay() {
	const stint = 15 * time.Millisecond
	var last time.Time
	e.studio.Pool.Profile = func(tile.Pass) {
		if time.Since(last) > stint {
			time.Sleep(time.Millisecond)
			last = time.Now()
		}
	}
}

func (e *easel) use(ctx context.Context, watcher progress.Watcher, job func(*core.Studio) error) error {
	if err := e.turns.take(ctx); err != nil {
		return err
	}
	defer e.turns.release()
	e.studio.Watcher = watcher
	return job(&e.studio)
}
