package scheduler

import (
	"runtime"
	"time"
)

// timeSlice is how long passes may keep a web worker's messages waiting.
const timeSlice = 15 * time.Millisecond

// lastYield needs no lock, since WebAssembly has one thread.
var lastYield time.Time

// yield ends a pass. In WebAssembly, messages such as a cancellation are heard only while every goroutine
// waits, which a job whose passes all run in this process never does.
func (w *workers) yield() {
	if runtime.GOOS != "js" {
		return
	}
	if w.isLocal() {
		if time.Since(lastYield) < timeSlice {
			return
		}
		time.Sleep(time.Millisecond)
	}
	lastYield = time.Now()
}
