//go:build js

// Package render draws sketches with Ebitengine.
package render

import (
	"image"

	"github.com/hajimehoshi/ebiten/v2"

	"impasto/wasm/stage/internal/sketch"
)

const (
	// washAlpha is how much a brushed mark hides of the paint beneath it.
	washAlpha = 0.45
	rimAlpha  = 0.9
	rimWidth  = 1.5
)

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
	sheet    *ebiten.Image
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
		r.wash(screen, s.Washes, scale, 0, washAlpha)
		r.wash(screen, s.Rims, scale, rimWidth, rimAlpha)
		r.pen.lines(screen, s.Lines, scale)
	}
}

// wash lays bands on the screen as one sheet. With a rim, all but that much of their edge is wiped off.
func (r *Renderer) wash(screen target, bands []sketch.Line, scale, rim float64, alpha float32) {
	if len(bands) == 0 {
		return
	}
	if r.sheet == nil || r.sheet.Bounds() != screen.Bounds() {
		if r.sheet != nil {
			r.sheet.Deallocate()
		}
		r.sheet = ebiten.NewImageWithOptions(screen.Bounds(), &ebiten.NewImageOptions{Unmanaged: true})
	}
	r.sheet.Clear()
	r.pen.lines(r.sheet, bands, scale)
	if rim > 0 {
		r.pen.wipe(r.sheet, bands, scale, rim)
	}
	options := &ebiten.DrawImageOptions{}
	options.ColorScale.ScaleAlpha(alpha)
	screen.DrawImage(r.sheet, options)
}

// quad returns the two triangles of the four vertices that start at an index, in reading order.
func quad(first uint32) [6]uint32 {
	return [6]uint32{first, first + 1, first + 2, first + 1, first + 3, first + 2}
}
