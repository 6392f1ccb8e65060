package scheduler

import "sync"

// A Local is a part of a shared value that is cheaper to work out than to send. It does not
// travel: each process builds it when it first needs it.
type Local[T any] struct {
	// Bytes is about how much memory the value will take, which counts toward what is kept.
	Bytes int

	once  sync.Once
	value T
}

// Get returns the value, calling build if this process has none yet.
func (l *Local[T]) Get(build func() T) T {
	l.once.Do(func() { l.value = build() })
	return l.value
}

// localiser lets the wire format treat every Local alike.
type localiser interface{ isLocal() }

func (*Local[T]) isLocal() {}
