package scheduler

import (
	"reflect"
	"sync"
	"sync/atomic"
)

// A Shared is a large value that many tasks read, such as a painting. Each worker is sent it once,
// and keeps it. The value must not change, but for its [Local] fields. The zero Shared has none.
type Shared[T any] struct{ node *node }

// An ID tells a [Shared] from all others. That of the zero Shared is 0.
type ID uint64

type node struct {
	id ID
	// value is a *T. That of a deferred node is made from in by def, once, and takes about bytes.
	value any
	def   *definition
	in    any
	bytes int
	once  sync.Once
}

var lastID atomic.Uint64

// Share wraps a value for use in tasks.
func Share[T any](value T) Shared[T] { return Shared[T]{&node{id: ID(lastID.Add(1)), value: &value}} }

// Defer returns the op's output as a shared value of about so many bytes, without running it. Only the
// input travels: the first task to ask for the value makes it, and it stays with that task's worker.
// Any other worker, such as the one that replaces a lost one, makes it again.
func (op Op[In, Out]) Defer(in In, bytes int) Shared[Out] {
	return Shared[Out]{&node{id: ID(lastID.Add(1)), def: op.def, in: &in, bytes: bytes}}
}

// Value returns the shared value.
func (s Shared[T]) Value() T {
	n := s.node
	if n.def != nil {
		n.once.Do(func() { n.value = n.def.call(n.in) })
	}
	return *n.value.(*T)
}

// ID returns the value's identity.
func (s Shared[T]) ID() ID {
	if s.node == nil {
		return 0
	}
	return s.node.id
}

// A Resident is a task that should run on a worker that already holds a shared value, such as its
// tile of a picture. It runs elsewhere only if a worker would otherwise be idle.
type Resident interface{ Home() ID }

// sharer lets the wire format treat every Shared alike.
type sharer interface {
	parts() (slot **node, value reflect.Type)
}

func (s *Shared[T]) parts() (**node, reflect.Type) { return &s.node, reflect.TypeFor[T]() }
