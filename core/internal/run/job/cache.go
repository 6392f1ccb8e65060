package job

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"impasto/core/internal/run/scheduler"
)

// cacheBudget is how many bytes a cache keeps from one job to the next.
const cacheBudget = 96 << 20

// A Cache keeps work from job to job. The zero value is empty. Passes that overlap may share it.
type Cache struct {
	mu      sync.Mutex
	entries []entry // least recently used first
}

type entry struct {
	key   string
	value any
	bytes int
}

// Key joins what a kept value depends on: its name, then pictures' IDs, sizes, settings and marks.
func Key(parts ...any) string { return fmt.Sprintln(parts...) }

// Keep returns the value kept under the key, and builds it if there is none. The value is
// read-only from then on. The key must cover all that it depends on.
func Keep[T any](j *Job, key string, build func() (T, error)) (T, error) {
	if value, ok := j.Cache.get(key); ok {
		return value.(T), nil
	}
	value, err := build()
	if err == nil {
		j.Cache.put(key, value)
	}
	return value, err
}

// Forget drops what was kept for a picture whose ID is from [NewID].
func (c *Cache) Forget(id string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.entries = slices.DeleteFunc(c.entries, func(e entry) bool { return strings.Contains(e.key, id) })
}

func (c *Cache) get(key string) (value any, ok bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	i := slices.IndexFunc(c.entries, func(e entry) bool { return e.key == key })
	if i < 0 {
		return nil, false
	}
	found := c.entries[i]
	c.entries = append(slices.Delete(c.entries, i, i+1), found)
	return found.value, true
}

func (c *Cache) put(key string, value any) {
	e := entry{key, value, len(key) + scheduler.Weigh(value)}
	if e.bytes > cacheBudget/2 {
		return // It would push out everything else.
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	c.entries = append(c.entries, e)
	total := 0
	for i, e := range slices.Backward(c.entries) {
		if total += e.bytes; total > cacheBudget {
			c.entries = slices.Delete(c.entries, 0, i+1)
			return
		}
	}
}
