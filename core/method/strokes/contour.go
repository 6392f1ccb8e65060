package strokes

import (
	"image"
	"slices"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/pixel/stencil"
	"impasto/core/internal/run/scheduler"
)

const (
	// clickReach is how near a click must be to choose one contour, in pixels.
	clickReach = 8
	// mostJoints bounds the work for one stroke, however long.
	mostJoints = 4000
	// inking is how far, in 256ths, a contour's colour goes from between its sides to the darker
	// one's. Beyond 256 it is darker than both.
	inking = 300
)

// A trace is a stroke whose line is given.
type trace struct {
	line        path
	half, share float64
	pick, depth int
}

type traceTask struct {
	filler
	photo  scheduler.Shared[*image.NRGBA]
	traces []trace
}

var traceOp = scheduler.Define("strokes.trace", func(t traceTask) bundle {
	strokes, y := make([]*stroke, len(t.traces)), t.synthesiser()
	for i, trace := range t.traces {
		s := t.follow(trace)
		y.synthesise(s)
		t.recolour([]*stroke{s}, trace.share)
		s.finish()
		strokes[i] = s
	}
	return bundleOf(strokes)
})

// contours returns the narrow strokes along the regions' borders.
func (p plan) contours() (traces []trace) {
	half := narrow / 2 * p.brush() * p.Settings.Number("outline")
	if half == 0 {
		return nil
	}
	chosen := map[vec]int{} // the border that each click is on
	for _, mark := range p.MarksOf(contourTool) {
		chosen[p.clicked(mark)] = p.borderAt(p.clicked(mark))
	}
	for i, b := range p.borders {
		pick := p.picked(contourTool, func(at vec) bool {
			return chosen[at] == i || chosen[at] < 0 && slices.Contains(b.Regions[:], int32(p.regionAt(at)))
		})
		share := float64(p.photoShare(int(b.Regions[0]))+p.photoShare(int(b.Regions[1]))) / 2
		t := trace{pathOf(b.Path), max(0.5, half), share, pick, contourDepth}
		if pick >= 0 {
			t.depth = pickedDepth
		}
		traces = append(traces, t)
	}
	return traces
}

// borderAt returns the border nearest to a click, or -1 if none is within reach.
func (d *division) borderAt(at vec) int {
	best, least := -1, float64(clickReach)
	for i, b := range d.borders {
		for _, point := range b.Path {
			if distance := vec(point).Minus(at).Length(); distance < least {
				best, least = i, distance
			}
		}
	}
	return best
}

// own returns the strokes that the user drew.
func (p plan) own() (traces []trace) {
	for _, mark := range p.MarksOf(strokeTool) {
		pick, ok := p.picks[mark.Group]
		if !ok {
			pick = -1
		}
		traces = append(traces, trace{pathOf(stencil.Path(mark, p.size)), max(1, mark.Size*float64(raster.ShortSide(p.size))), 0, pick, ownDepth})
	}
	return traces
}

// follow returns a trace's stroke, with its picked swatch or else in the colour of its darker side.
func (t *traceTask) follow(trace trace) *stroke {
	line, half, photo := trace.line, trace.half, t.photo.Value()
	s := newStroke(line.spaced(max(3, 2*quadLength*half, line.length()/mostJoints)), vec{X: 1}, func(vec) float64 { return half })
	s.depth, s.swatch, s.grain = trace.depth, trace.pick, uint8(t.rng.At(line[0].Pixel().X, line[0].Pixel().Y))
	sides := make([]rgb, len(s.joints))
	for i, j := range s.joints {
		at := func(side float64) rgb {
			v := j.at.Plus(side*half, j.along.Normal()).Times(raster.Subpixels)
			return colourOf(raster.Sample(photo, int(v.X), int(v.Y)))
		}
		dark, light := at(-1), at(1)
		if light.luma() < dark.luma() {
			dark, light = light, dark
		}
		sides[i] = light.plus(128+inking/2, dark.minus(light))
	}
	last := len(sides) - 1
	for i := range sides {
		var sum rgb
		for k := i - 2; k <= i+2; k++ {
			if s.closed() {
				sum = sum.plus(256, sides[(k+2*last)%last])
			} else {
				sum = sum.plus(256, sides[max(0, min(last, k))])
			}
		}
		s.joints[i].seen = sum.over(5)
	}
	if trace.pick < 0 {
		s.flatten = 2 * flattening
		t.shade(s, t.nearest(t.mixer.Value().mix(s.joints[last/2].seen)))
	}
	return s
}
