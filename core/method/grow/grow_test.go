package grow

import (
	"image"
	"math"
	"strings"
	"testing"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/recipe"
)

// of returns the case of a picture, and of its mask if there is one.
func of(settings recipe.Values, pictures ...*image.NRGBA) methodtest.Case {
	named := []recipe.Picture{{Role: recipe.Photo, Name: "wall.png", ID: "wall"}, {Role: recipe.Mask, Name: "mask.png", ID: "mask"}}
	return methodtest.Case{Method: Method, Pictures: pictures, Recipe: recipe.Recipe{Settings: settings, Pictures: named[:len(pictures)]}}
}

func maskOf(size image.Point, holes ...image.Rectangle) *image.NRGBA {
	mask := raster.Pad(raster.Flat([4]byte{0, 0, 0, 255}, image.Rectangle{Max: size}), image.Rectangle{Max: size})
	for _, hole := range holes {
		raster.Copy(mask, raster.Flat([4]byte{255, 255, 255, 255}, hole))
	}
	return mask
}

func TestSamePixelsOnAnyPool(t *testing.T) {
	picture := methodtest.Painting(130, 110)
	of(recipe.Values{"width": 263, "height": 170, "seamless": true}, picture).SamePixelsOnAnyPool(t)
	of(recipe.Values{"width": 200, "extend": true}, picture, maskOf(picture.Rect.Max, image.Rect(9, 9, 40, 30))).SamePixelsOnAnyPool(t)
}

func TestEverySettingCounts(t *testing.T) {
	kept, picture := &job.Cache{}, methodtest.Painting(100, 100)
	usual := of(recipe.Values{"width": 120}, picture)
	usual.Cache = kept
	for name, value := range (recipe.Values{"width": 121, "height": 90, "extend": true, "seamless": true, "mirror": false, "evenness": 4}) {
		c := of(recipe.Values{"width": 120, name: value}, picture)
		if c.Cache = kept; methodtest.Equal(usual.Paint(t), c.Paint(t)) {
			t.Errorf("%s = %v changes nothing", name, value)
		}
	}
}

func TestOnlyHolesChangeAndWhatTheyHideDoesNotCount(t *testing.T) {
	holes := []image.Rectangle{image.Rect(0, 0, 31, 17), image.Rect(300, 41, 345, 90), image.Rect(499, 119, 500, 120)}
	picture := methodtest.Painting(500, 120)
	mask, defaced, cut := maskOf(picture.Rect.Max, holes...), raster.Pad(picture, picture.Rect), raster.Pad(picture, picture.Rect)
	for _, hole := range holes {
		raster.Copy(defaced, raster.Flat([4]byte{255, 0, 255, 255}, hole))
		raster.SetAlpha(raster.Crop(cut, hole), 0)
	}
	filled := of(nil, picture, mask).Paint(t)
	if !methodtest.Equal(of(nil, defaced, mask).Paint(t), filled) || !methodtest.Equal(of(nil, cut).Paint(t), filled) {
		t.Error("other colours under the mask, or transparency in its place, give another result")
	}
	for _, hole := range holes {
		if off := methodtest.Difference(raster.Crop(filled, hole), picture); off == 0 || off > 30 {
			t.Errorf("%v is filled %.1f levels off", hole, off)
		}
		raster.Copy(filled, raster.Crop(picture, hole))
	}
	if !methodtest.Equal(filled, picture) {
		t.Error("pixels outside the holes have changed")
	}
}

func TestLinesRunThroughAHole(t *testing.T) {
	for name, line := range map[string]func(x, y int) int{
		"level": func(_, y int) int { return y - 100 }, "upright": func(x, _ int) int { return x - 120 }, "slanting": func(x, y int) int { return y - 40 - x/2 },
	} {
		picture := methodtest.Draw(240, 200, func(x, y int) (r, g, b int) {
			if d := line(x, y); d >= 0 && d < 5 {
				return 20, 20, 20
			}
			return 200, 190, 170
		})
		hole := image.Rect(95, 75, 145, 125)
		filled := of(nil, picture, maskOf(picture.Rect.Max, hole)).Paint(t)
		if off := methodtest.Difference(raster.Crop(filled, hole), picture); off > 2 { // Without the line it is 17.
			t.Errorf("a %s line: the hole is %.1f levels off", name, off)
		}
	}
}

func TestAFillingTakesTheToneOfItsBorder(t *testing.T) {
	// The hole hides the brightest part of a glow, which no patch has.
	picture := methodtest.Draw(200, 200, func(x, y int) (r, g, b int) {
		tone := 200 - int(math.Hypot(float64(x-100), float64(y-100))/2)
		return tone, tone, tone
	})
	filled := of(nil, picture, maskOf(picture.Rect.Max, image.Rect(70, 70, 130, 130))).Paint(t)
	if step, _ := methodtest.Step(raster.Crop(filled, image.Rect(69, 70, 71, 130))); step > 2.5 {
		t.Errorf("the step into the hole is %.1f levels", step)
	}
}

func TestAnExtendedPictureStaysInTheMiddle(t *testing.T) {
	for _, size := range []image.Point{{90, 70}, {16390, 26}} { // The second is grown smaller and enlarged.
		picture := methodtest.Painting(size.X, size.Y)
		result := of(recipe.Values{"height": size.Y + 21, "extend": true}, picture).Paint(t)
		if moved := raster.Moved(picture, image.Pt(0, 10)); !methodtest.Equal(raster.Crop(result, moved.Rect), moved) || !raster.Opaque(result) {
			t.Errorf("%v: the picture has changed, or the border is not filled", size)
		}
	}
}

func wantSeamless(t *testing.T, name string, tile *image.NRGBA) {
	t.Helper()
	across, down := methodtest.Step(tile)
	if overAcross, overDown := methodtest.EdgeStep(tile); overAcross > 1.4*across || overDown > 1.4*down {
		t.Errorf("%s: the steps over the edges are %.1f and %.1f, and others %.1f and %.1f", name, overAcross, overDown, across, down)
	}
}

func TestTilesAreSeamless(t *testing.T) {
	for _, name := range []string{"textures/water.jpg", "textures/bark.jpg"} {
		picture := methodtest.Real(t, name)
		c := of(recipe.Values{"width": 501, "height": 398, "seamless": true}, picture)
		c.Cache = &job.Cache{}
		wantSeamless(t, name, c.Paint(t))
		c.Recipe.Size = 900
		wantSeamless(t, name+", enlarged", c.Paint(t))
		own := of(recipe.Values{"seamless": true}, picture).Paint(t)
		if wantSeamless(t, name+", at its own size", own); methodtest.Difference(raster.Crop(own, own.Rect.Inset(60)), picture) != 0 {
			t.Errorf("%s: its middle has changed", name)
		}
	}
}

func TestTheBricksCoursesRunThroughTheirHole(t *testing.T) {
	filled := of(nil, methodtest.Real(t, "textures/bricks.png")).Paint(t)
	// Mortar is bluer than brick, so a course shows in each row's mean blue.
	rows := func(from, to int) *image.NRGBA {
		return raster.Resize(raster.Crop(filled, image.Rect(from, 115, to, 195)), image.Pt(1, 80))
	}
	inside, beside := rows(140, 200), rows(20, 80)
	if aligned, shifted := methodtest.Difference(inside, beside), methodtest.Difference(inside, raster.Moved(beside, image.Pt(0, 4))); aligned > 0.7*shifted {
		t.Errorf("the rows in the hole are %.1f levels from those beside it, and %.1f from those half a course lower", aligned, shifted)
	}
}

func TestOddSizes(t *testing.T) {
	for _, picture := range []*image.NRGBA{methodtest.Painting(12, 12), methodtest.Painting(700, 13), methodtest.Painting(100, 100)} {
		for _, size := range []image.Point{{1, 1}, {8, 9}, {3, 400}, {400, 11}} {
			c := of(recipe.Values{"width": size.X, "height": size.Y, "seamless": raster.ShortSide(size) >= 8}, picture)
			if result := c.Paint(t); result.Rect.Max != size || !raster.Opaque(result) {
				t.Errorf("%v grows to %v; want %v", picture.Rect.Max, result.Rect.Max, size)
			}
		}
		of(recipe.Values{"seamless": true}, picture).Paint(t)
	}
}

func TestATextureIsShownCoarseFirst(t *testing.T) {
	c, widths := of(recipe.Values{"width": 240}, methodtest.Painting(200, 200)), []int{}
	c.Watcher.Frame = func(canvas image.Point, _ *image.NRGBA) { widths = append(widths, canvas.X) }
	if c.Paint(t); widths[0] != 60 || widths[len(widths)-1] != 240 {
		t.Errorf("the frames' widths are %v", widths)
	}
}

func TestBadInputIsNamed(t *testing.T) {
	picture := methodtest.Painting(60, 40)
	for words, c := range map[string]methodtest.Case{
		"mask.png is 50×50, but wall.png is 60×40":       of(nil, picture, maskOf(image.Pt(50, 50))),
		"mask.png leaves too little of wall.png":         of(nil, picture, maskOf(image.Pt(60, 40), image.Rect(11, 0, 60, 40))),
		"too much of wall.png is transparent":            of(nil, image.NewNRGBA(picture.Rect)),
		"wall.png is 5×9; it needs at least 12×12":       of(recipe.Values{"width": 50}, methodtest.Painting(5, 9)),
		"wall.png can't grow to 9000×9000":               of(recipe.Values{"width": 9000, "height": 9000}, picture),
		"wall.png is 60×40, so it can't be kept":         of(recipe.Values{"width": 50, "extend": true}, picture),
		"wall.png: a seamless tile must be at least 8×8": of(recipe.Values{"width": 7, "seamless": true}, picture),
	} {
		if _, err := c.Try(t); err == nil || !strings.Contains(err.Error(), words) {
			t.Errorf("the error is %v; want %q", err, words)
		}
	}
}
