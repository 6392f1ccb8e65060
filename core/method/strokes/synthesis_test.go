package strokes

import (
	"image"
	"math"
	"slices"
	"testing"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/testkit/methodtest"
)

// quad is the length of the quadrangles here.
const quad = 8

// synthesised returns a stroke along a line, filled from a swatch that is level all over.
func synthesised(line path, seed uint32, offsets []image.Point, colour func(x, y int) (r, g, b int)) *stroke {
	cells := raster.NewPlane[bool](image.Rect(0, 0, swatchLength/levelCell, swatchHeight/levelCell))
	cells.Pix = slices.Repeat([]bool{true}, len(cells.Pix))
	sample := &swatch{features: methodtest.Draw(swatchLength, swatchHeight, colour), offsets: offsets, levels: cells}
	y := synthesiser{swatches: []*swatch{sample}, rng: random.New(seed), turn: true}
	s := newStroke(line.spaced(quad), vec{}, func(vec) float64 { return quad })
	s.depth = contourDepth
	y.synthesise(s)
	return s
}

// Eq. 5: where the swatch ends, the stroke goes on at the offset whose box matches.
func TestAStrokeJumpsByTheOffsetThatMatches(t *testing.T) {
	const period = 23
	s := synthesised(path{{X: 0, Y: 0}, {X: 40 * quad, Y: 0}}, 1, []image.Point{{-30, 0}, {-period, 1}, {-period, 0}, {-12, -1}}, func(x, y int) (r, g, b int) {
		rng := random.New(1).At(x%period, y)
		return rng.Below(256), rng.Below(256), rng.Below(256)
	})
	jumps := 0
	for i, j := range s.joints[:len(s.joints)-1] {
		if jump := j.from.Minus(j.before); jump != (vec{}) {
			if jumps++; jump.Minus(vec{X: -period}).Length() > 1e-6 {
				t.Errorf("quadrangle %d jumps by %v", i, jump)
			}
		}
	}
	if jumps < 10 {
		t.Errorf("a stroke of 14 periods has %d jumps", jumps)
	}
}

// Fig. 5a: on a ramp, the place that best meets both ends lies halfway between what each asks for.
func TestTheLastQuadrangleOfALoopMatchesBothEnds(t *testing.T) {
	var offsets []image.Point
	for x := -swatchLength; x < swatchLength; x++ {
		offsets = append(offsets, image.Pt(x, 0))
	}
	const far = 2 * quad
	for seed := range uint32(5) {
		s := synthesised(path{{X: 0, Y: 0}, {X: far, Y: 0}, {X: far, Y: far}, {X: 0, Y: far}, {X: 0, Y: 0}}, seed, offsets, func(x, _ int) (r, g, b int) { return 3 * x, 0, 0 })
		last := s.joints[len(s.joints)-2]
		if want := (last.before.X + s.joints[0].from.X - quad) / 2; math.Abs(last.from.X-want) > 1 {
			t.Errorf("seed %d: it starts at %g, want %g", seed, last.from.X, want)
		}
	}
}
