package insert

import (
	"image"
	"math"
	"slices"
	"testing"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/progress"
)

func TestEnergyFallsUntilTheTolerance(t *testing.T) {
	var energies []float64
	c := inserting(methodtest.Photo(120, 90), methodtest.Painting(side, side), nil, mark(placeTool, 0.8, 0.5, 0.5))
	c.Watcher.Sample = func(s progress.Sample) { energies = append(energies, s.Energy) }
	c.Paint(t)
	for i := 1; i < len(energies); i++ {
		fall, last := (energies[i-1]-energies[i])/energies[i], i == len(energies)-1
		if fall < 0 || (fall <= 0.001) != last {
			t.Errorf("iteration %d of %v lowers the energy by %.4f", i, energies, fall)
		}
	}
	if len(energies) < 3 || energies[len(energies)-1] > 0.8*energies[0] {
		t.Errorf("the energies are %v", energies)
	}
}

func featuresOf(p *image.NRGBA) features {
	field := directions(p)
	return describe(colour.YIQPicture(p), &field)
}

// Without coherence each node is on its own, so trying every pixel gives the least energy.
func TestFloodingNearsBruteForce(t *testing.T) {
	painting, object := featuresOf(methodtest.Painting(48, 48)), featuresOf(methodtest.Photo(40, 40))
	grid := image.Rect(0, 0, 20, 20)
	targets, covered, weights := raster.NewPlane[target](grid), raster.NewPlane[bool](grid), raster.NewPlane[uint8](painting.textures.Rect)
	for i := range targets.Pix {
		x, y := i%20*stride, i/20*stride
		targets.Pix[i], covered.Pix[i] = target{object.looks.At(x, y), object.textures.At(x/cell, y/cell)}, true
	}
	weights.Pix = slices.Repeat([]uint8{plainWeight}, len(weights.Pix))
	s := solver{pool: scheduler.Goroutines(1), problem: problem{scheduler.Share(painting), scheduler.Share(targets), scheduler.Share(weights), 256, 256, 0, plainChroma}}
	s.scatter(covered)
	start := s.energy()
	if err := s.solve(t.Context(), covered); err != nil {
		t.Fatal(err)
	}
	d, least := s.metric(), 0
	for i := range targets.Pix {
		best := int32(barred)
		for q := range 48 * 48 {
			best = min(best, d.distance(i%20, i/20, d.aligned(image.Pt(i%20, i/20), image.Pt(q%48, q/48))))
		}
		least += int(best)
	}
	t.Logf("random %d, flooding %d, brute force %d", start, s.energy(), least)
	if 100*(s.energy()-least) > 15*(start-least) {
		t.Error("flooding goes less than 85% of the way from a random start to brute force")
	}
}

func TestDiscMeansAreTheDefinition(t *testing.T) {
	p := methodtest.Painting(20, 20)
	sum, count := 0.0, 0.0
	for i := range 400 {
		if math.Hypot(float64(i%20-9), float64(i/20-8)) < discRadius+0.5 {
			sum, count = sum+float64(p.Pix[4*i]), count+1
		}
	}
	if means := discMeans(p); math.Abs(float64(means.At(9, 8).y)-sum/count) > 1 {
		t.Errorf("the mean is %d, want %.1f", means.At(9, 8).y, sum/count)
	}
}

func TestGaborTellsOrientationsAndScalesApart(t *testing.T) {
	wave := func(degrees, period float64) texture {
		sin, cos := math.Sincos(degrees * math.Pi / 180)
		all := textures(methodtest.Draw(48, 48, func(x, y int) (int, int, int) {
			return 128 + int(40*math.Sin((float64(x)*cos+float64(y)*sin)*2*math.Pi/period)), 0, 0
		}))
		return all.At(6, 6)
	}
	for o := range orientations {
		fine, coarse := wave(45*float64(o), 4), wave(45*float64(o), 8)
		own, across := uint8(fine.fine>>(16*o)), uint8(fine.fine>>(16*(o^2)))
		if own < 4*across || own < 2*uint8(fine.coarse>>(16*o)) || uint8(coarse.coarse>>(16*o)) <= uint8(coarse.fine>>(16*o)) {
			t.Errorf("orientation %d: the fine wave gives %x and the coarse one %x", o, fine, coarse)
		}
		if level := wave(0, 4); o > 0 && 3*level.turned(o*halfTurn/4).distance(fine) > level.distance(fine) {
			t.Errorf("turning a texture to orientation %d does not match it", o)
		}
	}
}

func TestGapsAreAbsoluteDifferences(t *testing.T) {
	rng := random.New(1)
	for range 1000 {
		a, b := rng.Bits()&^topBits, rng.Bits()&^topBits
		for lane := 0; lane < 64; lane += 8 {
			if int(uint8(gaps(a, b)>>lane)) != gap(uint8(a>>lane), uint8(b>>lane)) {
				t.Fatalf("gaps(%x, %x) = %x", a, b, gaps(a, b))
			}
		}
	}
}

func TestHistogramMatchingKeepsRanks(t *testing.T) {
	from, to := [256]int{10: 1, 20: 2, 30: 1}, [256]int{100: 10, 150: 20, 250: 10}
	if m := matchLevels(&from, &to); m[10] != 100 || m[20] != 150 || m[30] != 250 {
		t.Errorf("10, 20 and 30 become %d, %d and %d", m[10], m[20], m[30])
	}
}
