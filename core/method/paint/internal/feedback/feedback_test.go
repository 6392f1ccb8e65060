package feedback

import (
	"image"
	"testing"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/method/paint/internal/steer"
)

func sourceOf(t *testing.T, exemplar *image.NRGBA) steer.Source {
	t.Helper()
	s, err := synth.NewSource(t.Context(), scheduler.Goroutines(1), []synth.Exemplar{{Picture: scheduler.Share(exemplar)}}, nil, 2)
	if err != nil {
		t.Fatal(err)
	}
	return steer.NewSource(s, nil, 1)
}

// distance is the mean difference of two usual patches.
func distance(a *image.NRGBA, inA image.Point, b *image.NRGBA, inB synth.Position) float64 {
	patch := raster.Crop(a, image.Rectangle{Max: synth.Usual.Size()}.Add(inA))
	return methodtest.Difference(raster.Moved(patch, image.Pt(int(inB.X), int(inB.Y))), b)
}

func TestAnIndexOffersNearerPatchesThanRandomOnes(t *testing.T) {
	source, target := sourceOf(t, methodtest.Painting(320, 240)), methodtest.Painting(96, 96)
	a := raster.NewArena()
	defer a.Free()
	l, rng := lookup{NewIndexes(source).at(source, 0), a.Smooth(target, 1)}, random.New(5)
	indexed, unindexed, candidates := 0.0, 0.0, make([]synth.Position, 4)
	for i := range 20 * 20 {
		centre := image.Pt(2+i%20, 2+i/20).Mul(steer.Stride)
		l.draw(candidates, centre, synth.Usual, &rng)
		for _, p := range candidates {
			indexed += distance(target, centre.Sub(synth.Usual.Half()), source.Level(0), p)
			unindexed += distance(target, centre.Sub(synth.Usual.Half()), source.Level(0), l.positions[rng.Below(len(l.positions))])
		}
	}
	if indexed > 0.8*unindexed {
		t.Errorf("the distances of its candidates sum to %.0f, and those of random ones to %.0f", indexed, unindexed)
	}
}

func TestFeedbackPullsOnlyWhereTheVoteLacksTheGoalsShapes(t *testing.T) {
	goal := methodtest.Draw(120, 60, func(x, _ int) (r, g, b int) { v := 90 + x/6%2*70; return v, v, v })
	voted := raster.Pad(goal, goal.Rect)
	raster.Copy(voted, raster.Flat([4]byte{125, 125, 125, 255}, image.Rect(60, 0, 120, 60)))
	a := raster.NewArena()
	defer a.Free()
	f, cells := Feedback{HalfBusy: 1, Lacking: steer.Shares{Low: 1, Middle: 1, High: 1}, Tolerance: 0.1, Content: 0.1}, image.Rect(4, 4, 26, 11)
	details := f.details(steer.Steering{}, steer.BandsOf(a, goal), cells, 0)
	target, content, _ := f.target(a, steer.BandsOf(a, voted), steer.BandsOf(a, goal), &details, 0, synth.Usual.Cover(cells))
	if d := methodtest.Difference(raster.Crop(target, image.Rect(76, 12, 100, 40)), goal); d > 3 || content.At(22, 7) {
		t.Errorf("where the vote is blank, the target is %.1f levels from the goal, and content is %t", d, content.At(22, 7))
	}
	if !content.At(7, 7) {
		t.Error("a cell that has the goal's shapes is not content")
	}
}

// solve returns the field of a goal that is searched for as it is, at some costs.
func solve(t *testing.T, exemplar, goal *image.NRGBA, costs Costs) synth.Field {
	t.Helper()
	source, pool := sourceOf(t, exemplar), scheduler.Goroutines(2)
	g, err := synth.NewGoal(t.Context(), pool, scheduler.Scatter(goal, synth.GoalHalo), 2)
	if err != nil {
		t.Fatal(err)
	}
	o := Objective{
		Objective: steer.Objective{Source: source, Steering: scheduler.Share(steer.Steering{Mismatch: [][]int32{{0}}})},
		Indexes:   NewIndexes(source), Costs: costs, Feedback: Feedback{HalfBusy: 1e6, Plain: 1},
	}
	p := synth.Problem{Source: source.Source, Goal: g, Area: goal.Rect, Random: random.New(1)}
	for _, n := range []int{1, 0} {
		p.Schedule = append(p.Schedule, synth.Level{Number: n, Patch: synth.Usual, Rounds: 5, Randoms: 8, Jitters: 3, Objective: o})
	}
	s, err := synth.Solve(t.Context(), pool, p)
	if err != nil {
		t.Fatal(err)
	}
	return s[0].Field
}

func TestASeamCostKeepsLargerPiecesWhole(t *testing.T) {
	seams := func(cost float64) (n int) {
		f := solve(t, methodtest.Painting(200, 160), methodtest.Photo(160, 120), Costs{Seam: cost})
		for i := 1; i < len(f.Pix); i++ {
			if f.Pix[i] != (synth.Position{X: f.Pix[i-1].X + steer.Stride, Y: f.Pix[i-1].Y}) {
				n++
			}
		}
		return n
	}
	if without, with := seams(0), seams(1); 3*with > 2*without {
		t.Errorf("there are %d seams without the cost, and %d with it", without, with)
	}
}

func TestEitherReuseCostSpreadsTheMatchesOverTheSource(t *testing.T) {
	plain := methodtest.Draw(200, 160, func(int, int) (r, g, b int) { return 120, 120, 120 })
	used := func(c Costs) int {
		squares := map[synth.Position]bool{}
		for _, match := range solve(t, methodtest.Painting(200, 160), plain, c).Pix {
			squares[synth.Position{X: match.X / 8, Y: match.Y / 8}] = true
		}
		return len(squares)
	}
	without := used(Costs{})
	for _, c := range []Costs{{Reuse: 2, MostReuse: 20}, {Repeat: 1, MostReuse: 20}} {
		if with := used(c); 2*with < 3*without {
			t.Errorf("%d squares are used without a cost, and %d with %+v", without, with, c)
		}
	}
}
