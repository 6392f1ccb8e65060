package brushed

import (
	"image"
	"slices"

	"impasto/core/internal/brush"
	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/video/opticalflow"
)

// A stroke lasts while the photo under it stays within aimSlack levels of its aim, and while the motion bends or stretches
// it by less than strainSlack of its width.
const aimSlack, strainSlack = 16, 0.6

// An inheritance is what a frame gets from the last one. Its methods take nil for the start of a shot.
type inheritance struct {
	layers [][]brush.Stroke
	// paint is clear where fresh paint is wanted, and frame places the canvas on it.
	paint  *image.NRGBA
	frame  brush.Frame
	canvas image.Point
}

// aimOf returns the photo's mean colour along a stroke.
func (c *composition) aimOf(s *brush.Stroke) (sum brush.Colour) {
	for _, p := range s.Path[1 : brush.Joints-1] {
		sum = sum.Plus(brush.ColourOf(raster.NearestWord(c.Photo, p.Pixel())))
	}
	return sum.Over(brush.Joints - 2)
}

// aimed notes what some strokes stand for.
func (c *composition) aimed(strokes []brush.Stroke) []brush.Stroke {
	for i := range strokes {
		strokes[i].Aim = c.aimOf(&strokes[i])
	}
	return strokes
}

// inherit moves the last frame's strokes, and keeps those that still fit and that no later one hides.
func (c *composition) inherit(layers [][]brush.Stroke, carried job.Carried) *inheritance {
	h := &inheritance{paint: carried.Paint, frame: brush.FrameOf(c.Size, carried.Paint.Rect.Size()), canvas: c.Size}
	bounds := c.Bounds().Inset(-groundStep)
	for _, layer := range layers {
		var kept []brush.Stroke
		taken := newFootprint(c.Size)
		for _, s := range slices.Backward(layer) {
			whole := h.move(&s, carried.Back)
			fits := whole && c.aimOf(&s).Apart(s.Aim) < aimSlack*aimSlack
			if s.Path.Middle().Within(&bounds) && (fits || !h.wanted(s.Path.Middle())) && !taken.hides(&s) {
				kept = append(kept, s)
				taken.add(&s, 0.15)
			}
		}
		slices.Reverse(kept)
		h.layers = append(h.layers, kept)
	}
	return h
}

// move shifts and turns a stroke with the motion, and reports whether that is about all that the motion does to it.
func (h *inheritance) move(s *brush.Stroke, back *opticalflow.Flow) bool {
	forward := func(p vec) vec {
		from := h.frame.To(p)
		to := from
		for range 3 {
			v := back.Sample(int(to.X*opticalflow.Pixel), int(to.Y*opticalflow.Pixel))
			to = from.Plus(-1.0/opticalflow.Pixel, geometry.V(float64(v.X), float64(v.Y)))
		}
		return h.frame.From(to)
	}
	middle, chord := s.Path.Middle(), s.Path[brush.Joints-1].Minus(s.Path[0])
	first, centre, last := forward(s.Path[0]), forward(middle), forward(s.Path[brush.Joints-1])
	before, after := chord.Unit(), last.Minus(first).Unit()
	for i, p := range s.Path {
		in := p.Minus(middle).In(before)
		s.Path[i] = centre.Plus(in.X, after).Plus(in.Y, after.Normal())
	}
	return exact.Greater(s.Path[0].Minus(first).Length(), s.Path[brush.Joints-1].Minus(last).Length()) < 1+float64(strainSlack*s.Width)
}

// wanted reports whether fresh paint is wanted at a place or beside it.
func (h *inheritance) wanted(at vec) bool {
	for _, d := range [...]vec{{}, {X: groundStep}, {X: -groundStep}, {Y: groundStep}, {Y: -groundStep}} {
		if raster.NearestWord(h.paint, h.frame.To(at.Plus(1, d)).Pixel()) < raster.Solid {
			return true
		}
	}
	return false
}

func (h *inheritance) layer(n int) []brush.Stroke {
	if h == nil {
		return nil
	}
	return h.layers[n]
}

func (h *inheritance) footprint(n int) footprint {
	taken := newFootprint(h.canvas)
	for i := range h.layers[n] {
		taken.add(&h.layers[n][i], 0.4)
	}
	return taken
}

// join returns the n-th layer with those of some strokes that fill its gaps, where fresh paint is wanted.
func (h *inheritance) join(n int, fresh []brush.Stroke) []brush.Stroke {
	if h == nil {
		return fresh
	}
	taken := h.footprint(n)
	return slices.Concat(slices.DeleteFunc(fresh, func(s brush.Stroke) bool { return taken.has(s.Path.Middle()) || !h.wanted(s.Path.Middle()) }), h.layers[n])
}

// restrict lets strokes start only where fresh paint is wanted, and cover only what the n-th layer doesn't.
func (h *inheritance) restrict(s *brush.Sheet, n int) {
	if h == nil {
		return
	}
	taken := h.footprint(n)
	eachCell(s, func(cell *brush.Cell, _ int, at vec) {
		if cell.Cover = cell.Cover && !taken.has(at); !h.wanted(at) {
			cell.Broad, cell.Fine, cell.Cover = brush.Never, brush.Never, false
		}
	})
}

// A footprint has the pixels of the canvas, and of a margin, that lie under the middles of some strokes.
type footprint struct{ raster.Plane[bool] }

func newFootprint(canvas image.Point) footprint {
	return footprint{raster.NewPlane[bool](image.Rectangle{Max: canvas}.Inset(-2 * groundStep))}
}

func (f footprint) index(x, y int) int { return (y-f.Rect.Min.Y)*f.Stride + x - f.Rect.Min.X }

// add takes what lies within a share of a stroke's width of its spine.
func (f footprint) add(s *brush.Stroke, share float64) {
	reach := float64(share * s.Width)
	steps := 1 + int(s.Path.Length()/(1+reach))
	for i := range steps + 1 {
		at := s.Path.At(exact.Between(0.2, 0.8, float64(i)/float64(steps)))
		area := image.Rectangle{at.Plus(-reach, vec{X: 1, Y: 1}).Pixel(), at.Plus(reach+1, vec{X: 1, Y: 1}).Pixel()}.Intersect(f.Rect)
		for y := area.Min.Y; y < area.Max.Y; y++ {
			for x := area.Min.X; x < area.Max.X; x++ {
				f.Pix[f.index(x, y)] = true
			}
		}
	}
}

func (f footprint) has(at vec) bool {
	p := at.Pixel()
	return p.In(f.Rect) && f.Pix[f.index(p.X, p.Y)]
}

func (f footprint) hides(s *brush.Stroke) bool {
	return !slices.ContainsFunc(s.Path[1:brush.Joints-1], func(p vec) bool { return !f.has(p) })
}
