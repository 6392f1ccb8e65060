//go:build js

package render

import (
	_ "embed"
	"image/color"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"impasto/wasm/stage/internal/plane"
	"impasto/wasm/stage/internal/sketch"
)

//go:embed capsule.kage
var capsuleShader []byte

// A mesh is light on dark, like every line.
var (
	hairlines = []sketch.Line{{Radius: 1, Colour: color.NRGBA{A: 80}}, {Radius: 0.5, Colour: sketch.White}}
	boldLines = []sketch.Line{{Radius: 1.75, Colour: sketch.Shade}, {Radius: 0.85, Colour: sketch.White}}
)

// batch is how many vertices are gathered for one draw call.
const batch = 1 << 15

// A pen draws lines of any width as capsules, one for each straight piece.
type pen struct {
	shader   *ebiten.Shader
	options  ebiten.DrawTrianglesShaderOptions
	vertices []ebiten.Vertex
	indices  []uint32
}

func newPen() (*pen, error) {
	shader, err := ebiten.NewShader(capsuleShader)
	return &pen{shader: shader}, err
}

func (p *pen) lines(dst target, lines []sketch.Line, scale float64) {
	for _, line := range lines {
		for i := range max(1, len(line.Path)-1) {
			from, to := line.Path[i], line.Path[min(i+1, len(line.Path)-1)]
			p.capsule(dst, from.Times(scale), to.Times(scale), line.Radius*scale, line.Colour)
		}
	}
	p.flush(dst)
}

// wipe clears what the lines cover, but for a margin.
func (p *pen) wipe(dst target, lines []sketch.Line, scale, margin float64) {
	cores := slices.Clone(lines)
	for i := range cores {
		cores[i].Radius -= margin
	}
	p.options.Blend = ebiten.BlendDestinationOut
	p.lines(dst, cores, scale)
	p.options.Blend = ebiten.BlendSourceOver
}

func (p *pen) mesh(dst target, mesh sketch.Mesh, scale float64) {
	frame := plane.Rect{Min: mesh.Frame.Min.Times(scale), Max: mesh.Frame.Max.Times(scale)}
	screen := vec(dst.Bounds().Max)
	styles := hairlines
	if mesh.Bold {
		styles = boldLines
	}
	for _, style := range styles {
		for _, path := range mesh.Paths {
			for i := 1; i < len(path); i++ {
				from, to := frame.At(path[i-1]), frame.At(path[i])
				if max(from.X, to.X) >= 0 && max(from.Y, to.Y) >= 0 && min(from.X, to.X) <= screen.X && min(from.Y, to.Y) <= screen.Y {
					p.capsule(dst, from, to, style.Radius*scale, style.Colour)
				}
			}
		}
	}
	p.flush(dst)
}

func (p *pen) capsule(dst target, from, to plane.Vec, radius float64, colour color.NRGBA) {
	along, length, margin := to.Sub(from).Unit(), from.To(to), radius+1
	across := plane.Vec{X: -along.Y, Y: along.X}
	indices := quad(uint32(len(p.vertices)))
	p.indices = append(p.indices, indices[:]...)
	for _, y := range [2]float64{-margin, margin} {
		for _, x := range [2]float64{-margin, length + margin} {
			v := vertex(from.Add(along.Times(x)).Add(across.Times(y)), plane.Vec{}, colour)
			v.Custom0, v.Custom1, v.Custom2, v.Custom3 = float32(x), float32(y), float32(length), float32(radius)
			p.vertices = append(p.vertices, v)
		}
	}
	if len(p.vertices) >= batch {
		p.flush(dst)
	}
}

func (p *pen) flush(dst target) {
	if len(p.vertices) > 0 {
		dst.DrawTrianglesShader32(p.vertices, p.indices, p.shader, &p.options)
	}
	p.vertices, p.indices = p.vertices[:0], p.indices[:0]
}
