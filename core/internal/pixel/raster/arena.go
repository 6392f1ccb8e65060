package raster

import (
	"image"
	"sync"

	"impasto/core/internal/numeric/kernel"
)

// An Arena hands out a task's working pictures from memory that the next task uses again. Without
// it the garbage collector, which has one thread in WebAssembly, would cost more than the search.
type Arena struct {
	memory []byte
	used   int
}

var arenas struct {
	sync.Mutex
	free []*Arena
}

// NewArena returns an empty arena. Free it once none of its pictures is in use.
func NewArena() *Arena {
	arenas.Lock()
	defer arenas.Unlock()
	if n := len(arenas.free); n > 0 {
		a := arenas.free[n-1]
		arenas.free = arenas.free[:n-1]
		return a
	}
	return &Arena{}
}

// Free leaves the arena's memory to the next task.
func (a *Arena) Free() {
	arenas.Lock()
	defer arenas.Unlock()
	a.used = 0
	arenas.free = append(arenas.free, a)
}

// Mark returns the place that [Arena.Release] goes back to.
func (a *Arena) Mark() int { return a.used }

// Release frees all that was handed out since a mark.
func (a *Arena) Release(mark int) { a.used = mark }

// Bytes returns memory with anything in it.
func (a *Arena) Bytes(n int) []byte {
	if a.used += n; a.used > len(a.memory) {
		a.memory = make([]byte, 2*a.used) // What was handed out keeps the old memory alive.
	}
	return a.memory[a.used-n : a.used]
}

// Picture returns a picture with anything in it.
func (a *Arena) Picture(area image.Rectangle) *image.NRGBA {
	return &image.NRGBA{Pix: a.Bytes(4 * area.Dx() * area.Dy()), Stride: 4 * area.Dx(), Rect: area}
}

// Pad is [Pad] in the arena.
func (a *Arena) Pad(p *image.NRGBA, area image.Rectangle) *image.NRGBA {
	return PadInto(a.Picture(area), p)
}

// Smooth blurs with a binomial filter whose taps lie some pixels apart, which is also its standard
// deviation. The result is smaller by twice that on every side.
func (a *Arena) Smooth(p *image.NRGBA, spacing int) *image.NRGBA {
	out := a.Picture(p.Rect.Inset(2 * spacing))
	defer a.Release(a.Mark())
	across := a.Picture(image.Rect(0, 0, out.Rect.Dx(), p.Rect.Dy()))
	kernel.Smooth(Rows(across), Rows(p), across.Rect.Size(), 4*spacing)
	kernel.Smooth(Rows(out), Rows(across), out.Rect.Size(), across.Stride*spacing)
	return out
}
