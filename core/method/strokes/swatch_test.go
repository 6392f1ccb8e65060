package strokes

import (
	"image"
	"math"
	"slices"
	"testing"

	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/testkit/methodtest"
)

func TestLBPByItsDefinition(t *testing.T) {
	for name, c := range map[string]struct {
		lumas []uint8
		want  uint8
	}{
		"flat":   {[]uint8{5, 5, 5, 5, 5, 5, 5, 5, 5}, 8},
		"peak":   {[]uint8{1, 1, 1, 1, 5, 1, 1, 1, 1}, 0},
		"edge":   {[]uint8{9, 9, 9, 1, 5, 1, 1, 1, 1}, 3},
		"turned": {[]uint8{1, 9, 9, 1, 5, 9, 1, 1, 1}, 3},
		"line":   {[]uint8{1, 1, 1, 9, 5, 9, 1, 1, 1}, 9},
	} {
		if got := lbp(&raster.Plane[uint8]{Pix: c.lumas, Stride: 3, Rect: image.Rect(0, 0, 3, 3)}, 1, 1); got != c.want {
			t.Errorf("%s has the code %d, want %d", name, got, c.want)
		}
	}
}

func TestAPeriodicSamplesTopOffsetIsItsPeriod(t *testing.T) {
	for _, period := range []int{11, 23} {
		offsets := dominantOffsets(withLBP(methodtest.Draw(swatchLength, swatchHeight, func(x, y int) (r, g, b int) {
			rng := random.New(1).At(x%period, y)
			return rng.Below(256), rng.Below(256), rng.Below(256)
		})))
		if top := offsets[0]; top.Y != 0 || max(top.X, -top.X) != period || len(offsets) > keptOffsets {
			t.Errorf("for the period %d the offsets are %v", period, offsets)
		}
	}
}

func TestAQuadrangleMatchesTheStrokeBeside(t *testing.T) {
	p := planFor(t, ball(), nil, pickGrey)
	y, pick := p.filler.synthesiser(), p.picks[1]
	var strokes [2]*stroke
	for i := range strokes {
		row := 100 + 12*float64(i)
		strokes[i] = newStroke(path{{X: 100, Y: row}, {X: 200, Y: row}}.spaced(besideCell), vec{}, func(vec) float64 { return 8 })
		strokes[i].swatch = pick
		y.synthesise(strokes[i])
	}
	const period = 2 * math.Pi * 500 / side // of the stripes, in the plan's pixels
	for i, j := range strokes[1].joints[:10] {
		if off := math.Remainder(j.from.Y-strokes[0].joints[i].from.Y-12, period); math.Abs(off) > 1.5 {
			t.Errorf("the stripes of quadrangle %d are %.1f pixels off those beside it", i, off)
		}
	}
}

func TestALassoKeepsWithinItself(t *testing.T) {
	c := inscribe(path{{X: 0, Y: 0}, {X: 120, Y: 0}, {X: 120, Y: 20}, {X: 30, Y: 20}, {X: 30, Y: 50}, {X: 0, Y: 50}}, vec{X: 1})
	if c.spine[0] != (geometry.V(1, 10)) || c.spine[1] != (geometry.V(119, 10)) || c.height != 18 {
		t.Errorf("the cutting in an L is %v", c)
	}
}

func TestLαβByItsDefinition(t *testing.T) {
	// For a grey, L, M and S are all about its level.
	if got := toLαβ(rgb{84, 84, 84}); math.Abs(got[0]-math.Sqrt(3)*math.Log(84+veil)) > 0.005 || math.Hypot(got[1], got[2]) > 0.005 {
		t.Errorf("a grey is %v", got)
	}
	for _, c := range []rgb{{0, 0, 0}, {255, 0, 0}, {20, 200, 90}, {255, 255, 255}} {
		if back := toLαβ(c).rgb(); back != c {
			t.Errorf("%v comes back as %v", c, back)
		}
	}
}

func TestReinhardMovesMeansAndDeviations(t *testing.T) {
	var from, to statistics
	from.add(lαβ{1, 0, 4}, 1) // means 2, 1, 5; deviations 1, 1, 1
	from.add(lαβ{3, 2, 6}, 1)
	to.add(lαβ{8, -1, 7}, 3) // means 10, -0.5, 7; deviations 2, 0.5, 0
	to.add(lαβ{12, 0, 7}, 3)
	if got := reinhard(from, to)(lαβ{4, 0, 9}); got != (lαβ{14, -1, 7}) {
		t.Errorf("got %v", got)
	}
}

func TestFeaturesHaveTheLBPCodeBesideTheColour(t *testing.T) {
	edge := withLBP(methodtest.Draw(3, 3, func(_, y int) (r, g, b int) { return 200 - 50*y, 0, 0 }))
	if got := edge.NRGBAAt(1, 1); got.R != 150 || got.A != 5*lbpWeight {
		t.Errorf("the features on an edge are %v", got)
	}
}

// On a ramp each patch is most like those next to it, which Eq. 3 rules out.
func TestOffsetsAreLongerThanTau(t *testing.T) {
	offsets := dominantOffsets(withLBP(methodtest.Draw(swatchLength, swatchHeight, func(x, y int) (r, g, b int) { return 3 * x, 5 * y, 0 })))
	if len(offsets) == 0 || slices.ContainsFunc(offsets, func(o image.Point) bool { return norm2(o) <= leastOffset*leastOffset }) {
		t.Errorf("the offsets are %v", offsets)
	}
}

// Eq. 4's histogram is smoothed, so five votes close together outweigh two for one offset.
func TestPeaksCountNearbyVotes(t *testing.T) {
	got := peaks([]image.Point{{30, 0}, {30, 0}, {9, 0}, {11, 0}, {10, 1}, {10, -1}, {10, 0}, {-20, 5}})
	if len(got) != 7 || got[0] != image.Pt(10, 0) || got[6] != image.Pt(-20, 5) {
		t.Errorf("the peaks are %v", got)
	}
}
