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

var testPoses = []Pose{{Angle: 0.8}, {Angle: math.Pi / 2}, {Mirrored: true}, {Halved: true}, {Halved: true, Angle: -2, Mirrored: true}}

func posed(t *testing.T, exemplar *image.NRGBA) Source {
	t.Helper()
	source, err := NewSource(t.Context(), scheduler.Goroutines(1), []Exemplar{{Picture: scheduler.Share(exemplar)}}, 1, testPoses, 2)
	if err != nil {
		t.Fatal(err)
	}
	return source
}

// scatteredField continues a random usable place of any sheet in each block of four cells by four.
func scatteredField(source Source, canvas image.Point) Field {
	sites := source.shared.Value().sitesAt(0).all
	return FieldOf(source, Level{Patch: finePatch}, canvas, func(p image.Point) image.Point {
		rng := random.New(3).At(p.X/8, p.Y/8)
		site := sites[rng.Below(len(sites))]
		return image.Pt(8*int(site.x)+8+p.X%8, 8*int(site.y)+8+p.Y%8)
	})
}

func TestARenderingIsTheVoteEnlarged(t *testing.T) {
	large, canvas := raster.Blur(methodtest.Painting(480, 360), 5), image.Pt(64, 48)
	source := posed(t, raster.Resize(large, image.Pt(160, 120)))
	field, whole := scatteredField(source, canvas), image.Rectangle{Max: canvas.Mul(3)}
	a := raster.NewArena()
	defer a.Free()
	voted := vote(a, &field, source.shared.Value().level(0), image.Rectangle{Max: canvas})
	renderer := NewRenderer(source, []scheduler.Shared[*image.NRGBA]{scheduler.Share(large)}, raster.Scale{From: canvas, To: whole.Max}, 0)
	drawn := renderer.Part(&field, whole.Max, whole).Draw()
	if d := methodtest.Difference(raster.Resize(drawn, canvas), voted); d > 1.5 {
		t.Errorf("reduced to the canvas, it is %.1f levels from the vote", d)
	}
}

func TestAnyAreaOfARenderingEqualsThatOfTheWhole(t *testing.T) {
	picture, canvas, size := methodtest.Painting(160, 120), image.Pt(50, 40), image.Pt(233, 186)
	source, rng := posed(t, picture), random.New(4)
	field := scatteredField(source, canvas)
	renderer := NewRenderer(source, []scheduler.Shared[*image.NRGBA]{scheduler.Share(picture)}, raster.Scale{From: canvas, To: size}, 0.5)
	whole := renderer.Part(&field, size, image.Rectangle{Max: size}).Draw()
	for range 20 {
		corner := image.Pt(rng.Below(size.X), rng.Below(size.Y))
		area := image.Rectangle{corner, corner.Add(image.Pt(1+rng.Below(90), 1+rng.Below(90)))}.Intersect(whole.Rect)
		if !methodtest.Equal(renderer.Part(&field, size, area).Draw(), raster.Crop(whole, area)) {
			t.Fatalf("%v differs", area)
		}
	}
}

func TestAnIndexOffersNearerPatchesThanChance(t *testing.T) {
	src, wanted := posed(t, methodtest.Painting(160, 120)).shared.Value(), methodtest.Painting(96, 96)
	a := raster.NewArena()
	defer a.Free()
	l, rng := lookup{src.indexAt(0), a.Smooth(wanted, 1)}, random.New(5)
	indexed, chance, candidates := 0, 0, make([]position, 4)
	for i := range 20 * 20 {
		centre := image.Pt(2+i%20, 2+i/20).Mul(stride)
		l.draw(candidates, centre, usual, &rng)
		for _, p := range candidates {
			other := l.positions[rng.Below(len(l.positions))]
			indexed += distance(wanted, centre.Sub(usual.half()), src.level(0), image.Pt(int(p.x), int(p.y)))
			chance += distance(wanted, centre.Sub(usual.half()), src.level(0), image.Pt(int(other.x), int(other.y)))
		}
	}
	if 3*indexed > 2*chance {
		t.Errorf("the distances of its candidates sum to %d, and those of random ones to %d", indexed, chance)
	}
}

func TestFeedbackPullsOnlyWhereTheVoteLacksTheGoalsShapes(t *testing.T) {
	goal := methodtest.Draw(120, 60, func(x, _ int) (r, g, b int) { v := 90 + x/6%2*70; return v, v, v })
	voted := raster.Pad(goal, goal.Rect)
	raster.Copy(voted, raster.Flat([4]byte{125, 125, 125, 255}, image.Rect(60, 0, 120, 60)))
	a := raster.NewArena()
	defer a.Free()
	level, cells := Level{Feedback: Feedback{HalfBusy: 1, Lacking: Shares{1, 1, 1}, Tolerance: 0.1, Content: 0.1}}, image.Rect(4, 4, 26, 11)
	details := Steering{}.details(bandsOf(a, goal), cells, level, nil)
	wanted, content, _ := level.Feedback.wanted(a, bandsOf(a, voted), bandsOf(a, goal), &details, 0, usual.cover(cells))
	if d := methodtest.Difference(raster.Crop(wanted, image.Rect(76, 12, 100, 40)), goal); d > 3 || content.At(22, 7) {
		t.Errorf("where the vote is blank, the wanted picture is %.1f levels from the goal, and content is %t", d, content.At(22, 7))
	}
	if !content.At(7, 7) {
		t.Error("a cell that has the goal's shapes is not content")
	}
}
