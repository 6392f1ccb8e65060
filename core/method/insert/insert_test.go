package insert

import (
	"image"
	"math"
	"slices"
	"strings"
	"testing"

	"impasto/core/internal/colour"
	"impasto/core/internal/flow"
	"impasto/core/internal/job"
	"impasto/core/internal/methodtest"
	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
	"impasto/core/progress"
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
	m := colour.Survey(raster.Crop(p, image.Rect(x-4, y-4, x+4, y+4)))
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

func TestBackgroundLeavesNoHalo(t *testing.T) {
	grey := methodtest.Draw(side, side, func(int, int) (int, int, int) { return 120, 120, 120 })
	result := inserting(disc(200, 40, 40), grey, recipe.Values{"feather": 4}).Paint(t)
	for i := 0; i < len(result.Pix); i += 4 {
		if r, g := int(result.Pix[i]), int(result.Pix[i+1]); g > r+2 {
			t.Fatalf("the green under the transparent part shows: %v", result.Pix[i:i+3])
		}
	}
}

func TestPlaceTurnsAndFlips(t *testing.T) {
	bar := methodtest.Draw(90, 30, func(x, _ int) (int, int, int) { return 250 * (1 - x/45), 0, 250 * (x / 45) })
	bar.Pix[3] = 0 // Its transparency is then its mask.
	for _, c := range []struct {
		angle float64
		flip  bool
		red   image.Point
	}{{0, false, image.Pt(70, 100)}, {0, true, image.Pt(130, 100)}, {90, false, image.Pt(100, 70)}, {90, true, image.Pt(100, 130)}} {
		place := mark(placeTool, 0.6, 0.5, 0.5)
		place.Angle, place.Flip = c.angle, c.flip
		result := inserting(bar, methodtest.Painting(side, side), recipe.Values{"colours": 1}, place).Paint(t)
		if meanAround(result, c.red.X, c.red.Y, 0) < meanAround(result, c.red.X, c.red.Y, 2)+100 {
			t.Errorf("at %g°, flipped %t, the red end is not at %v", c.angle, c.flip, c.red)
		}
	}
}

func TestLayersOrderObjects(t *testing.T) {
	for layer, channel := range map[int]int{1: 0, -1: 2} {
		first := mark(placeTool, 0.4, 0.5, 0.5)
		first.Group, first.Layer = 1, layer
		c := inserting(disc(230, 20, 20), methodtest.Painting(side, side), nil, first)
		c.Recipe.Pictures = []recipe.Picture{{Role: recipe.Photo}, {Role: recipe.Painting}, {Role: recipe.Photo}}
		c.Pictures = append(c.Pictures, disc(20, 20, 230))
		if result := c.Paint(t); meanAround(result, 100, 100, channel) < meanAround(result, 100, 100, 2-channel)+60 {
			t.Errorf("with the red object in layer %d, the wrong one is on top", layer)
		}
	}
}

func TestLiftedPartHidesObjectsBehindIt(t *testing.T) {
	painting, post := methodtest.Painting(side, side), image.Rect(90, 40, 110, 160)
	raster.Copy(painting, raster.Moved(methodtest.Draw(post.Dx(), post.Dy(), func(x, _ int) (int, int, int) { return 10, 200 + x, 10 }), post.Min))
	for layer, hidden := range map[int]bool{-1: true, 0: false} {
		place := mark(placeTool, 0.5, 0.5, 0.5)
		place.Layer = layer
		result := inserting(disc(220, 30, 30), painting, nil, place, mark(liftTool, 0.01, 0.5, 0.3, 0.5, 0.7)).Paint(t)
		if methodtest.Equal(raster.Crop(result, post), raster.Crop(painting, post)) != hidden {
			t.Errorf("in layer %d the post is untouched: %t, want %t", layer, !hidden, hidden)
		}
		if meanAround(result, 75, 100, 0) < meanAround(result, 75, 100, 1)+60 {
			t.Errorf("in layer %d the object is missing beside the post", layer)
		}
	}
}

func TestShadowFallsTowardItsTip(t *testing.T) {
	painting, place := methodtest.Painting(side, side), mark(placeTool, 0.2, 0.4, 0.4)
	for _, shadow := range []recipe.Mark{mark(shadowTool, 0, 0.4, 0.5, 0.8, 0.7), mark(shadowTool, 0, 0.8, 0.7)} {
		result := inserting(disc(220, 30, 30), painting, nil, place, shadow).Paint(t)
		if lit, shaded := meanAround(painting, 125, 122, 1), meanAround(result, 125, 122, 1); shaded > 0.75*lit {
			t.Errorf("halfway along the shadow the level falls only from %.0f to %.0f", lit, shaded)
		}
		if got := changed(result, painting); !got.In(image.Rect(54, 54, 176, 152)) || got.Max.X < 150 {
			t.Errorf("object and shadow cover %v", got)
		}
	}
}

func stripes() *image.NRGBA {
	return methodtest.Draw(side, side, func(_, y int) (int, int, int) {
		level := 128 + int(70*math.Sin(float64(y)))
		return level, level, level
	})
}

// slant returns how many degrees a picture's lines at a place lie off a direction.
func slant(p *image.NRGBA, x, y, degrees float64) float64 {
	field := flow.Of(p, 4, 2)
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
	art, err := study(t.Context(), j)
	if err != nil {
		t.Fatal(err)
	}
	got, err := scene{j, art}.semantics(noRegion, disc(40, 70, 210))
	i := slices.Index(got.weights.Pix, similarWeight)
	if err != nil || i < 0 || i%got.weights.Stride*cell < side/2-cell {
		t.Errorf("for a blue object the first preferred cell is %d; error: %v", i, err)
	}
}

func TestCutOut(t *testing.T) {
	photo := methodtest.Draw(160, 120, func(x, y int) (int, int, int) {
		switch {
		case image.Pt(x, y).In(image.Rect(60, 30, 100, 90)):
			return 220, 60, 40
		case image.Pt(x, y).In(image.Rect(10, 10, 40, 30)):
			return 240, 230, 40
		}
		return 60, 100 + y/4, 160
	})
	mask := methodtest.Draw(80, 60, func(x, _ int) (int, int, int) { return 255 * (x / 60), 255 * (x / 60), 255 * (x / 60) })
	for name, c := range map[string]struct {
		marks []recipe.Mark
		mask  *image.NRGBA
		want  image.Point
	}{
		"guess":     {want: image.Pt(40, 60)},
		"mask":      {mask: mask, want: image.Pt(40, 120)},
		"scribbles": {marks: []recipe.Mark{mark(keepTool, 0.02, 0.15, 0.17), mark(dropTool, 0.02, 0.5, 0.5, 0.8, 0.5)}, want: image.Pt(30, 20)},
	} {
		var got image.Point
		run := inserting(photo, stripes(), nil, c.marks...)
		run.Watcher.Sprite = func(s progress.Sprite) { got = s.Cutout.Rect.Size() }
		if c.mask != nil {
			run.Recipe.Pictures = []recipe.Picture{{Role: recipe.Photo}, {Role: recipe.Painting}, {Role: recipe.Mask}}
			run.Pictures = append(run.Pictures, c.mask)
		}
		if run.Paint(t); !got.Sub(c.want).In(image.Rect(-3, -3, 4, 4)) {
			t.Errorf("%s: the object is %v, want %v", name, got, c.want)
		}
	}
}

func TestAMoveRunsNoPassAndEqualsAFreshStart(t *testing.T) {
	at := func(x float64) methodtest.Case {
		return inserting(methodtest.Photo(90, 60), methodtest.Painting(side, side), nil,
			mark(placeTool, 0.5, x, 0.5), mark(directionTool, 0, x, 0.3, x+0.1, 0.4, x+0.1, 0.6, x, 0.7))
	}
	first, moved := at(0.3), at(0.613)
	first.Cache, moved.Pool = &job.Cache{}, tile.Goroutines(1)
	first.Paint(t)
	moved.Cache, moved.Pool.Profile = first.Cache, func(p tile.Pass) { t.Errorf("a move ran %s", p.Op) }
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
