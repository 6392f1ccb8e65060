package abstraction

import (
	"image"
	"testing"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/testkit/methodtest"
)

func grey(width, height int, level func(x, y int) int) *image.NRGBA {
	return methodtest.Draw(width, height, func(x, y int) (r, g, b int) { v := level(x, y); return v, v, v })
}

func abstract(t *testing.T, photo *image.NRGBA) Abstraction {
	t.Helper()
	a, err := Of(t.Context(), scheduler.Goroutines(1), photo, Balance{})
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func TestAMainContourGetsADarkOutlineAndPlainAreasNone(t *testing.T) {
	a := abstract(t, grey(160, 120, func(x, _ int) int { return 110 + x/80*70 })).Picture
	for y := 20; y < 100; y += 10 {
		edge := max(a.NRGBAAt(79, y).A, a.NRGBAAt(80, y).A)
		if plain := max(a.NRGBAAt(40, y).A, a.NRGBAAt(120, y).A); edge < 100 || plain > 0 {
			t.Fatalf("in row %d the outline is %d on the edge and %d away from it", y, edge, plain)
		}
	}
}

func TestSmoothingFollowsLinesAndKeepsThem(t *testing.T) {
	stripes := func(x, _ int) int { return 80 + x/3%2*90 }
	noisy := grey(102, 102, func(x, y int) int { rng := random.New(1).At(x, y); return stripes(x, y) - 20 + rng.Below(41) })
	noisy = raster.Moved(noisy, image.Pt(-streak, -streak))
	field := raster.NewPlane[orientation.Vector](image.Rect(0, 0, 96/cell, 96/cell))
	for i := range field.Pix {
		field.Pix[i] = orientation.Along(0, 1)
	}
	a := raster.NewArena()
	defer a.Free()
	clean := raster.Moved(grey(102, 102, stripes), image.Pt(-streak, -streak))
	if before, after := methodtest.Difference(noisy, clean), methodtest.Difference(smoothAlong(a, noisy, &field), clean); after > 0.6*before {
		t.Errorf("the stripes are %.1f levels off before, and %.1f after", before, after)
	}
}

func TestFaintShapesAreBroughtOut(t *testing.T) {
	a := abstract(t, grey(160, 120, func(x, y int) int { return 120 + (x/10+y/10)%2*16 })).Picture
	if step := int(a.NRGBAAt(75, 65).G) - int(a.NRGBAAt(65, 65).G); step < 24 {
		t.Errorf("a step of 16 levels has become %d", step)
	}
}

func TestAVignetteIsTakenOut(t *testing.T) {
	a := abstract(t, grey(320, 240, func(x, y int) int { return 180 - ((x-160)*(x-160)+(y-120)*(y-120))*50/40000 })).Picture
	if fall := int(a.NRGBAAt(160, 120).G) - int(a.NRGBAAt(20, 15).G); fall > 12 {
		t.Errorf("a corner that was 38 levels darker than the middle is %d darker", fall)
	}
}
