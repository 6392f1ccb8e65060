package synth

import (
	"image"
	"math"
	"testing"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/testkit/methodtest"
)

var patches = []Patch{{4, 1}, {4, 2}, {8, 2}, {8, 4}, {12, 4}, {16, 4}, {16, 8}}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// free returns a free problem of two levels.
func free(t *testing.T, exemplar *image.NRGBA, size image.Point, patch Patch, guides ...Guide) Problem {
	t.Helper()
	source, err := NewSource(t.Context(), scheduler.Goroutines(1), []Exemplar{{Picture: scheduler.Share(exemplar), Guides: guides}}, nil, 2)
	check(t, err)
	p := Problem{Source: source, Goal: Goal{Size: size}, Area: image.Rectangle{Max: size}, Random: random.New(1)}
	for _, n := range []int{1, 0} {
		p.Schedule = append(p.Schedule, Level{Number: n, Patch: patch, Rounds: 5, Randoms: 6, Jitters: 4, Objective: Free{}})
	}
	return p
}

func noise(seed uint32, side int, grey bool) *image.NRGBA {
	return methodtest.Draw(side, side, func(x, y int) (r, g, b int) {
		rng := random.New(seed).At(x, y)
		if r = rng.Below(256); grey {
			return r, r, r
		}
		return r, rng.Below(256), rng.Below(256)
	})
}

func TestEveryPatchVotesAPlainCopyExactly(t *testing.T) {
	source, area, shift := noise(1, 96, false), image.Rect(0, 0, 37, 29), image.Pt(21, 18)
	for _, patch := range patches {
		p := free(t, source, area.Max, patch)
		p.Schedule = []Level{{Patch: patch, Objective: Free{}}}
		p.First = FieldOf(p.Source, Level{Patch: Usual}, area.Max, shift.Add)
		s := solve(t, p)
		if !methodtest.Equal(s.Picture, raster.Moved(raster.Crop(source, area.Add(shift)), image.Point{})) {
			t.Errorf("%v: the picture is no copy of the source", patch)
		}
		if got := s.Field.Match(image.Pt(5, 7)); got != shift.Add(image.Pt(5, 7)) {
			t.Errorf("%v: 5, 7 is taken from %v", patch, got)
		}
	}
}

func TestLayersGiveTheWeightedSumOfTheGuidesDistances(t *testing.T) {
	var (
		guides   []Guide
		from, to []*image.NRGBA
		want     float64
	)
	for i, weight := range []float64{0.5, 10, 1.5, 0.02, 3} {
		grey := i%2 == 0
		from, to = append(from, noise(uint32(i), 8, grey)), append(to, noise(uint32(9+i), 8, grey))
		guides = append(guides, Guide{from[i], weight})
		want += weight * float64(distance(from[i], image.Point{}, to[i], image.Point{}))
	}
	got, layers := 0.0, layersOf([]Exemplar{{Guides: guides}})
	for _, l := range layers {
		got += l.weight * float64(distance(l.pack(from), image.Point{}, l.pack(to), image.Point{}))
	}
	if len(layers) != 3 || math.Abs(got/want-1) > 0.005 {
		t.Errorf("%d layers give %.0f; want 3 and %.0f", len(layers), got, want)
	}
}

func TestGuidedMatchesComeNearToThoseOfBruteForce(t *testing.T) {
	from, to := methodtest.Painting(96, 96), raster.Blur(methodtest.Painting(40, 40), 0.7)
	p := free(t, methodtest.Draw(96, 96, func(int, int) (r, g, b int) { return 9, 9, 9 }), to.Rect.Max, Usual, Guide{from, 2})
	check(t, p.Goal.Guide(t.Context(), scheduler.Goroutines(1), p.Source, to))
	wantNearBruteForce(t, solve(t, p).Field, from, to)
}

func TestTheValidAreaIsWhereEveryPixelOfAPatchIsOpaque(t *testing.T) {
	p, rng := noise(1, 60, false), random.New(1)
	for range 12 {
		p.Pix[4*rng.Below(60*60)+3] = 254
	}
	r := newValidArea(p)
	for side := 4; side <= largestSide; side += 4 {
		for i := range (60 - side) * (60 - side) {
			x, y := i%(60-side), i/(60-side)
			if want := raster.Opaque(raster.Crop(p, image.Rect(x, y, x+side, y+side))); r.fits(Position{uint16(x), uint16(y)}, side) != want {
				t.Fatalf("a side of %d at %d, %d: want %v", side, x, y, want)
			}
		}
	}
}

func TestAConstraintFreesPullsOrFixes(t *testing.T) {
	source := methodtest.Draw(64, 64, func(int, int) (r, g, b int) { return 200, 100, 0 })
	constraint := methodtest.Draw(256, 9, func(int, int) (r, g, b int) { return 0, 255, 90 })
	for i := range 256 * 9 {
		constraint.Pix[4*i+3] = byte(i)
	}
	p := free(t, source, constraint.Rect.Max, Usual)
	check(t, p.Goal.Constrain(t.Context(), scheduler.Goroutines(1), constraint, 2))
	for i, got := range raster.Row(solve(t, p).Picture, 4) {
		weight, slack := float64(i/4)/255, 2.5
		if weight == 0 || weight == 1 {
			slack = 0
		}
		want := float64([]int{200, 100, 0, 255}[i%4]) + weight*float64([]int{-200, 155, 90, 0}[i%4])
		if math.Abs(float64(got)-want) > slack {
			t.Fatalf("at a weight of %d, channel %d is %d; want %.1f", i/4, i%4, got, want)
		}
	}
}

// A pattern that repeats has only one right filling.
func TestAHoleInARegularPatternIsFilledExactly(t *testing.T) {
	cell := noise(1, 16, false)
	whole := methodtest.Draw(128, 128, func(x, y int) (r, g, b int) {
		c := cell.NRGBAAt(x/2%7, y/2%5)
		return int(c.R), int(c.G), int(c.B)
	})
	holed := raster.Pad(whole, whole.Rect)
	raster.Copy(holed, image.NewNRGBA(image.Rect(45, 51, 90, 85)))
	for _, patch := range patches {
		p := free(t, holed, holed.Rect.Max, patch)
		check(t, p.Goal.Constrain(t.Context(), scheduler.Goroutines(1), holed, 2))
		if got := solve(t, p).Picture; !methodtest.Equal(got, whole) {
			t.Errorf("%v: the filling is %.2f levels off", patch, methodtest.Difference(got, whole))
		}
	}
}

func TestAWrappedCanvasHasNoEdge(t *testing.T) {
	source := raster.Blur(noise(1, 96, false), 2)
	for i, patch := range patches {
		size := image.Pt(160+i, 131-i) // Most are no multiple of the stride.
		p := free(t, source, size, patch)
		p.Wrap, p.Schedule[0].Objective = true, Free{Evenness: 0.1}
		tiled := solve(t, p).Picture
		step := func(line image.Rectangle, to image.Point) float64 {
			return methodtest.Difference(raster.Moved(raster.Crop(tiled, line), to), tiled)
		}
		across, down := step(image.Rect(0, 0, 1, size.Y), image.Pt(size.X-1, 0)), step(image.Rect(0, 0, size.X, 1), image.Pt(0, size.Y-1))
		if usual := step(tiled.Rect, image.Pt(1, 0)); max(across, down) > 1.4*usual {
			t.Errorf("%v: the steps over the edges are %.2f and %.2f, and others %.2f", patch, across, down, usual)
		}
	}
}

func TestEvennessKeepsThePlainPartFromTakingOver(t *testing.T) {
	source := noise(1, 96, true)
	raster.Copy(source, methodtest.Draw(96, 40, func(int, int) (r, g, b int) { return 128, 128, 128 }))
	plainShare := func(evenness float64) (share float64) {
		p := free(t, source, image.Pt(200, 200), Usual)
		p.Schedule[0].Objective, p.Schedule[1].Objective = Free{Evenness: evenness}, Free{Evenness: evenness}
		field := solve(t, p).Field
		for _, match := range field.Pix {
			if match.Y < 36 {
				share += 1 / float64(len(field.Pix))
			}
		}
		return share
	}
	if without, with := plainShare(0), plainShare(30); without < 0.9 || math.Abs(with-0.4) > 0.15 {
		t.Errorf("two fifths of the source fill %.2f of the canvas, and %.2f with evenness", without, with)
	}
}

func TestOneGoodMatchSpreadsEveryWay(t *testing.T) {
	from, size, shift := noise(1, 96, false), image.Pt(40, 40), image.Pt(30, 22)
	p := free(t, methodtest.Draw(96, 96, func(int, int) (r, g, b int) { return 9, 9, 9 }), size, Usual, Guide{from, 2})
	check(t, p.Goal.Guide(t.Context(), scheduler.Goroutines(1), p.Source, raster.Moved(raster.Crop(from, image.Rectangle{Max: size}.Add(shift)), image.Point{})))
	p.Schedule = []Level{{Patch: Usual, Rounds: 12, Objective: Free{}}}
	p.First = FieldOf(p.Source, p.Schedule[0], size, func(at image.Point) image.Point {
		if at.In(image.Rect(18, 18, 23, 23)) {
			return at.Add(shift)
		}
		return image.Pt(10, 10)
	})
	f := solve(t, p).Field
	for _, at := range []image.Point{{8, 20}, {32, 20}, {20, 8}, {20, 32}} {
		if got := f.Match(at); got != at.Add(shift) {
			t.Errorf("%v is matched to %v", at, got)
		}
	}
}
