package insert

import (
	"image"
	"math"
	"strings"
	"testing"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/recipe"
)

const side = 200

// disc returns an object of one colour on a transparent ground.
func disc(r, g, b int) *image.NRGBA {
	p := methodtest.Draw(80, 80, func(int, int) (int, int, int) { return r, g, b })
	for i := range 80 * 80 {
		if math.Hypot(float64(i%80)-39.5, float64(i/80)-39.5) > 36 {
			copy(p.Pix[4*i:], []byte{0, 255, 0, 0})
		}
	}
	return p
}

func mark(tool string, size float64, xy ...float64) recipe.Mark {
	return recipe.Mark{Tool: tool, Size: size, Points: methodtest.Points(xy...)}
}

func inserting(object, painting *image.NRGBA, settings recipe.Values, marks ...recipe.Mark) methodtest.Case {
	return methodtest.Case{Method: Method, Recipe: recipe.Recipe{Settings: settings, Marks: marks}, Pictures: []*image.NRGBA{object, painting}}
}

// changed returns the bounds of the pixels that differ.
func changed(a, b *image.NRGBA) (bounds image.Rectangle) {
	for y := range a.Rect.Dy() {
		for x := range a.Rect.Dx() {
			if a.NRGBAAt(x, y) != b.NRGBAAt(x, y) {
				bounds = bounds.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return bounds
}

func meanAround(p *image.NRGBA, x, y, channel int) float64 {
	m := colour.MomentsOf(raster.Crop(p, image.Rect(x-4, y-4, x+4, y+4)))
	return m.Mean(channel)
}

func TestOnlyTheObjectsPixelsChange(t *testing.T) {
	painting := methodtest.Painting(side, side)
	for _, size := range []int{side, side / 2, 11 * side} {
		c := inserting(disc(220, 30, 30), painting, nil, mark(placeTool, 0.3, 0.3, 0.6))
		c.Recipe.Size = size
		want := image.Rect(15*size/100, 45*size/100, 45*size/100, 75*size/100)
		got := changed(c.Paint(t), raster.Resize(painting, image.Pt(size, size)))
		if slack := size / 40; !got.In(want.Inset(-slack)) || !want.Inset(slack).In(got) {
			t.Errorf("at size %d, %v changed, want %v", size, got, want)
		}
	}
}

func TestAMoveRunsNoPassAndEqualsAFreshStart(t *testing.T) {
	at := func(x float64) methodtest.Case {
		return inserting(methodtest.Photo(90, 60), methodtest.Painting(side, side), nil,
			mark(placeTool, 0.5, x, 0.5), mark(directionTool, 0, x, 0.3, x+0.1, 0.4, x+0.1, 0.6, x, 0.7))
	}
	first, moved := at(0.3), at(0.613)
	first.Cache, moved.Pool = &job.Cache{}, scheduler.Goroutines(1)
	first.Paint(t)
	moved.Cache, moved.Pool.Profile = first.Cache, func(p scheduler.Pass) { t.Errorf("a move ran %s", p.Op) }
	if !methodtest.Equal(moved.Paint(t), at(0.613).Paint(t)) {
		t.Error("the kept work gives other pixels")
	}
}

func TestKeptWorkFollowsEverySetting(t *testing.T) {
	inserting(methodtest.Photo(90, 60), methodtest.Painting(120, 100), nil, mark(shadowTool, 0, 0.9, 0.9)).EverySettingCounts(t)
}

func TestSamePixelsOnAnyPool(t *testing.T) {
	inserting(methodtest.Photo(120, 90), methodtest.Painting(320, 300), nil,
		mark(placeTool, 0.9, 0.5, 0.45), mark(shadowTool, 0, 0.9, 0.95)).SamePixelsOnAnyPool(t)
}

func TestTransparentPaintIsNeverUsed(t *testing.T) {
	painting := halves()
	for i := range side * side {
		painting.Pix[4*i+3] = uint8(255 * (i % side / (side / 2)))
	}
	result := inserting(disc(200, 70, 50), painting, recipe.Values{"colours": 0, "harmony": 0}, mark(placeTool, 0.3, 0.75, 0.5)).Paint(t)
	if meanAround(result, 150, 100, 0) > meanAround(result, 150, 100, 2) || result.NRGBAAt(10, 10).A != 0 {
		t.Error("the transparent half was used or filled")
	}
}

func TestOddInputs(t *testing.T) {
	painting, empty := methodtest.Painting(60, 40), image.NewNRGBA(image.Rect(0, 0, 30, 30))
	for name, c := range map[string]struct {
		methodtest.Case
		message string
	}{
		"one pixel":      {Case: inserting(methodtest.Photo(1, 1), painting, nil)},
		"sliver":         {Case: inserting(methodtest.Photo(3000, 6), painting, nil)},
		"least painting": {Case: inserting(disc(1, 2, 3), methodtest.Painting(16, 16), nil)},
		"tiny":           {Case: inserting(disc(1, 2, 3), painting, nil, mark(placeTool, 1e-6, 0.5, 0.5), mark(shadowTool, 0, 4, 4))},
		"huge":           {Case: inserting(disc(1, 2, 3), painting, nil, mark(placeTool, 4, 1.5, 0), mark(shadowTool, 0, 0, 0, 0, 0))},
		"outside":        {Case: inserting(disc(1, 2, 3), painting, nil, mark(placeTool, 0.4, 3, -3), mark(liftTool, 0, 3, 3))},
		"thin painting":  {inserting(disc(1, 2, 3), methodtest.Painting(3000, 6), nil), "at least 16×16"},
		"clear object":   {inserting(empty, painting, nil), "nothing is left"},
		"all dropped":    {inserting(painting, painting, nil, mark(dropTool, 2, 0.5, 0.5)), "nothing is left"},
		"clear painting": {inserting(disc(1, 2, 3), empty, nil), "no paint to take"},
	} {
		if _, err := c.Try(t); (err == nil) != (c.message == "") || err != nil && !strings.Contains(err.Error(), c.message) {
			t.Errorf("%s: got the error %v, want %q", name, err, c.message)
		}
	}
}
