// Package lru keeps values in the order of their last use, so that the oldest can go when memory is short.
package lru

import (
	"iter"
	"slices"
)

// A List suits up to some thousands of values. The zero value is empty. It is not safe for concurrent use.
type List[K comparable, V any] struct {
	entries []entry[K, V] // least recently used first
}

type entry[K comparable, V any] struct {
	key   K
	value V
	bytes int
}

func (l *List[K, V]) index(key K) int {
	return slices.IndexFunc(l.entries, func(e entry[K, V]) bool { return e.key == key })
}

// Has reports whether a key has a value. That does not count as a use.
func (l *List[K, V]) Has(key K) bool { return l.index(key) >= 0 }

// Get returns a key's value, which becomes the latest.
func (l *List[K, V]) Get(key K) (value V, ok bool) {
	i := l.index(key)
	if i < 0 {
		return value, false
	}
	found := l.entries[i]
	l.entries = append(slices.Delete(l.entries, i, i+1), found)
	return found.value, true
}

// Put makes a value of so many bytes the latest, in the place of any that its key had.
func (l *List[K, V]) Put(key K, value V, bytes int) {
	if i := l.index(key); i >= 0 {
		l.entries = slices.Delete(l.entries, i, i+1)
	}
	l.entries = append(l.entries, entry[K, V]{key, value, bytes})
}

// Trim keeps the latest few values whatever their size, and as many before them as fit a budget of bytes.
func (l *List[K, V]) Trim(latest, budget int) {
	for i := len(l.entries) - 1 - latest; i >= 0; i-- {
		if budget -= l.entries[i].bytes; budget < 0 {
			l.entries = slices.Delete(l.entries, 0, i+1)
			return
		}
	}
}

// DeleteFunc drops the values for which drop returns true.
func (l *List[K, V]) DeleteFunc(drop func(K, V) bool) {
	l.entries = slices.DeleteFunc(l.entries, func(e entry[K, V]) bool { return drop(e.key, e.value) })
}

// Keys yields the keys, the least recently used first.
func (l *List[K, V]) Keys() iter.Seq[K] {
	return func(yield func(K) bool) {
		for _, e := range l.entries {
			if !yield(e.key) {
				return
			}
		}
	}
}
