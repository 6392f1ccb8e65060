//go:build js

// Package render draws sketches with Ebitengine.
package render

import (
	"image"

	"github.com/hajimehoshi/ebiten/v2"

	"impasto/wasm/stage/internal/sketch"
)

// washAlpha is how much a brushed mark hides of the paint beneath it.
const washAlpha = 0.38

// A target is the screen or an image.
type target interface {
	Bounds() image.Rectangle
	DrawImage(*ebiten.Image, *ebiten.DrawImageOptions)
	DrawTriangles32([]ebiten.Vertex, []uint32, *ebiten.Image, *ebiten.DrawTrianglesOptions)
	DrawTrianglesShader32([]ebiten.Vertex, []uint32, *ebiten.Shader, *ebiten.DrawTrianglesShaderOptions)
}

// A Renderer holds the pictures that sketches name.
type Renderer struct {
	pictures map[string]*picture
	pen      *pen
	checks   *ebiten.Image
	washes   *ebiten.Image
}

// New returns a renderer without pictures.
func New() (*Renderer, error) {
	pen, err := newPen()
	return &Renderer{pictures: map[string]*picture{}, pen: pen, checks: chequerboard()}, err
}

// Write replaces a part of a picture of the given size with RGBA pixels, which it may change.
func (r *Renderer) Write(name string, size image.Point, part image.Rectangle, pixels []byte) {
	p := r.pictures[name]
	if p == nil || p.size != size {
		if p != nil {
			p.free()
		}
		p = newPicture(size)
		r.pictures[name] = p
	}
	p.write(part, pixels)
}

// Draw draws a sketch, at scale pixels of the screen to one of the sketch.
func (r *Renderer) Draw(screen ebiten.FinalScreen, s *sketch.Sketch, scale float64) {
	for ; s != nil; s = s.Inset {
		for _, laid := range s.Pictures {
			if p := r.pictures[laid.Name]; p != nil {
				p.draw(screen, laid, scale, r.checks)
			}
		}
		for _, mesh := range s.Meshes {
			r.pen.mesh(screen, mesh, scale)
		}
		r.wash(screen, s.Washes, scale)
		r.pen.lines(screen, s.Lines, scale)
	}
}

func (r *Renderer) wash(screen target, washes []sketch.Line, scale float64) {
	if len(washes) == 0 {
		return
	}
	if r.washes == nil || r.washes.Bounds() != screen.Bounds() {
		if r.washes != nil {
			r.washes.Deallocate()
		}
		r.washes = ebiten.NewImageWithOptions(screen.Bounds(), &ebiten.NewImageOptions{Unmanaged: true})
	}
	r.washes.Clear()
	r.pen.lines(r.washes, washes, scale)
	options := &ebiten.DrawImageOptions{}
	options.ColorScale.ScaleAlpha(washAlpha)
	screen.DrawImage(r.washes, options)
}

// quad returns the two triangles of the four vertices that start at an index, in reading order.
func quad(first uint32) [6]uint32 {
	return [6]uint32{first, first + 1, first + 2, first + 1, first + 3, first + 2}
}
