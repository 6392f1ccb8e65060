package strokes

import (
	"image"
	"slices"
	"sync"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

type drawTask struct {
	strokes  bundle
	textures []scheduler.Shared[texture]
	area     image.Rectangle
	scale    vec // pixels for one of the plan
	relief   float64
	turn     bool
}

var drawOp = scheduler.Define("strokes.draw", draw)

// draw returns a tile. A pixel that no stroke touches is transparent.
func draw(t drawTask) *image.NRGBA {
	out := image.NewNRGBA(t.area)
	t.drawOn(out)
	return out
}

var canvases = sync.Pool{New: func() any { return new(kernel.Canvas) }}

// drawOn works from the top stroke down. Where the strokes are too thin to cover the canvas they count
// as if they did.
func (t *drawTask) drawOn(out *image.NRGBA) {
	canvas := canvases.Get().(*kernel.Canvas)
	defer canvases.Put(canvas)
	canvas.Reset(t.area.Size())
	first := geometry.CentreOf(t.area.Min)
	p := pen{drawTask: t, canvas: canvas, first: geometry.V(first.X/t.scale.X, first.Y/t.scale.Y)}
	p.q.Bristles, p.q.Ragged, p.q.Fixed = &bristles, raggedness, !t.turn
	for _, s := range slices.Backward(t.strokes.strokes()) {
		p.draw(s)
	}
	canvas.Resolve(raster.RowsFrom(out, t.area.Min))
}

// one is a pixel of the plan in the fixed point of drawing.
const one = 1 << 16

// bristles is a smooth noise across a brush, from -128 to 127, with 16 steps to a bristle.
var bristles = func() (noise [kernel.BristleSteps + 3]int8) {
	for i := range kernel.BristleSteps {
		a, b := int(int8(random.New(0).At(i/16, 0))), int(int8(random.New(0).At((i/16+1)%256, 0)))
		noise[i] = int8(a + (b-a)*(i%16)/16)
	}
	return noise
}()

// light is the direction that it comes from.
var light = geometry.V(-0.6, -0.8)

const (
	// raggedness is how deep, in 256ths of a half width, bristles and brushwork eat into an edge.
	raggedness = 70
	// leastBristles is how many bristles half a thin brush has, where the result can show them.
	leastBristles = 5
	// ridge is the light on a stroke's edge at full relief, and streak that on its bristles' marks,
	// in units of the swatch's contrast.
	ridge  = 4
	streak = 1.6
)

// A pen draws strokes on a task's tile.
type pen struct {
	*drawTask
	canvas *kernel.Canvas
	// first is the centre of the tile's first pixel, on the plan.
	first vec
	q     kernel.Quadrangle
}

// ramp returns the distance of the tile's pixels from a place along an axis.
func (p *pen) ramp(from, axis vec) kernel.Ramp {
	return kernel.Ramp{Origin: int(one * p.first.Minus(from).Dot(axis)), Right: int(one * axis.X / p.scale.X), Down: int(one * axis.Y / p.scale.Y)}
}

// draw adds a stroke beneath the paint so far, one quadrangle after another.
func (p *pen) draw(s *stroke) {
	q, paint := &p.q, p.textures[s.swatch].Value()
	strength := p.relief * exact.Lesser(8, 1+paint.contrast)
	q.Texture, q.TextureSize = raster.Rows(paint.pixels), paint.pixels.Rect.Size()
	q.Zoom = image.Pt(int(s.zoom*paint.scale.X*raster.Subpixels), int(s.zoom*paint.scale.Y*raster.Subpixels))
	q.Mean, q.Flatten = [3]int32{paint.colour.r, paint.colour.g, paint.colour.b}, s.flatten
	q.Grain, q.Streaks = int(s.grain)<<4, 2*int(streak*strength)
	q.Hairs = int(16 * exact.Greater(1, exact.Lesser(p.scale.X/1.5, leastBristles/s.joints[len(s.joints)/2].half)))
	for i := range len(s.joints) - 1 {
		low, high := s.quadrangle(i)
		left, top := max(0, int(low.X*p.scale.X)-p.area.Min.X), max(0, int(low.Y*p.scale.Y)-p.area.Min.Y)
		right, bottom := min(int(high.X*p.scale.X)+1, p.area.Max.X)-p.area.Min.X, min(int(high.Y*p.scale.Y)+1, p.area.Max.Y)-p.area.Min.Y
		if left < right && top < bottom {
			p.shape(s, i, &paint)
			q.Ridge = int(ridge * strength * s.joints[i].along.Normal().Dot(light))
			p.canvas.Beneath(q, image.Rectangle{image.Pt(left, top), image.Pt(right, bottom)})
		}
	}
}

// shape sets what changes from one quadrangle of a stroke to the next.
func (p *pen) shape(s *stroke, i int, paint *texture) {
	q, a, b := &p.q, &s.joints[i], &s.joints[i+1]
	q.Past, q.Side = p.ramp(a.at, a.along), p.ramp(a.at, a.along.Normal())
	q.Span, q.Bend = q.Past.Minus(p.ramp(b.at, b.along)), p.ramp(b.at, b.along.Normal()).Minus(q.Side)
	if q.Fixed {
		q.U, q.V = p.ramp(a.at, paint.axis), p.ramp(a.at, paint.axis.Normal())
	}
	q.Half[0], q.Half[1], q.Length = int(one*a.half), int(one*b.half), int(one*b.at.Minus(a.at).Length())
	q.Cap[0], q.Cap[1], q.Blend = 0, 0, overlap*one
	switch first, last := i == 0, i == len(s.joints)-2; {
	case (first || last) && s.closed(): // The two ends seldom meet as well as other quadrangles do.
		q.Blend = max(q.Blend, q.Length)
	case first:
		q.Cap[0] = 256
	case last:
		q.Cap[1] = 256
	}
	if a.from == a.before {
		q.Blend = 0
	}
	q.From, q.Before = paint.place(a.from), paint.place(a.before)
	q.Tint[0][0], q.Tint[0][1], q.Tint[0][2] = a.mixed.r, a.mixed.g, a.mixed.b
	q.Tint[1][0], q.Tint[1][1], q.Tint[1][2] = b.mixed.r, b.mixed.g, b.mixed.b
	q.Sharpness = int(exact.Lesser(a.half*p.scale.X, 9) * 128)
}
