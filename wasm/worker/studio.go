//go:build js

package main

import (
	"context"
	"time"

	"impasto/core"
	"impasto/core/pool"
	"impasto/core/progress"
)

// A semaphore admits as many goroutines as it has capacity, in the order they come.
type semaphore chan struct{}

func (s semaphore) acquire(ctx context.Context) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
	select {
	case s <- struct{}{}:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (s semaphore) release() { <-s }

// A lockedStudio is a studio that one call uses at a time.
type lockedStudio struct {
	studio core.Studio
	lock   semaphore
}

// timeSlice is how long a job may keep the page's messages waiting. A small job runs wholly in
// the conductor, which hears nothing until it sleeps.
const timeSlice = 15 * time.Millisecond

// newStudio takes a copy of the pool, which shares its workers and has a profile of its own.
// Until that is replaced, it gives way to the page between passes.
func newStudio(workers pool.Pool) *lockedStudio {
	var last time.Time
	workers.Profile = func(pool.Pass) {
		if time.Since(last) > timeSlice {
			time.Sleep(time.Millisecond)
			last = time.Now()
		}
	}
	return &lockedStudio{studio: core.Studio{Pool: &workers}, lock: make(semaphore, 1)}
}

func (l *lockedStudio) use(ctx context.Context, watcher progress.Watcher, job func(*core.Studio) error) error {
	if err := l.lock.acquire(ctx); err != nil {
		return err
	}
	defer l.lock.release()
	l.studio.Watcher = watcher
	return job(&l.studio)
}
