package job

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"sync"

	"impasto/core/internal/run/scheduler"
	"impasto/internal/lru"
)

// cacheBudget is how many bytes a cache keeps from one job to the next.
const cacheBudget = 96 << 20

// A Cache keeps work from job to job. The zero value is empty. Passes that overlap may share it.
type Cache struct {
	mu     sync.Mutex
	values lru.List[typedKey, any]
}

// A typedKey keeps values of different types apart, whatever their keys.
type typedKey struct {
	of  reflect.Type
	key string
}

// fieldEnd closes each field of a key, so that keys can be joined and nested.
const fieldEnd = "\x00"

// Key lists what a kept value depends on: its name, then pictures' IDs, sizes, settings, marks and other keys.
// Parts that print alike but differ in type or grouping give different keys.
func Key(parts ...any) string {
	var key strings.Builder
	for _, part := range parts {
		switch part := part.(type) {
		case string:
			key.WriteString(part)
		case []any:
			key.WriteString(Key(len(part)) + Key(part...))
		default:
			fmt.Fprintf(&key, "%T %[1]v", part)
		}
		key.WriteString(fieldEnd)
	}
	return key.String()
}

// Keep returns the value kept under the key, and builds it if there is none. The value is
// read-only from then on. The key must cover all that it depends on.
func Keep[T any](j *Job, key string, build func() (T, error)) (T, error) {
	if value, ok := lookUp[T](j.Cache, key); ok {
		return value, nil
	}
	value, err := build()
	if err == nil {
		store(j.Cache, key, value)
	}
	return value, err
}

// Kept is [Keep] for a value that can always be built.
func Kept[T any](j *Job, key string, build func() T) T {
	value, _ := Keep(j, key, func() (T, error) { return build(), nil })
	return value
}

// Forget drops the values whose keys have a picture's ID as a field.
func (c *Cache) Forget(id string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.values.DeleteFunc(func(k typedKey, _ any) bool { return slices.Contains(strings.Split(k.key, fieldEnd), id) })
}

func lookUp[T any](c *Cache, key string) (T, bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	found, ok := c.values.Get(typedKey{reflect.TypeFor[T](), key})
	value, _ := found.(T)
	return value, ok
}

func store[T any](c *Cache, key string, value T) {
	bytes := len(key) + scheduler.Weigh(value)
	if bytes > cacheBudget/2 {
		return // It would push out everything else.
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	c.values.Put(typedKey{reflect.TypeFor[T](), key}, value, bytes)
	c.values.Trim(0, cacheBudget)
}
