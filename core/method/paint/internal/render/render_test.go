package render

import (
	"image"
	"math"
	"testing"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/method/paint/internal/steer"
)

var testPoses = []synth.Pose{{Angle: 0.8}, {Angle: math.Pi / 2}, {Mirrored: true}, {Halved: true}, {Halved: true, Angle: -2, Mirrored: true}}

func posed(t *testing.T, exemplar *image.NRGBA) synth.Source {
	t.Helper()
	source, err := synth.NewSource(t.Context(), scheduler.Goroutines(1), []synth.Exemplar{{Picture: scheduler.Share(exemplar)}}, testPoses, 2)
	if err != nil {
		t.Fatal(err)
	}
	return source
}

// scatteredField continues a random usable place of any sheet in each block of four cells by four.
func scatteredField(source synth.Source, canvas image.Point) synth.Field {
	sites := steer.NewSource(source, nil, 1).UsableSites(0)
	return synth.FieldOf(source, synth.Level{Patch: synth.Patch{Side: 4, Stride: 2}}, canvas, func(p image.Point) image.Point {
		rng := random.New(3).At(p.X/8, p.Y/8)
		site := sites[rng.Below(len(sites))]
		return image.Pt(8*int(site.X)+8+p.X%8, 8*int(site.Y)+8+p.Y%8)
	})
}

func TestARenderingIsTheVoteEnlarged(t *testing.T) {
	large, canvas := raster.Blur(methodtest.Painting(480, 360), 5), image.Pt(64, 48)
	source := posed(t, raster.Resize(large, image.Pt(160, 120)))
	field, whole := scatteredField(source, canvas), image.Rectangle{Max: canvas.Mul(3)}
	a := raster.NewArena()
	defer a.Free()
	voted := synth.Vote(a, &field, source.Level(0), image.Rectangle{Max: canvas})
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
