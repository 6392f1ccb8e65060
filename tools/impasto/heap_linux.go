package main

import (
	"runtime"
	"syscall"
)

// usualHeap is the bytes that a photo of screen size needs.
const usualHeap = 96 << 20

// prepareHeap asks for huge pages under the usual heap, and frees it untouched. The first use of small pages
// would take a fifth of the program's time.
func prepareHeap() {
	_ = syscall.Madvise(make([]byte, usualHeap), syscall.MADV_HUGEPAGE) // Not every kernel has them.
	runtime.GC()
}
