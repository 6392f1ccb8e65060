package patchwork

import (
	"bytes"
	"image"
	"math"
	"slices"
	"testing"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/progress"
	"impasto/core/recipe"
)

func scene(settings recipe.Values, marks ...recipe.Mark) methodtest.Case {
	return methodtest.Case{
		Method: Method, Recipe: recipe.Recipe{Settings: settings, Marks: marks},
		Pictures: []*image.NRGBA{methodtest.Photo(300, 200), methodtest.Painting(300, 200)},
	}
}

func pick(group int, x, y, size float64) recipe.Mark {
	return recipe.Mark{Tool: pickTool, Group: group, Points: []recipe.Point{{X: x, Y: y}}, Size: size}
}

func drop(group int, x, y float64) recipe.Mark {
	return recipe.Mark{Tool: dropTool, Group: group, Points: []recipe.Point{{X: x, Y: y}}}
}

// traced paints a case and returns where its pieces came from too.
func traced(t *testing.T, c methodtest.Case) (result *image.NRGBA, origins []progress.Origin) {
	t.Helper()
	c.Watcher.Overlay = func(o progress.Overlay) { origins = append(origins, o.Origins...) }
	return c.Paint(t), origins
}

func TestSamePixelsOnAnyPool(t *testing.T) {
	scene(nil, pick(1, 0.5, 0.5, 0.2), drop(1, 0.2, 0.7)).SamePixelsOnAnyPool(t)
	scene(recipe.Values{"match": "brightness"}).SamePixelsOnAnyPool(t)
}

func TestOddPictures(t *testing.T) {
	scene(nil).TakesOddPictures(t)
	scene(recipe.Values{"match": "brightness"}, pick(1, 0.5, 0.5, 3), drop(1, 0.5, 0.5)).TakesOddPictures(t)
}

func TestEveryLayoutCoversAnOddSize(t *testing.T) {
	for piece := 8; piece <= 64; piece += 8 {
		for _, levels := range []int{1, 3, 5} {
			c := scene(recipe.Values{"piece": piece, "levels": levels}, pick(1, 0, 1, 0.4), drop(1, 0.5, 0.5), drop(1, 1.1, 0))
			c.Pictures[0] = methodtest.Photo(131, 77)
			result := c.Paint(t)
			for i := 0; i < len(result.Pix); i += 4 {
				if result.Pix[i]|result.Pix[i+1]|result.Pix[i+2] == 0 {
					t.Fatalf("piece %d, %d levels: pixel %d is black, which the painting never is", piece, levels, i/4)
				}
			}
		}
	}
}

func TestSeedsAppearWhereTheyWerePut(t *testing.T) {
	c := scene(nil, pick(1, 0.9, 0.2, 0.25), drop(1, 0.2, 0.8), drop(1, 0.51, 0.305), pick(2, 0.1, 0.5, 0.1), drop(2, 0.8, 0.5))
	result := c.Paint(t)
	for _, seed := range []struct {
		from, to image.Point
		side     int
	}{{image.Pt(245, 15), image.Pt(35, 135), 50}, {image.Pt(245, 15), image.Pt(128, 36), 50}, {image.Pt(20, 90), image.Pt(230, 90), 20}} {
		want := raster.Moved(raster.Crop(c.Pictures[1], box(seed.from, seed.side)), seed.to)
		if !methodtest.Equal(raster.Crop(result, want.Rect), want) {
			t.Errorf("the square at %v is not the painting's from %v", seed.to, seed.from)
		}
	}
}

func TestDropWithoutPickGivesANotice(t *testing.T) {
	c, notice := scene(nil, drop(3, 0.5, 0.5)), ""
	c.Watcher.Notice = func(text string) { notice = text }
	if !methodtest.Equal(c.Paint(t), scene(nil).Paint(t)) || notice != "Seed 3 has no square yet; pick one on the painting." {
		t.Errorf("the drop changed the result, or the notice was %q", notice)
	}
}

func TestLocalityKeepsNeighboursSourcesClose(t *testing.T) {
	spread := func(locality int) (sum float64) {
		c := scene(recipe.Values{"locality": locality})
		for _, part := range scheduler.Grid(c.Pictures[1].Rect, 50, 0) { // Each colour is then found far and near.
			raster.Copy(c.Pictures[1], raster.Moved(methodtest.Painting(50, 50), part.Min))
		}
		_, origins := traced(t, c)
		for _, a := range origins {
			for _, b := range origins {
				if a.To[1].X == b.To[0].X && a.To[0].Y == b.To[0].Y {
					sum += math.Hypot(a.From[0].X-b.From[0].X, a.From[0].Y-b.From[0].Y)
				}
			}
		}
		return sum
	}
	if on, off := spread(1), spread(0); on > 0.8*off {
		t.Errorf("neighbours' sources are %.1f apart in all with locality, and %.1f without", on, off)
	}
}

func TestVarietyDrawsOnMoreOfThePainting(t *testing.T) {
	used := func(variety int) int {
		c, places := scene(recipe.Values{"variety": variety}), map[image.Point]bool{}
		c.Pictures[0] = methodtest.Draw(300, 200, func(int, int) (r, g, b int) { return 120, 120, 120 })
		_, origins := traced(t, c)
		for _, o := range origins {
			places[pixel(o.From[0], image.Pt(15, 10))] = true
		}
		return len(places)
	}
	if with, without := used(4), used(0); with <= without {
		t.Errorf("a plain photo uses %d places with variety, and %d without", with, without)
	}
}

func TestEverySettingCounts(t *testing.T) { scene(nil).EverySettingCounts(t) }

func TestEachWeightSetsItsOwnTerm(t *testing.T) {
	var tones colour.Moments
	for name, want := range map[string]weights{
		"likeness": {likeness: 2}, "overlap": {overlap: 2 * overlapWeight}, "evenness": {evenness: 2 * evennessWeight},
		"locality": {locality: 2 * localityWeight / 64.0}, "variety": {variety: 2 * varietyWeight},
	} {
		settings := recipe.Values{"likeness": 0, "overlap": 0, "evenness": 0, "locality": 0, "variety": 0}
		settings[name] = 2
		if got := weightsFor(spec.Complete(settings), &tones, image.Pt(8, 8)); got != want {
			t.Errorf("%s alone gives %+v", name, got)
		}
	}
}

// A cut moves a border by up to half a side, so a pixel is its own piece's, a neighbour's, or between those.
func TestPiecesAreLaidUntouchedFromTheirOrigins(t *testing.T) {
	c := scene(nil)
	result, origins := traced(t, c)
	painting, size := raster.Pad(c.Pictures[1], result.Rect.Inset(-100)), result.Rect.Size()
	covers, untouched := raster.NewPlane[int](result.Rect), 0
	low, high := raster.Pad(raster.Flat([4]byte{255, 255, 255, 255}, result.Rect), result.Rect), image.NewNRGBA(result.Rect)
	for _, o := range origins {
		to := image.Rectangle{Min: pixel(o.To[0], size), Max: pixel(o.To[1], size)}
		shift, reach := pixel(o.From[0], size).Sub(to.Min), to.Inset(-max(to.Dx(), to.Dy())*3/4-1).Intersect(result.Rect)
		for y := reach.Min.Y; y < reach.Max.Y; y++ {
			for x := reach.Min.X; x < reach.Max.X; x++ {
				i, from := result.PixOffset(x, y), painting.Pix[painting.PixOffset(x+shift.X, y+shift.Y):][:4]
				for k, level := range from {
					low.Pix[i+k], high.Pix[i+k] = min(low.Pix[i+k], level), max(high.Pix[i+k], level)
				}
				if image.Pt(x, y).In(to) {
					if covers.Pix[i/4]++; bytes.Equal(result.Pix[i:i+4], from) {
						untouched++
					}
				}
			}
		}
	}
	if least, most := slices.Min(covers.Pix), slices.Max(covers.Pix); least != 1 || most != 1 {
		t.Fatalf("pixels lie in %d to %d of the %d pieces", least, most, len(origins))
	}
	for i, level := range result.Pix {
		if level < low.Pix[i] || level > high.Pix[i] {
			t.Fatalf("pixel %d comes from no piece near it", i/4)
		}
	}
	if 2*untouched < len(covers.Pix) {
		t.Errorf("only %d of %d pixels are their origin's", untouched, len(covers.Pix))
	}
}

func TestBrightnessKeepsThePhotosColours(t *testing.T) {
	c := scene(recipe.Values{"match": "brightness"})
	c.Pictures[0] = methodtest.Draw(300, 200, func(x, _ int) (r, g, b int) { return 100 + x/4, 90 + x/4, 80 + x/4 })
	result := c.Paint(t)
	for i := 0; i < len(result.Pix); i += 4 {
		if r, b := int(result.Pix[i]), int(result.Pix[i+2]); r-b != 20 && r < 255 && b > 0 {
			t.Fatalf("pixel %d has %d more red than blue; the photo has 20", i/4, r-b)
		}
	}
	if methodtest.Difference(colour.Greys(result), colour.Greys(c.Pictures[0])) < 5 {
		t.Error("the brightness is still the photo's")
	}
}

func TestLargerResultIsTheSamePatchwork(t *testing.T) {
	c := scene(nil)
	c.Recipe.Size = 1280
	preview := c.Paint(t)
	c.Recipe.Size = 1901
	full := raster.Resize(c.Paint(t), preview.Rect.Size())
	c.Recipe.Size, c.Recipe.Seed = 1280, 1
	if finer, other := methodtest.Difference(preview, full), methodtest.Difference(preview, c.Paint(t)); finer > other/3 {
		t.Errorf("the larger result is %.1f levels from the preview, and another seed %.1f", finer, other)
	}
}

func TestSmallPreviewHasPiecesToScale(t *testing.T) {
	for piece := 16; piece <= 64; piece += 8 {
		c := scene(recipe.Values{"piece": piece, "levels": 1})
		_, whole := traced(t, c)
		c.Recipe.Size = 150
		if _, half := traced(t, c); len(half) != len(whole) || len(whole) != (299/piece+1)*(199/piece+1) {
			t.Errorf("piece %d: %d pieces at half the size, and %d at the whole", piece, len(half), len(whole))
		}
		c.Recipe.Size, c.Recipe.Settings = 37, recipe.Values{"piece": piece}
		c.Paint(t)
	}
}

func TestPiecesAreShownAsTheyLand(t *testing.T) {
	c, frames, lines := scene(nil), 0, 0
	c.Watcher.Overlay = func(o progress.Overlay) {
		if lines += len(o.Lines); o.View == originsView && (frames < 6 || lines == 0) {
			t.Errorf("%d frames and %d lines of the quadtree came before the last piece was chosen", frames, lines)
		}
	}
	c.Watcher.Frame = func(image.Point, *image.NRGBA) { frames++ }
	if !methodtest.Equal(c.Paint(t), scene(nil).Paint(t)) {
		t.Error("watching changed the result")
	}
}
