package paint

import (
	"image"
	"sync"
)

// A scratch hands out a task's working pictures from memory that the next task uses again. Without
// it the garbage collector, which has one thread in WebAssembly, would cost more than the search.
type scratch struct {
	memory []byte
	used   int
}

var scratches struct {
	sync.Mutex
	free []*scratch
}

func takeScratch() *scratch {
	scratches.Lock()
	defer scratches.Unlock()
	if n := len(scratches.free); n > 0 {
		b := scratches.free[n-1]
		scratches.free = scratches.free[:n-1]
		return b
	}
	return &scratch{}
}

func (b *scratch) giveBack() {
	scratches.Lock()
	defer scratches.Unlock()
	b.used = 0
	scratches.free = append(scratches.free, b)
}

// bytes returns memory with anything in it.
func (b *scratch) bytes(n int) []byte {
	if b.used += n; b.used > len(b.memory) {
		b.memory = make([]byte, 2*b.used) // What was handed out keeps the old memory alive.
	}
	return b.memory[b.used-n : b.used]
}

func (b *scratch) picture(area image.Rectangle) *image.NRGBA {
	return &image.NRGBA{Pix: b.bytes(4 * area.Dx() * area.Dy()), Stride: 4 * area.Dx(), Rect: area}
}
