//go:build js

package render

import (
	"image"
	"image/color"
	"image/draw"

	"github.com/hajimehoshi/ebiten/v2"

	"impasto/wasm/stage/internal/plane"
	"impasto/wasm/stage/internal/sketch"
)

const (
	// textureSide is a size that every GPU takes.
	textureSide = 2048
	// gutter is how many pixels a texture repeats of its neighbours, so that filtering leaves no seam.
	gutter    = 8
	checkSide = 8
)

// A picture of any size is held as tiles.
type picture struct {
	size        image.Point
	tiles       []tile
	translucent bool
}

type tile struct {
	own image.Rectangle
	// texture has the picture's coordinates.
	texture *ebiten.Image
}

func newPicture(size image.Point) *picture {
	const step = textureSide - 2*gutter
	p, whole := &picture{size: size}, image.Rectangle{Max: size}
	for y := 0; y < size.Y; y += step {
		for x := 0; x < size.X; x += step {
			own := image.Rect(x, y, x+step, y+step).Intersect(whole)
			texture := ebiten.NewImageWithOptions(own.Inset(-gutter).Intersect(whole), &ebiten.NewImageOptions{Unmanaged: true})
			p.tiles = append(p.tiles, tile{own, texture})
		}
	}
	return p
}

func (p *picture) free() {
	for _, t := range p.tiles {
		t.texture.Deallocate()
	}
}

func (p *picture) write(part image.Rectangle, pixels []byte) {
	p.translucent = premultiply(pixels) || p.translucent && part.Size() != p.size
	source := &image.RGBA{Pix: pixels, Stride: 4 * part.Dx(), Rect: part}
	for _, t := range p.tiles {
		shared, packed := part.Intersect(t.texture.Bounds()), source
		if shared.Empty() {
			continue
		}
		if shared != part {
			packed = image.NewRGBA(shared)
			draw.Draw(packed, shared, source, shared.Min, draw.Src)
		}
		t.texture.SubImage(shared).(*ebiten.Image).WritePixels(packed.Pix)
	}
}

// premultiply reports whether any pixel was not opaque.
func premultiply(pixels []byte) (translucent bool) {
	for i := 3; i < len(pixels); i += 4 {
		if alpha := uint(pixels[i]); alpha != 255 {
			translucent = true
			for c := i - 3; c < i; c++ {
				pixels[c] = uint8((uint(pixels[c])*alpha + 127) / 255)
			}
		}
	}
	return translucent
}

func (p *picture) draw(dst target, laid sketch.Picture, scale float64, checks *ebiten.Image) {
	whole := plane.Rect{Max: vec(p.size)}
	// patch lays a part of the picture, and takes each corner's source from a function of it.
	patch := func(part plane.Rect, source func(fraction, at plane.Vec) plane.Vec, from *ebiten.Image, options ebiten.DrawTrianglesOptions) {
		var vertices []ebiten.Vertex
		for _, f := range []plane.Vec{part.Min, {X: part.Max.X, Y: part.Min.Y}, {X: part.Min.X, Y: part.Max.Y}, part.Max} {
			at := laid.Corner.Add(laid.Across.Times(f.X)).Add(laid.Down.Times(f.Y))
			vertices = append(vertices, vertex(at.Times(scale), source(f, at), sketch.White))
		}
		indices := quad(0)
		dst.DrawTriangles32(vertices, indices[:], from, &options)
	}
	if laid.Checked && p.translucent {
		onScreen := func(_, at plane.Vec) plane.Vec { return at }
		patch(laid.Part, onScreen, checks, ebiten.DrawTrianglesOptions{Address: ebiten.AddressRepeat})
	}
	inPicture := func(fraction, _ plane.Vec) plane.Vec { return whole.At(fraction) }
	options := ebiten.DrawTrianglesOptions{Filter: ebiten.FilterLinear}
	if laid.Wraps {
		options.Address = ebiten.AddressRepeat
	}
	if !p.translucent {
		options.Blend = ebiten.BlendCopy
	}
	for _, t := range p.tiles {
		own := plane.Rect{Min: whole.Fraction(vec(t.own.Min)), Max: whole.Fraction(vec(t.own.Max))}
		if part := own.Within(laid.Part); !part.Empty() {
			patch(part, inPicture, t.texture, options)
		}
	}
}

func chequerboard() *ebiten.Image {
	board := image.NewGray(image.Rect(0, 0, 2*checkSide, 2*checkSide))
	for i := range board.Pix {
		x, y := i%board.Stride/checkSide, i/board.Stride/checkSide
		board.Pix[i] = uint8(170 + 30*(x^y))
	}
	return ebiten.NewImageFromImageWithOptions(board, &ebiten.NewImageFromImageOptions{Unmanaged: true})
}

func vec(p image.Point) plane.Vec { return plane.Vec{X: float64(p.X), Y: float64(p.Y)} }

func vertex(at, source plane.Vec, c color.NRGBA) ebiten.Vertex {
	return ebiten.Vertex{
		DstX: float32(at.X), DstY: float32(at.Y), SrcX: float32(source.X), SrcY: float32(source.Y),
		ColorR: float32(c.R) / 255, ColorG: float32(c.G) / 255, ColorB: float32(c.B) / 255, ColorA: float32(c.A) / 255,
	}
}
