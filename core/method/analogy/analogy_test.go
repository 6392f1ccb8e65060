package analogy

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

// pair returns the case of a photo, a painting and its original.
func pair(photo, painting, original *image.NRGBA) methodtest.Case {
	return methodtest.Case{Method: Method, Pictures: []*image.NRGBA{photo, painting, original}, Recipe: recipe.Recipe{Pictures: []recipe.Picture{
		{Role: recipe.Photo, ID: "photo"}, {Role: recipe.Painting, ID: "painting"}, {Role: recipe.Original, ID: "original", Name: "before.png"},
	}}}
}

func guided(c methodtest.Case, forPainting, forPhoto *image.NRGBA, weight float64) methodtest.Case {
	c.Pictures = append(c.Pictures, forPainting, forPhoto)
	c.Recipe.Pictures = append(c.Recipe.Pictures, recipe.Picture{Role: recipe.PaintingGuide}, recipe.Picture{Role: recipe.PhotoGuide, Name: "guide.png", Weight: weight})
	return c
}

func usual() methodtest.Case {
	painting := methodtest.Painting(150, 110)
	return pair(methodtest.Photo(210, 170), painting, raster.Blur(painting, 2))
}

func grey(width, height int, tone func(x, y int) int) *image.NRGBA {
	return methodtest.Draw(width, height, func(x, y int) (r, g, b int) { return tone(x, y), tone(x, y), tone(x, y) })
}

func TestSamePixelsOnAnyPool(t *testing.T) {
	guided(usual(), methodtest.Photo(75, 55), methodtest.Painting(105, 85), 3).SamePixelsOnAnyPool(t)
}

func TestEverySettingCounts(t *testing.T) { usual().EverySettingCounts(t) }

func TestOddPictures(t *testing.T) { methodtest.Case{Method: Method}.TakesOddPictures(t) }

func TestTheOriginalItselfGivesThePainting(t *testing.T) {
	original := methodtest.Painting(160, 120)
	painting := methodtest.Draw(160, 120, func(x, y int) (r, g, b int) {
		c := original.NRGBAAt(x, y)
		return int(c.B), 255 - int(c.R), int(c.G)
	})
	if off := methodtest.Difference(raster.Crop(pair(original, painting, original).Paint(t), original.Rect.Inset(8)), painting); off > 1 {
		t.Errorf("the result is %.1f levels from the painting", off)
	}
}

// The painting is a ramp that two guides describe. They ask for 60 and for 180, so the least squared
// difference lies at their weighted mean.
func TestWeightsStrikeTheWeightedMean(t *testing.T) {
	ramp := grey(256, 64, func(x, _ int) int { return x })
	flat := func(tone int) *image.NRGBA { return grey(64, 64, func(int, int) int { return tone }) }
	tinted := methodtest.Draw(256, 64, func(x, _ int) (r, g, b int) { return x, x, x ^ 1 })
	for _, weight := range []float64{1.0 / 3, 1, 3} {
		for name, guide := range map[string]*image.NRGBA{"grey": ramp, "colour": tinted} {
			c := guided(pair(flat(60), ramp, ramp), guide, flat(180), weight)
			c.Recipe.Settings = recipe.Values{"evenness": 0}
			if off := methodtest.Difference(c.Paint(t), flat(int((60+180*weight)/(1+weight)))); off > 2 {
				t.Errorf("a %s guide of weight %.2f lands %.1f levels off", name, weight, off)
			}
		}
	}
}

func TestAFilterIsLearnt(t *testing.T) {
	emboss := func(p *image.NRGBA) *image.NRGBA {
		return grey(p.Rect.Dx(), p.Rect.Dy(), func(x, y int) int { return 128 + int(p.NRGBAAt(x, y).G) - int(p.NRGBAAt(x, max(0, y-1)).G) })
	}
	original, photo := methodtest.Real(t, "photos/town.jpg"), methodtest.Real(t, "photos/bridge.jpg")
	original, photo = raster.Resize(original, image.Pt(320, 240)), raster.Resize(photo, image.Pt(240, 180))
	c := pair(photo, emboss(original), original)
	c.Recipe.Settings = recipe.Values{"filter": true}
	var both, gotAlone, wantAlone float64
	got, want := c.Paint(t), emboss(photo)
	for i := 0; i < len(got.Pix); i += 4 {
		a, b := float64(got.Pix[i])-128, float64(want.Pix[i])-128
		both, gotAlone, wantAlone = both+a*b, gotAlone+a*a, wantAlone+b*b
	}
	if correlation := both / math.Sqrt(gotAlone*wantAlone); correlation < 0.6 {
		t.Errorf("the result's correlation with the filter's own is %.2f", correlation)
	}
}

func TestALayoutIsFilledFromItsLabels(t *testing.T) {
	brush := func(tool string, group int, radius float64, xy ...float64) recipe.Mark {
		return recipe.Mark{Tool: tool, Group: group, Size: radius, Points: methodtest.Points(xy...)}
	}
	// Red lies left and blue right, and each has one short mark.
	painting := methodtest.Draw(160, 120, func(x, y int) (r, g, b int) { return 220 - x/80*200, (x + y) % 7 * 9, 20 + x/80*200 })
	c := methodtest.Case{Method: Method, Pictures: []*image.NRGBA{methodtest.Photo(200, 100), painting}, Cache: &job.Cache{}}
	c.Recipe.Marks = []recipe.Mark{brush(labelTool, 2, 0.04, 0.1, 0.5), brush(labelTool, 5, 0.04, 0.7, 0.2)}
	c.Paint(t)
	c.Recipe.Marks = append(c.Recipe.Marks, brush(layoutTool, 5, 0.2, 0.25, 0.5), brush(layoutTool, 2, 0.2, 0.75, 0.5), brush(layoutTool, 3, 0.2, 0.1, 0.1))
	var notices string
	c.Watcher.Notice = func(sentence string) { notices += sentence }
	result := c.Paint(t)
	for at, red := range map[image.Point]bool{{50, 50}: false, {150, 50}: true, {10, 90}: true, {190, 10}: false} {
		if got := result.NRGBAAt(at.X, at.Y); got.R > 200 != red || got.B > 200 == red {
			t.Errorf("at %v the result is %v", at, got)
		}
	}
	if !strings.HasPrefix(notices, "Label 3 is in the layout but not on the painting") {
		t.Errorf("the notices are %q", notices)
	}
	if c.Cache = nil; !methodtest.Equal(c.Paint(t), result) {
		t.Error("kept work changes the pixels")
	}
}

func TestTheResultIsShownCoarseFirst(t *testing.T) {
	c, widths := usual(), []int{}
	c.Watcher.Frame = func(canvas image.Point, _ *image.NRGBA) { widths = append(widths, canvas.X) }
	if shown := c.Paint(t); widths[0] > 60 || widths[len(widths)-1] != 210 || !methodtest.Equal(shown, usual().Paint(t)) {
		t.Errorf("the frames' widths are %v, or watching changes the pixels", widths)
	}
}

func TestBadPairsAreNamed(t *testing.T) {
	square, lone := methodtest.Photo(50, 50), guided(usual(), nil, nil, 1)
	lone.Recipe.Pictures = append(lone.Recipe.Pictures[:3], lone.Recipe.Pictures[4])
	for words, c := range map[string]methodtest.Case{
		"before.png is 50×50, but the painting is 150×110": pair(square, usual().Pictures[1], square),
		"guide.png is 50×50, but the photo is 210×170":     guided(usual(), usual().Pictures[1], square, 1),
		"guide.png has no partner":                         lone,
	} {
		if _, err := c.Try(t); err == nil || !strings.Contains(err.Error(), words) {
			t.Errorf("the error is %v; want %q", err, words)
		}
	}
}

func TestEbsynthsExamples(t *testing.T) {
	type guide struct {
		name   string
		weight float64
	}
	for folder, example := range map[string]struct {
		painting string
		guides   []guide
	}{
		"facestyle": {"painting", []guide{{"Gapp", 0.5}, {"Gseg", 1.5}, {"Gpos", 10}}},
		"stylit":    {"style", []guide{{"fullgi", 0.5}, {"dirdif", 0.5}, {"dirspc", 0.5}, {"indirb", 0.5}}},
		"texbynum":  {"photo", []guide{{"segment", 1}}},
	} {
		read := func(name string) *image.NRGBA { return methodtest.Real(t, "analogies/"+folder+"/"+name+".png") }
		first := example.guides[0]
		c := pair(read("target_"+first.name), read("source_"+example.painting), read("source_"+first.name))
		c.Recipe.Pictures[2].Weight = first.weight
		for _, g := range example.guides[1:] {
			c = guided(c, read("source_"+g.name), read("target_"+g.name), g.weight)
		}
		got, want := c.Paint(t), read("ebsynth")
		eighth := want.Rect.Max.Div(8)
		off := methodtest.Difference(raster.Resize(got, eighth), raster.Resize(want, eighth))
		ours, _ := methodtest.Step(got)
		theirs, _ := methodtest.Step(want)
		if t.Logf("%s: %.1f levels off, and %.2f times as crisp", folder, off, ours/theirs); off > 13 || ours < 0.9*theirs {
			t.Fail()
		}
	}
}
