package job

import (
	"fmt"
	"reflect"
	"slices"
)

// cacheBudget is how many bytes a cache keeps from one job to the next.
const cacheBudget = 96 << 20

// A Cache keeps work from job to job. The zero value is empty.
type Cache struct {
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

// Has reports whether a value is kept under the key.
func (c *Cache) Has(key string) bool {
	_, ok := c.get(key)
	return ok
}

func (c *Cache) get(key string) (value any, ok bool) {
	i := slices.IndexFunc(c.entries, func(e entry) bool { return e.key == key })
	if i < 0 {
		return nil, false
	}
	found := c.entries[i]
	c.entries = append(slices.Delete(c.entries, i, i+1), found)
	return found.value, true
}

func (c *Cache) put(key string, value any) {
	e := entry{key, value, len(key) + weigh(reflect.ValueOf(value))}
	if e.bytes > cacheBudget/2 {
		return // It would push out everything else.
	}
	c.entries = append(c.entries, e)
	total := 0
	for i, e := range slices.Backward(c.entries) {
		if total += e.bytes; total > cacheBudget {
			c.entries = slices.Delete(c.entries, 0, i+1)
			return
		}
	}
}

// weigh estimates the bytes that a value without cycles points to.
func weigh(v reflect.Value) (bytes int) {
	switch v.Kind() {
	case reflect.Pointer:
		return weigh(v.Elem())
	case reflect.Struct:
		for i := range v.NumField() {
			bytes += weigh(v.Field(i))
		}
	case reflect.Slice, reflect.Array:
		if v.Kind() == reflect.Slice {
			bytes = v.Len() * int(v.Type().Elem().Size())
		}
		if v.Len() > 0 && weigh(v.Index(0)) > 0 { // Otherwise its elements are likely all plain.
			for i := range v.Len() {
				bytes += weigh(v.Index(i))
			}
		}
	default:
	}
	return bytes
}
