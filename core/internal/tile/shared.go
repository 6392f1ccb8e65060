package tile

import (
	"reflect"
	"sync/atomic"
)

// A Shared is a large value that many tasks read, such as a painting. Each worker is sent it once.
// The value must hold no Shared itself and must not change, but for its [Local] fields.
type Shared[T any] struct {
	id    uint64
	value *T
}

var lastID atomic.Uint64

// Share wraps a value for use in tasks.
func Share[T any](value T) Shared[T] { return Shared[T]{lastID.Add(1), &value} }

// Value returns the shared value.
func (s Shared[T]) Value() T { return *s.value }

// sharer lets the wire format treat every Shared alike.
type sharer interface {
	parts() (id *uint64, pointer reflect.Value)
}

func (s *Shared[T]) parts() (*uint64, reflect.Value) { return &s.id, reflect.ValueOf(&s.value).Elem() }
