// Package order sorts by whole keys. Each key is worked out once, and all types share one sorting routine, which
// keeps the page's download small.
package order

import "slices"

// By returns a copy of some items in the order of their keys. Equal ones keep theirs.
func By[T any](items []T, key func(*T) uint32) []T {
	keys := make([]uint64, len(items))
	for i := range items {
		keys[i] = uint64(key(&items[i]))<<32 | uint64(i)
	}
	slices.Sort(keys)
	sorted := make([]T, len(items))
	for i, k := range keys {
		sorted[i] = items[uint32(k)]
	}
	return sorted
}
