//go:build js

package main

import (
	"context"

	"golang.org/x/sync/semaphore"

	"impasto/core"
	"impasto/core/pool"
	"impasto/core/progress"
)

// A lockedStudio is a studio that one call uses at a time.
type lockedStudio struct {
	studio core.Studio
	lock   *semaphore.Weighted
}

// newStudio takes a copy of the pool, which shares its workers and has a profile of its own.
func newStudio(workers pool.Pool) *lockedStudio {
	return &lockedStudio{studio: core.Studio{Pool: &workers}, lock: semaphore.NewWeighted(1)}
}

func (l *lockedStudio) use(ctx context.Context, watcher progress.Watcher, job func(*core.Studio) error) error {
	if err := l.lock.Acquire(ctx, 1); err != nil {
		return err
	}
	defer l.lock.Release(1)
	l.studio.Watcher, l.studio.Draft = watcher, false
	return job(&l.studio)
}
