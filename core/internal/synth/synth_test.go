package synth

import (
	"image"
	"math"
	"testing"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/testkit/methodtest"
)

// problem returns the synthesis of a goal from one exemplar, pulled wholly toward the goal.
func problem(t *testing.T, exemplar, goal *image.NRGBA, levels int) Problem {
	t.Helper()
	pool, whole := scheduler.Goroutines(2), Shares{1, 1, 1}
	source, err := NewSource(t.Context(), pool, []Exemplar{{Picture: scheduler.Share(exemplar)}}, 1, nil, levels)
	if err != nil {
		t.Fatal(err)
	}
	p := Problem{
		Source: source, Area: goal.Rect, Steering: scheduler.Share(Steering{Mismatch: [][]int32{{0}}}), Random: random.New(1),
		Finish: Finish{Clip: colourmap.GamutOf([]colourmap.Colour{{0, 0, 0}, {255, 255, 255}})},
	}
	if p.Goal, err = NewGoal(t.Context(), pool, scheduler.Scatter(goal, GoalHalo), levels); err != nil {
		t.Fatal(err)
	}
	for n := levels - 1; n >= 0; n-- {
		p.Schedule = append(p.Schedule, Level{Number: n, Rounds: 6, Randoms: 8, Jitters: 4, Pull: Pull{Plain: 1, Busy: whole}})
	}
	return p
}

func solve(t *testing.T, p Problem) Solution {
	t.Helper()
	s, err := Solve(t.Context(), scheduler.Goroutines(2), p)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// distance is the squared difference of two patches, pixel by pixel.
func distance(a *image.NRGBA, inA image.Point, b *image.NRGBA, inB image.Point) (sum int) {
	for y := range patchSide {
		rowB := b.Pix[b.PixOffset(inB.X, inB.Y+y):]
		for i, v := range a.Pix[a.PixOffset(inA.X, inA.Y+y):][:4*patchSide] {
			sum += (int(v) - int(rowB[i])) * (int(v) - int(rowB[i]))
		}
	}
	return sum
}

func TestMatchesComeNearToThoseOfBruteForce(t *testing.T) {
	exemplar, goal := methodtest.Painting(96, 96), raster.Blur(methodtest.Painting(40, 40), 0.7)
	wantNearBruteForce(t, solve(t, problem(t, exemplar, goal, 2)).Fields[0], exemplar, goal)
}

func wantNearBruteForce(t *testing.T, field Field, exemplar, goal *image.NRGBA) {
	t.Helper()
	found, best := 0, 0
	for i := range 8 * 8 {
		cell := image.Pt(1+i%8, 1+i/8)
		corner, match, least := cell.Sub(image.Pt(1, 1)).Mul(stride), field.At(cell.X, cell.Y), math.MaxInt
		for j := range 80 * 80 {
			least = min(least, distance(goal, corner, exemplar, image.Pt(j%80, j/80)))
		}
		found, best = found+distance(goal, corner, exemplar, image.Pt(int(match.x), int(match.y))), best+least
	}
	if found < best || found > 3*best/2 {
		t.Errorf("the matches' distances sum to %d, and the least possible is %d", found, best)
	}
}

func TestAVoteIsTheWeightedMeanOfThePatchesOverAPixel(t *testing.T) {
	source, field, rng := methodtest.Painting(64, 64), newField(0, usual, image.Rect(0, 0, 6, 6)), random.New(2)
	for i := range field.Pix {
		field.Pix[i] = position{uint16(rng.Below(50)), uint16(rng.Below(50))}
	}
	a := raster.NewArena()
	defer a.Free()
	voted := vote(a, &field, source, image.Rect(0, 0, 20, 20))
	for i := range 20 * 20 {
		x, y, sum := i%20, i/20, 0
		for corner := range 4 {
			cx, cy := x/stride+corner%2, y/stride+corner/2
			dx, dy, match := x-(cx-1)*stride, y-(cy-1)*stride, field.At(cx, cy)
			sum += int(windows[patchSide][stride][4*(dy*patchSide+dx)]) * int(source.NRGBAAt(int(match.x)+dx, int(match.y)+dy).G)
		}
		if got := int(voted.NRGBAAt(x, y).G); got != (sum+128)/256 {
			t.Fatalf("at %d, %d the vote is %d; want %d", x, y, got, (sum+128)/256)
		}
	}
}

func TestFinishedTilesHaveNoSeam(t *testing.T) {
	p := problem(t, methodtest.Painting(300, 240), methodtest.Photo(420, 310), 3)
	p.Finish.SoftPull, p.Finish.Pull = 0.5, Pull{Busy: Shares{0.5, 0.3, 0.1}, Restore: 1}
	whole := solve(t, p)
	p.Area = image.Rect(201, 203, 333, 299) // It spans a corner of four tiles.
	s := solver{Problem: p, pool: scheduler.Goroutines(1), last: p.Schedule[2]}
	if again, err := s.finish(t.Context(), &whole.Fields[0]); err != nil || !methodtest.Equal(again, raster.Crop(whole.Picture, p.Area)) {
		t.Errorf("an area finished alone differs from its part of the whole (%v)", err)
	}
}
