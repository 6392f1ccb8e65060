package insert

import (
	"image"
	"math"
	"slices"
	"testing"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/run/job"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/recipe"
)

func stripes() *image.NRGBA {
	return methodtest.Draw(side, side, func(_, y int) (int, int, int) {
		level := 128 + int(70*math.Sin(float64(y)))
		return level, level, level
	})
}

// slant returns how many degrees a picture's lines at a place lie off a direction.
func slant(p *image.NRGBA, x, y, degrees float64) float64 {
	field := orientation.Of(p, 4, 2)
	return math.Abs(math.Remainder(field.At(x, y).Angle()*180/math.Pi-degrees, 180))
}

func TestStripesFollowACurveByU(t *testing.T) {
	// The arch's tangent is at -45° where t = 1/4 and at 45° where t = 3/4.
	arch := mark(directionTool, 0, 0.2, 0.7, 0.4, 0.3, 0.6, 0.3, 0.8, 0.7)
	for _, u := range []float64{0, 0.5, 1} {
		result := inserting(disc(128, 128, 128), stripes(), recipe.Values{"turn": u}, mark(placeTool, 0.9, 0.5, 0.5), arch).Paint(t)
		if left, right := slant(result, 70, 95, -45*u), slant(result, 130, 95, 45*u); max(left, right) > 12 {
			t.Errorf("at u = %g the stripes are %.0f° and %.0f° off", u, left, right)
		}
	}
}

func TestACurveSteersItsPartAlone(t *testing.T) {
	result := inserting(disc(128, 128, 128), stripes(), nil, mark(placeTool, 0.9, 0.5, 0.5),
		mark(partTool, 0, 0, 0, 0.5, 0, 0.5, 1, 0, 1),
		mark(directionTool, 0, 0.45, 0.2, 0.45, 0.4, 0.45, 0.6, 0.45, 0.8),
		mark(directionTool, 0, 0.8, 0.1, 0.85, 0.15, 0.9, 0.2, 0.95, 0.25)).Paint(t)
	if in, out := slant(result, 70, 100, 90), slant(result, 125, 120, 45); max(in, out) > 10 {
		t.Errorf("the stripes are %.0f° off inside the part and %.0f° outside", in, out)
	}
}

// halves is reddish on the left and bluish on the right.
func halves() *image.NRGBA {
	return methodtest.Draw(side, side, func(x, y int) (int, int, int) {
		right := 2 * x / side
		return 200 - 150*right, 60 + (x*7+y*13)%30, 50 + 150*right
	})
}

func TestALabelConfinesTheSources(t *testing.T) {
	result := inserting(disc(200, 70, 50), halves(), recipe.Values{"colours": 0, "harmony": 0},
		mark(placeTool, 0.4, 0.25, 0.5), mark(labelTool, 0, 0.8, 0.5)).Paint(t)
	for i := range 50 * 50 {
		if c := result.NRGBAAt(25+i%50, 75+i/50); c.R > c.B {
			t.Fatalf("a red object labelled with the blue half has the colour %v", c)
		}
	}
}

func TestTheMostLikeRegionIsPreferred(t *testing.T) {
	j := &job.Job{
		Inputs: []job.Picture{{Picture: recipe.Picture{Role: recipe.Painting}, NRGBA: halves()}},
		Cache:  &job.Cache{}, Settings: spec.Complete(nil),
	}
	art, err := analyse(t.Context(), j)
	if err != nil {
		t.Fatal(err)
	}
	got, err := scene{j, art}.semantics(noRegion, disc(40, 70, 210))
	i := slices.Index(got.weights.Pix, similarWeight)
	if err != nil || i < 0 || i%got.weights.Stride*cell < side/2-cell {
		t.Errorf("for a blue object the first preferred cell is %d; error: %v", i, err)
	}
}
