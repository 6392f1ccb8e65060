//go:build js

// Package host joins a Go program to the web worker that it runs in. Its other half is site/workers.
package host

import (
	"slices"
	"syscall/js"
)

// Bytes cross to JavaScript through these imports, which copy them once. A js.Value would pin
// each buffer until Go's next collection. site/workers/runtime.ts has their contracts.

//go:wasmimport host take
func take(into *byte)

//go:wasmimport host send
func send(channel int32, message *byte, length uint32)

//go:wasmimport host report
func report(call int32, kind, detail string, rows *byte, length, stride, count uint32)

//go:wasmimport host read
func read(call, file int32, offset float64, into *byte, length uint32) (read int32)

//go:wasmimport host decode
func decode(call, file int32, into *byte, width, height, wholeWidth, wholeHeight, reader int32)

// Export lets JavaScript call f, which must not block.
func Export(name string, f func(args []js.Value) any) {
	js.Global().Get("program").Set(name, js.FuncOf(func(_ js.Value, args []js.Value) any { return f(args) }))
}

// Take copies the message that is being delivered, into the buffer if that has room.
func Take(buffer []byte, length int) []byte {
	buffer = slices.Grow(buffer[:0], length)[:length]
	take(first(buffer))
	return buffer
}

// Send posts a copy of a message to the other end of a channel.
func Send(channel int, message []byte) { send(int32(channel), first(message), uint32(len(message))) }

func first(bytes []byte) *byte {
	if len(bytes) == 0 {
		return nil
	}
	return &bytes[0]
}
