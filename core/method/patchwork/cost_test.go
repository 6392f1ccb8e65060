package patchwork

import (
	"image"
	"math"
	"slices"
	"testing"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/testkit/methodtest"
)

// ramp returns an evaluator of the 24×24 square at (12, -4) of a picture. The painting's L*a*b* is
// (x, 2y, 0). The neighbour on the left has the piece at (6, 16), and the one on the right that at (76, 36).
func ramp(w weights, pattern *image.NRGBA) *evaluator {
	lab := methodtest.Draw(128, 100, func(x, y int) (l, a, b int) { return x, 2 * y, 0 })
	q := quilt{newLayout(16, 1), raster.NewPlane[cell](image.Rect(0, 0, 3, 1))}
	q.cells.Pix = []cell{{dx: 10, dy: 20, state: placed}, {want: [3]int16{40 * lightnessUnits, 60 * chromaUnits}}, {dx: 48, dy: 40, state: placed}}
	e := newEvaluator(source{lab, lab.Rect}, w, pattern, newUsage(lab.Rect.Max))
	e.usage.add(32, 32, 16, 1)
	e.usage.add(40, 32, 16, 1)
	e.consider(&q, square{x: 1})
	return e
}

func TestCostsByHand(t *testing.T) {
	const l, c = lightnessUnits * lightnessUnits, chromaUnits * chromaUnits
	// The piece at (30, 20) has the mean (41.5, 63, 0) and the centre (42, 32).
	brighter := raster.Moved(methodtest.Draw(28, 24, func(x, y int) (l, a, b int) { return x + 33, 2*y + 40, 0 }), image.Pt(12, -4))
	for _, test := range []struct {
		name    string
		weights weights
		pattern *image.NRGBA
		want    float64
	}{
		{"Eq. 1", weights{likeness: 1}, nil, 1.5*1.5*l + 3*3*c},
		// The neighbours' pieces would go on at (22, 16) and at (60, 36), over strips of one size.
		{"Eq. 3", weights{overlap: 1}, nil, ((8*8 + 8*8) + (30*30 + 32*32)) / 2},
		// Their centres are (18, 28) and (88, 48).
		{"Eq. 5", weights{locality: 1}, nil, 24*24 + 4*4},
		{"Eq. 6", weights{likeness: 2, overlap: 3, locality: 0.5}, nil, 2*117 + 3*1026 + 0.5*592},
		{"brightness pattern", weights{likeness: 1}, brighter, 3 * 3 * l},
		// Each quarter's centre is 6 pixels from the piece's, both ways.
		{"unevenness", weights{evenness: 1}, nil, 6*6*l + 12*12*c},
		{"reuse", weights{variety: 1}, nil, 1.5 * 24},
	} {
		if _, got := ramp(test.weights, test.pattern).cheapest([]piece{kernel.SiteAt(30, 20)}, 0, math.MaxFloat64); math.Abs(got-test.want) > 1e-9 {
			t.Errorf("%s = %g, want %g", test.name, got, test.want)
		}
	}
}

// The bounds that skip work must never skip the cheapest piece.
func TestCheapestEqualsTryingEachAlone(t *testing.T) {
	e, rng := ramp(weights{1, 11, 0.5, 0.6, 3}, nil), random.New(1)
	for range 200 {
		pieces, costs := make([]piece, fromIndex, mostPieces), make([]float64, fromIndex)
		for i := range pieces {
			pieces[i] = kernel.SiteAt(rng.Below(100), rng.Below(70))
			_, costs[i] = e.cheapest(pieces[i:i+1], 0, math.MaxFloat64)
		}
		least := slices.Min(costs)
		want := pieces[slices.Index(costs, least)]
		hopeful := e.hopeful(pieces, meansOf(e.lab, image.Point{}, pieces, e.side), least)
		if got, cost := e.cheapest(hopeful, 0, math.Nextafter(least, math.Inf(1))); got != want || cost != least {
			t.Fatalf("got piece %x at %g, want %x at %g", got, cost, want, least)
		}
	}
}

func TestIndexDrawsPiecesOfTheWantedColour(t *testing.T) {
	s, rng, want := ramp(weights{}, nil).source, random.New(1), image.Pt(70, 30)
	pieces, means := make([]piece, fromIndex), make([]meanColour, fromIndex)
	newIndex(s, 8).draw(pieces, means, meansOf(s.lab, want, []piece{0}, 8)[0], &rng)
	for _, p := range pieces {
		if at := image.Pt(p.XY()); !at.In(box(want, 0).Inset(-20)) {
			t.Errorf("drew the piece at %v for the colour at %v", at, want)
		}
	}
	if !slices.Equal(means, meansOf(s.lab, image.Point{}, pieces, 8)) {
		t.Errorf("the pieces' colours are not %v", means)
	}
}

func TestChoosingAgainLowersTheCost(t *testing.T) {
	w := filled(t)
	total := func() (sum float64) {
		e := newEvaluator(w.painting.source.Value(), weightsFor(w.job.Settings, &w.painting.tones, w.painting.size), nil, w.usage)
		for _, s := range w.squares(w.cells.Rect) {
			e.consider(w.quilt, s)
			at := e.corner.Add(w.cell(s).shift())
			_, cost := e.cheapest([]piece{kernel.SiteAt(at.X, at.Y)}, 0, math.MaxFloat64)
			sum += cost
		}
		return sum
	}
	before := total()
	if err := w.fill(t.Context(), everyLevel); err != nil || total() > 0.95*before {
		t.Errorf("the cost goes from %.0f to %.0f; the error is %v", before, total(), err)
	}
	if _, origins := traced(t, scene(nil)); !slices.Equal(origins, w.origins(w.plan, w.painting.size).Origins) {
		t.Error("the result does not have the pieces of the second choice")
	}
}
