//go:build js

package main

import (
	"slices"
	"syscall/js"
)

// Bytes cross to JavaScript through these imports, which copy them once. A js.Value would pin
// each buffer until Go's next collection. site/workers/runtime.ts has their contracts.

//go:wasmimport host take
func hostTake(into *byte)

//go:wasmimport host send
func hostSend(lane int32, message *byte, length uint32)

//go:wasmimport host report
func hostReport(call int32, kind, detail string, rows *byte, length, stride, count uint32)

//go:wasmimport host read
func hostRead(call, file int32, offset float64, into *byte, length uint32) (read int32)

//go:wasmimport host decode
func hostDecode(call, file int32, into *byte, width, height int32, tagged bool)

// export lets JavaScript call f, which must not block.
func export(name string, f func(args []js.Value)) {
	js.Global().Get("program").Set(name, js.FuncOf(func(_ js.Value, args []js.Value) any {
		f(args)
		return nil
	}))
}

// take copies the message that is being delivered, into the buffer if that has room.
func take(buffer []byte, length int) []byte {
	buffer = slices.Grow(buffer[:0], length)[:length]
	hostTake(first(buffer))
	return buffer
}

func send(lane int, message []byte) { hostSend(int32(lane), first(message), uint32(len(message))) }

func first(bytes []byte) *byte {
	if len(bytes) == 0 {
		return nil
	}
	return &bytes[0]
}
