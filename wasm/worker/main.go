//go:build js

// Worker is the program inside the page's web workers. One copy is the conductor: it holds the
// pictures, answers the page's calls and runs the scheduler. Every other copy runs tiles.
// It is the bulk of the first download, so all that can wait is left to the file worker and the decoder.
package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"strconv"
	"syscall/js"

	"impasto/core/pool"
	"impasto/wasm/internal/host"
)

// heapGrowth is by how many percent the heap may grow between collections. WebAssembly memory never
// shrinks, and a heap of pixels has few pointers, so collecting often costs little.
const heapGrowth = 30

func main() {
	debug.SetGCPercent(heapGrowth)
	growHeap()
	if channels, err := strconv.Atoi(os.Getenv("WORKERS")); err == nil {
		conduct(channels)
	} else {
		runTiles()
	}
	select {}
}

// growHeap takes the memory that a photo of screen size needs, and frees it. The first use of each
// page is slow, and would fall on the user's first picture.
func growHeap() {
	const bytes, page = 60 << 20, 4 << 10
	room := make([]byte, bytes)
	for i := 0; i < bytes; i += page {
		room[i] = 1
	}
	runtime.GC()
}

func runTiles() {
	var (
		executor pool.Executor
		request  []byte
	)
	host.Export("execute", func(args []js.Value) any {
		request = host.Take(request, args[0].Int())
		host.Send(0, executor.Execute(request))
		return nil
	})
}
