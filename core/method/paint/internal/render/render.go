// Package render draws a field at any size, straight from the paintings that its matches come from.
package render

import (
	"image"
	"slices"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
)

// seamSteepness is how many times narrower than a stride the blend of two matches is. More blurs less, and shows the grid.
const seamSteepness = 1.7

// A Renderer draws fields of level 0 at any size, straight from larger copies of their exemplars.
type Renderer struct {
	scale    raster.Scale
	grain    float64
	textures scheduler.Shared[*textures]
}

// NewRenderer takes a scale that does not reduce, and a picture of each of a source's exemplars. They may have any size, but should be no more
// than half as large again as they are drawn. Where they are much smaller, some grain makes up for it:
// texture looks alike at neighbouring scales, so each place gets its own finest band once more, at that band's size.
func NewRenderer(s synth.Source, pictures []scheduler.Shared[*image.NRGBA], scale raster.Scale, grain float64) Renderer {
	return Renderer{scale, grain, scheduler.Share(newTextures(s.Sheets(), pictures, scale))}
}

// A Rendering is what it takes to draw one area of a field. A task can hold it.
type Rendering struct {
	Renderer
	field synth.Field
	// area is what is drawn, and wanted what is made of that by resizing.
	area, wanted image.Rectangle
	resize       raster.Scale
}

// Part returns the rendering of an area of a picture of a size. Any but the renderer's own is resized from that.
func (r Renderer) Part(f *synth.Field, size image.Point, wanted image.Rectangle) *Rendering {
	area, resize := wanted, raster.Scale{From: r.scale.To, To: size}
	if size != r.scale.To {
		area = resize.Footprint(wanted).Intersect(image.Rectangle{Max: r.scale.To})
	}
	back := raster.Scale{From: r.scale.To, To: r.scale.From}
	under := image.Rectangle{back.Point(area.Min), back.Point(area.Max)}
	return &Rendering{r, f.Part(f.Patch.CellsOver(under).Inset(-1)), area, wanted, resize}
}

// Draw returns the area's pixels. Each lies between four cells, and blends what their matches have there.
func (r Rendering) Draw() *image.NRGBA {
	a := raster.NewArena()
	defer a.Free()
	out := image.NewNRGBA(r.area)
	p := compositor{
		Rendering: r,
		columns:   spansOf(r.area.Min.X, r.area.Max.X, r.scale.From.X, r.scale.To.X, r.field.Patch.Stride),
		rows:      spansOf(r.area.Min.Y, r.area.Max.Y, r.scale.From.Y, r.scale.To.Y, r.field.Patch.Stride),
	}
	p.blend(a, out, r.textures.Value().paint())
	if r.grain > 0 {
		grain := a.Picture(r.area)
		p.blend(a, grain, r.textures.Value().grain())
		raster.MixEvenly(out, grain, raster.MidGrey(r.area), r.grain)
	}
	if raster.SetAlpha(out, 255); r.resize.From != r.resize.To {
		return r.resize.Apply(out, r.wanted)
	}
	return out
}

// A span is the pixels along one axis that lie between a cell and the next.
type span struct {
	cell, to int
	// from has the first pixel that shows the cell, and the first that shows the next.
	from [2]int
}

// spans has the spans of an area along one axis, and for each pixel the gain of the next cell.
type spans struct {
	all   []span
	gains []byte
}

func spansOf(from, to, canvas, size, stride int) (s spans) {
	for at := from; at < to; at++ {
		cells := (float64(at) + 0.5) * float64(canvas) / float64(size*stride)
		if cell := int(cells); at == from || cell != s.all[len(s.all)-1].cell {
			s.all = append(s.all, span{cell, at, [2]int{at, at}})
		}
		last := &s.all[len(s.all)-1]
		last.to++
		t := exact.Clamped(float64((cells-float64(last.cell)-0.5)*seamSteepness) + 0.5)
		gain := byte(raster.GainOf(t * t * (3 - (t + t))))
		if s.gains = append(s.gains, gain, gain, gain, gain); gain == 0 {
			last.from[1]++
		}
	}
	return s
}

// A compositor lays the matches over one area.
type compositor struct {
	Rendering
	columns, rows spans
	samplers      []sampler
}

// blend draws one layer for each of the four cells around a pixel, and mixes them. Where a layer continues the
// match of the one before, it is copied.
func (p *compositor) blend(a *raster.Arena, out *image.NRGBA, samplers []sampler) {
	p.samplers = samplers
	placements := p.place()
	right, below, both := image.Pt(1, 0), image.Pt(0, 1), image.Pt(1, 1)
	p.layer(out, image.Point{}, image.Point{}, &placements)
	upper, lower := a.Pad(out, p.area), a.Pad(out, p.area)
	p.layer(upper, right, image.Point{}, &placements)
	p.layer(lower, below, image.Point{}, &placements)
	across := &image.NRGBA{Pix: p.columns.gains, Rect: p.area}
	raster.Mix(out, upper, out, across, 0)
	raster.Copy(upper, lower)
	p.layer(upper, both, below, &placements)
	raster.Mix(lower, upper, lower, across, 0)
	for y := p.area.Min.Y; y < p.area.Max.Y; y++ {
		row, gain := raster.Words(upper, y), 0x01010101*uint32(p.rows.gains[4*(y-p.area.Min.Y)])
		row[0] = gain
		for n := 1; n < len(row); n += n {
			copy(row[n:], row[:n])
		}
	}
	raster.Mix(out, lower, out, upper, 0)
}

// layer draws the placements at one corner of each block, where they differ from those at another.
func (p *compositor) layer(dst *image.NRGBA, corner, drawn image.Point, placements *raster.Plane[placement]) {
	columns := p.columns.all
	for y, row := range p.rows.all {
		own, known := placements.Row(y + corner.Y)[corner.X:], placements.Row(y + drawn.Y)[drawn.X:]
		for i := 0; i < len(columns); i++ {
			if corner != drawn && own[i] == known[i] {
				continue
			}
			end := i + 1
			for end < len(columns) && own[end] == own[i] && (corner == drawn || own[end] != known[end]) {
				end++
			}
			if block := image.Rect(columns[i].from[corner.X], row.from[corner.Y], columns[end-1].to, row.to); !block.Empty() {
				p.samplers[own[i].sampler].draw(dst, block, own[i])
			}
			i = end - 1
		}
	}
}

// place returns the placements of the cells at the blocks' corners.
func (p *compositor) place() raster.Plane[placement] {
	f, first, n := &p.field, image.Pt(p.columns.all[0].cell, p.rows.all[0].cell), 0
	all := raster.NewPlane[placement](image.Rect(0, 0, len(p.columns.all)+1, len(p.rows.all)+1))
	for i := range all.Pix {
		cell := first.Add(image.Pt(i%all.Stride, i/all.Stride))
		cell = image.Pt(min(cell.X, f.Rect.Max.X-1), min(cell.Y, f.Rect.Max.Y-1))
		corner := f.At(cell.X, cell.Y)
		match := image.Pt(int(corner.X), int(corner.Y)).Add(f.Patch.Half())
		if !match.In(p.samplers[n].area) {
			n = max(0, slices.IndexFunc(p.samplers, func(s sampler) bool { return match.In(s.area) }))
		}
		all.Pix[i] = placement{n, p.samplers[n].start(match, cell.Mul(f.Patch.Stride))}
	}
	return all
}

// A placement lays a sampler's picture over the whole result. Matches that continue one another have the same.
type placement struct {
	sampler int
	// start is under the result's first pixel.
	start image.Point
}
