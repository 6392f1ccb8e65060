//go:build js

package main

import (
	"context"
	"time"

	"impasto/core"
	"impasto/core/pool"
	"impasto/core/progress"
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

// stint is how long an easel's job may keep the page's messages waiting. A small job runs wholly in
// the conductor, which hears nothing until it sleeps.
const stint = 15 * time.Millisecond

// newEasel takes a copy of the pool, which shares its workers and has a profile of its own.
// Until that is replaced, it gives way to the page between passes.
func newEasel(workers pool.Pool) *easel {
	var last time.Time
	workers.Profile = func(pool.Pass) {
		if time.Since(last) > stint {
			time.Sleep(time.Millisecond)
			last = time.Now()
		}
	}
	return &easel{studio: core.Studio{Pool: &workers}, turns: make(turns, 1)}
}

func (e *easel) use(ctx context.Context, watcher progress.Watcher, job func(*core.Studio) error) error {
	if err := e.turns.take(ctx); err != nil {
		return err
	}
	defer e.turns.release()
	e.studio.Watcher = watcher
	return job(&e.studio)
}
