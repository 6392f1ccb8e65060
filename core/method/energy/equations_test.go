package energy

import (
	"image"
	"math"
	"testing"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/testkit/methodtest"
)

// scattered returns a level with random matches. With a widening its patches are of mixed sizes.
func scattered(size image.Point, radius, widening int) *level {
	target := methodtest.Photo(size.X, size.Y)
	p := newProblem(target, methodtest.Painting(40, 30), radii(target, radius, widening), radius+widening, 0.35)
	l := &level{job: &job.Job{Pool: scheduler.Goroutines(1)}, problem: scheduler.Share(p), matches: raster.NewPlane[match](target.Rect)}
	l.scatter()
	return l
}

func (l *level) output() *image.NRGBA {
	output := image.NewNRGBA(l.matches.Rect)
	l.problem.Value().update(output, l.matches)
	return output
}

func apart(a *image.NRGBA, p image.Point, b *image.NRGBA, q image.Point) (sum int) {
	for c := range 3 {
		d := int(a.Pix[a.PixOffset(p.X, p.Y)+c]) - int(b.Pix[b.PixOffset(q.X, q.Y)+c])
		sum += d * d
	}
	return sum
}

// ssd is the inner sum of Eq. 3.
func (p *problem) ssd(output *image.NRGBA, at, centre image.Point) (sum int) {
	r := int(p.radii.At(at.X, at.Y))
	for dy := -r; dy <= r; dy++ {
		for dx := -r; dx <= r; dx++ {
			if shift := image.Pt(dx, dy); at.Add(shift).In(output.Rect) {
				sum += apart(output, at.Add(shift), p.reference, centre.Add(shift))
			}
		}
	}
	return sum
}

// energy is Eq. 1, times alphaUnit.
func (l *level) energy(output *image.NRGBA) (sum int) {
	p := l.problem.Value()
	for i, m := range l.matches.Pix {
		at := image.Pt(i%l.matches.Stride, i/l.matches.Stride)
		sum += alphaUnit*apart(output, at, p.target, at) + p.alpha*p.ssd(output, at, p.centre(m))
	}
	return sum
}

func TestRoundReportsEq1AndKeepsPatchesInsideTheReference(t *testing.T) {
	for _, patch := range [][2]int{{1, 0}, {2, 0}, {3, 0}, {1, 2}} {
		l := scattered(image.Pt(leastTile+9, 40), patch[0], patch[1])
		for round := range 2 {
			output := l.output()
			got, err := l.round(t.Context(), round, false)
			if want := float64(l.energy(output)) / alphaUnit; err != nil || got != want {
				t.Errorf("patch %v: round %d reports %f and %v, want %f", patch, round, got, err, want)
			}
		}
		for _, m := range l.matches.Pix {
			if centre := l.problem.Value().centre(m); !centre.In(image.Rect(0, 0, 40, 30).Inset(patch[0] + patch[1])) {
				t.Fatalf("patch %v: a match lies at %v", patch, centre)
			}
		}
	}
}

func TestEq7IsTheMinimum(t *testing.T) {
	for _, widening := range []int{0, 2} {
		l := scattered(image.Pt(11, 9), 1, widening)
		output := l.output()
		least, ties := l.energy(output), 0
		for i, v := range output.Pix {
			for _, nudged := range []int{int(v) - 1, int(v) + 1} {
				if i%4 == 3 || nudged < 0 || nudged > 255 {
					continue
				}
				output.Pix[i] = uint8(nudged)
				switch e := l.energy(output); {
				case e < least:
					t.Fatalf("byte %d at %d, not %d, lowers the energy", i, nudged, v)
				case e == least: // Eq. 7 lies halfway between two levels.
					ties++
				}
			}
			output.Pix[i] = v
		}
		if ties > len(output.Pix)/50 {
			t.Errorf("%d nudges leave the energy as it is", ties)
		}
	}
}

func TestPatchMatchEndsNearBruteForce(t *testing.T) {
	const margin = 1.05
	l := scattered(image.Pt(36, 27), 1, 0)
	if err := l.solve(t.Context(), true); err != nil {
		t.Fatal(err)
	}
	p, output := l.problem.Value(), l.output()
	found := l.energy(output)
	for i := range l.matches.Pix {
		least := math.MaxInt
		for k := range p.centres.Dx() * p.centres.Dy() {
			centre := p.centres.Min.Add(image.Pt(k%p.centres.Dx(), k/p.centres.Dx()))
			if d := p.ssd(output, image.Pt(i%36, i/36), centre); d < least {
				least, l.matches.Pix[i] = d, p.matchAt(centre.X, centre.Y)
			}
		}
	}
	if ratio := float64(found) / float64(l.energy(output)); ratio > margin {
		t.Errorf("the energy is %.4f times that with the best matches", ratio)
	}
}

func TestMatchesAreCarriedUpAsInFig4(t *testing.T) {
	coarse, fine := scattered(image.Pt(2, 1), 1, 0), scattered(image.Pt(4, 2), 1, 0)
	p := coarse.problem.Value()
	coarse.matches.Pix = []match{p.matchAt(5, 7), p.matchAt(9, 2)}
	fine.inherit(coarse)
	for i, want := range []image.Point{{10, 14}, {11, 14}, {18, 4}, {19, 4}, {10, 15}, {11, 15}, {18, 5}, {19, 5}} {
		if got := p.centre(fine.matches.Pix[i]); got != want {
			t.Errorf("pixel %d has the match %v, want %v", i, got, want)
		}
	}
}

// In a copy of part of the reference, one right match at the corner where a scan starts spreads to all.
func TestOneScanSpreadsAMatchBothWays(t *testing.T) {
	reference, shift := methodtest.Painting(200, 150), image.Pt(70, 50)
	target := raster.Moved(raster.Pad(reference, image.Rect(0, 0, 20, 15).Add(shift)), image.Point{})
	p := newProblem(target, reference, radii(target, 1, 0), 1, 0.5)
	for round, first := range []image.Point{{0, 0}, {19, 14}} {
		matches := raster.NewPlane[match](target.Rect)
		matches.Set(first.X, first.Y, p.matchAt(first.X+shift.X, first.Y+shift.Y))
		if sum := p.search(p.target, matches, target.Rect, round, 0); sum != 0 {
			t.Errorf("round %d leaves an energy of %d", round, sum)
		}
	}
}

// Eq. 8 goes by rank, so even equal pixels get the reference's whole range.
func TestEqualPixelsShareOutTheReferencesValues(t *testing.T) {
	flat := methodtest.Draw(4, 1, func(int, int) (r, g, b int) { return 50, 50, 50 })
	ramp := methodtest.Draw(4, 1, func(x, _ int) (r, g, b int) { return 10 + 60*x, 10 + 60*x, 10 + 60*x })
	if got := matchIntensity(flat, ramp); methodtest.Difference(got, ramp) != 0 {
		t.Errorf("got %v, want %v", got.Pix, ramp.Pix)
	}
}
