//go:build js

// Worker is the program inside the page's web workers. One copy is the conductor: it holds the
// pictures, answers the page's calls and runs the scheduler. Every other copy runs tiles.
// It is the bulk of the first download, so all that can wait is left to the clerk and the decoder.
package main

import (
	"os"
	"runtime/debug"
	"strconv"
	"syscall/js"

	"impasto/core/tile"
	"impasto/wasm/internal/host"
)

// WebAssembly memory never shrinks, and the collector has one thread. The heap may grow by
// heapGrowth percent between collections, which bounds the peak for a large photo. The ballast
// counts as heap but is never touched, so a small heap is collected rarely at no cost in memory.
const heapGrowth = 40

var ballast []byte

func main() {
	ballast = make([]byte, 48<<20)
	debug.SetGCPercent(heapGrowth)
	if lanes, err := strconv.Atoi(os.Getenv("LANES")); err == nil {
		conduct(lanes)
	} else {
		runTiles()
	}
	select {}
}

func runTiles() {
	var (
		executor tile.Executor
		request  []byte
	)
	host.Export("execute", func(args []js.Value) any {
		request = host.Take(request, args[0].Int())
		host.Send(0, executor.Execute(request))
		return nil
	})
}
