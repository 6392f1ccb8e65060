//go:build js

package main

import (
	"runtime"
	"runtime/debug"
)

const (
	// heapGrowth is by how many percent the heap may grow between collections. WebAssembly memory never
	// shrinks, and a heap of pixels has few pointers, so collecting often costs little.
	heapGrowth = 30
	// usualHeap is the bytes that a photo of screen size needs in a tile worker.
	usualHeap = 48 << 20
)

// growHeap takes the usual heap, and frees it. The first use of each page is slow, and would fall on
// the user's first picture.
func growHeap() {
	const page = 4 << 10
	debug.SetGCPercent(heapGrowth)
	reserve := make([]byte, usualHeap)
	for i := 0; i < usualHeap; i += page {
		reserve[i] = 1
	}
	runtime.GC()
}

// A collector spaces out the collections of a heap that is far below the usual one, whose memory
// is taken anyway. The zero value is ready for use.
type collector struct{ cycles uint32 }

// pace sets the heap's next goal, if there has been a collection since the last call.
func (c *collector) pace() {
	const mostGrowth = 100
	var heap runtime.MemStats
	if runtime.ReadMemStats(&heap); heap.NumGC != c.cycles {
		c.cycles = heap.NumGC
		headroom := int(100*usualHeap/max(1, heap.HeapAlloc)) - 100
		debug.SetGCPercent(min(max(headroom, heapGrowth), mostGrowth))
	}
}
