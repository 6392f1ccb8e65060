package patchwork

import (
	"image"
	"math"
	"testing"

	"impasto/core/internal/methodtest"
	"impasto/core/internal/random"
	"impasto/core/internal/raster"
)

// ramp returns a judge of the 24×24 square at (12, -4) of a picture. The painting's L*a*b* is
// (x, 2y, 0). The neighbour on the left has the piece at (6, 16), and the one on the right that at (76, 36).
func ramp(w weights, pattern *image.NRGBA) *judge {
	lab := methodtest.Draw(128, 100, func(x, y int) (l, a, b int) { return x, 2 * y, 0 })
	q := quilt{newLayout(16, 1), raster.NewPlane[cell](image.Rect(0, 0, 3, 1))}
	q.cells.Pix = []cell{{dx: 10, dy: 20, state: placed}, {want: shade{40 * lightnessUnits, 60 * chromaUnits}}, {dx: 48, dy: 40, state: placed}}
	j := &judge{stock: &stock{lab: lab, colours: integrate(lab)}, weights: w, pattern: pattern, wear: newWear(lab.Rect.Max)}
	j.wear.add(box(image.Pt(32, 32), 16), 1)
	j.wear.add(image.Rect(40, 32, 56, 48), 1)
	s := square{x: 1}
	j.consider(&q, s, q.neighbours(nil, s))
	return j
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
		{"wear", weights{variety: 1}, nil, 1.5 * 24},
	} {
		if got := ramp(test.weights, test.pattern).price([]image.Point{{30, 20}})[0]; math.Abs(got-test.want) > 1e-9 {
			t.Errorf("%s = %g, want %g", test.name, got, test.want)
		}
	}
}

func TestIndexDrawsPiecesOfTheWantedColour(t *testing.T) {
	j := ramp(weights{}, nil)
	x, rng := newIndex(j.colours, j.lab.Rect, 8), random.New(1)
	want := image.Pt(70, 30)
	for _, p := range x.draw(nil, j.colours.mean(want, 8), &rng) {
		if !p.In(box(want, 0).Inset(-20)) {
			t.Errorf("drew the piece at %v for the colour at %v", p, want)
		}
	}
}
