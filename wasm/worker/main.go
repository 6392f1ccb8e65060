//go:build js

// Worker is the program inside the page's web workers. One copy is the conductor: it holds the
// pictures, answers the page's calls and runs the scheduler. Every other copy runs tiles.
// It is the bulk of the first download, so all that can wait is left to the file worker and the decoder.
package main

import (
	"os"
	"strconv"
	"syscall/js"

	"impasto/core/pool"
	"impasto/wasm/internal/host"
)

func main() {
	growHeap()
	if channels, err := strconv.Atoi(os.Getenv("WORKERS")); err == nil {
		conduct(channels)
	} else {
		runTiles()
	}
	select {}
}

func runTiles() {
	var (
		executor pool.Executor
		request  []byte
		heap     collector
	)
	host.Export("execute", func(args []js.Value) any {
		request = host.Take(request, args[0].Int())
		host.Send(0, executor.Execute(request))
		heap.pace()
		return nil
	})
}
