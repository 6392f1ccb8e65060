package paint

import (
	"image"
	"math"
	"slices"
	"testing"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/method/paint/internal/look"
	"impasto/core/recipe"
)

func brushedCase(photo, painting *image.NRGBA, marks ...recipe.Mark) methodtest.Case {
	return methodtest.Case{Method: Method, Pictures: []*image.NRGBA{photo, painting}, Recipe: recipe.Recipe{Marks: marks}}
}

func grey(level int) (r, g, b int) { return level, level, level }

func near(x, y, centreX, centreY int, radius float64) bool {
	return math.Hypot(float64(x-centreX), float64(y-centreY)) < radius
}

func levelIn(p *image.NRGBA, area image.Rectangle) float64 {
	mean := meanColour(raster.Crop(p, area))
	return mean.Luma()
}

func around(x, y, reach int) image.Rectangle { return image.Rect(x-reach, y-reach, x+reach, y+reach) }

// blues is a painting that has no colour of skin.
func blues() *image.NRGBA {
	strokes := methodtest.Painting(300, 240)
	return methodtest.Draw(300, 240, func(x, y int) (r, g, b int) {
		level := int(strokes.NRGBAAt(x, y).G)
		return level / 2, level * 3 / 4, 60 + level*3/4
	})
}

func TestBrushedEveryMarkChangesOnlyItsSurroundings(t *testing.T) {
	c := brushedCase(methodtest.Photo(640, 480), methodtest.Painting(300, 240))
	before, from := c.Paint(t), brush(look.PairPainting, 0.1, 0.2, 0.2)
	for name, marks := range map[string][]recipe.Mark{
		"a curve": {{Tool: look.Direction, Points: methodtest.Points(0.1, 0.1, 0.15, 0.15, 0.2, 0.2, 0.25, 0.25)}},
		"a face":  {brush(look.Face, 0.05, 0.2, 0.2)},
		"a pair":  {from, brush(look.PairPhoto, 0.1, 0.2, 0.2)},
	} {
		c.Recipe.Marks = marks
		after, beyond := c.Paint(t), image.Rect(340, 0, 640, 480)
		if methodtest.Difference(raster.Crop(after, around(128, 96, 30)), before) < 3 {
			t.Errorf("%s changes nothing", name)
		}
		if !methodtest.Equal(raster.Crop(after, beyond), raster.Crop(before, beyond)) {
			t.Errorf("%s changes the far side", name)
		}
	}
}

func TestBrushedMoreDetailShowsFineLettering(t *testing.T) {
	letters := image.Rect(560, 440, 720, 520)
	photo := methodtest.Draw(1280, 960, func(x, y int) (r, g, b int) {
		if image.Pt(x, y).In(letters) && (x/4+y/20)%2 == 0 {
			return grey(20)
		}
		return grey(220)
	})
	kept := func(marks ...recipe.Mark) float64 {
		result, sum := brushedCase(photo, methodtest.Painting(300, 240), marks...).Paint(t), 0
		for i := range raster.Area(letters.Size()) {
			x, y := letters.Min.X+i%letters.Dx(), letters.Min.Y+i/letters.Dx()
			sum += int(result.NRGBAAt(x, y).G) * (int(photo.NRGBAAt(x, y).G) - 120)
		}
		return float64(sum) / float64(raster.Area(letters.Size())) / 50
	}
	if without, with := kept(), kept(brush(look.Detail, 0.12, 0.5, 0.5)); with < 60 || with < 2*without {
		t.Errorf("the letters have %.0f levels of contrast, and %.0f with More detail", without, with)
	}
}

func TestBrushedSkinKeepsItsColourFromFaceToArmAndEyesShow(t *testing.T) {
	for _, skin := range [][3]int{{226, 178, 150}, {104, 66, 46}} {
		photo := methodtest.Draw(640, 640, func(x, y int) (r, g, b int) {
			switch {
			case near(x, y, 300, 150, 4), near(x, y, 340, 150, 4):
				return grey(15)
			case near(x, y, 320, 160, 55), x > 400 && x < 460 && y > 300 && y < 520:
				return skin[0], skin[1], skin[2]
			}
			return 70 + x/8, 130, 140 + y/8
		})
		result := brushedCase(photo, blues(), brush(look.Face, 0.09, 0.5, 0.25)).Paint(t)
		cheek, arm, own := meanColour(raster.Crop(result, around(320, 180, 14))), meanColour(raster.Crop(result, around(430, 410, 18))), levelIn(photo, around(320, 180, 14))
		if cheek[0] < cheek[1]+25 || cheek[1] < cheek[2] || apart(cheek, arm) > 30 || math.Abs(cheek.Luma()-own) > 25 {
			t.Errorf("skin of %v became %.0f on the cheek and %.0f on the arm", skin, cheek, arm)
		}
		if eye := levelIn(result, around(300, 150, 2)); eye > 0.65*cheek.Luma() {
			t.Errorf("in skin of %v the eye has the level %.0f", skin, eye)
		}
	}
}

func TestBrushedANightStaysDarkAndKeepsItsLamps(t *testing.T) {
	c := brushedCase(methodtest.Draw(600, 400, func(x, y int) (r, g, b int) {
		if near(x%100, y%100, 50, 50, 2.5) {
			return 255, 230, 170
		}
		return grey(10 + y/20)
	}), methodtest.Painting(300, 240))
	result := c.Paint(t)
	if all, lamp := levelIn(result, result.Rect), levelIn(result, around(250, 250, 1)); all > 70 || lamp < 170 {
		t.Errorf("the night has the level %.0f, and a lamp %.0f", all, lamp)
	}
	c.Recipe.Settings = recipe.Values{"tones": 0}
	if lifted := levelIn(c.Paint(t), result.Rect); lifted < levelIn(result, result.Rect)+25 {
		t.Errorf("with tones 0 it has only %.0f", lifted)
	}
}

func TestBrushedAContourPartsShapesOfLikeTone(t *testing.T) {
	photo := methodtest.Draw(520, 400, func(x, y int) (r, g, b int) {
		switch {
		case y < 60:
			return grey(x / 2)
		case near(x, y, 260, 230, 110):
			return grey(168)
		}
		return grey(186)
	})
	result := brushedCase(photo, methodtest.Painting(300, 240)).Paint(t)
	circle := func(radius float64) (mean float64) {
		for i := range 200 {
			sin, cos := math.Sincos(float64(i))
			mean += float64(result.NRGBAAt(260+int(radius*cos), 230+int(radius*sin)).G) / 200
		}
		return mean
	}
	if line, inside := circle(109), circle(103); line > inside-10 {
		t.Errorf("the contour has the level %.0f, and the shape within it %.0f", line, inside)
	}
}

func TestBrushedFindsTheMedium(t *testing.T) {
	strokes := methodtest.Painting(300, 240)
	thinned := methodtest.Draw(300, 240, func(x, y int) (r, g, b int) {
		if c := strokes.NRGBAAt(x, y); (x/60+y/60)%3 > 0 {
			return 130 + int(c.R)*x/700, 150 + int(c.G)/3, 230 - int(c.B)*x/700
		}
		return 244, 242, 236
	})
	for want, painting := range map[string]*image.NRGBA{"paint": strokes, "wash": thinned, "drawing": methodtest.Drawing()} {
		c, found := brushedCase(methodtest.Photo(120, 90), painting), ""
		c.Watcher.Found = func(_, value string) { found = value }
		if c.Paint(t); found != want {
			t.Errorf("it took %s for %s", want, found)
		}
		c.Recipe.Settings = recipe.Values{"medium": want}
		c.SamePixelsOnAnyPool(t)
	}
}

func TestBrushedHatchesOneWayAndLeavesLightsBare(t *testing.T) {
	photo := methodtest.Draw(400, 320, func(x, _ int) (r, g, b int) { return grey(30 + 190*min(1, x/200)) })
	result := brushedCase(photo, methodtest.Drawing()).Paint(t)
	shade := raster.Crop(result, image.Rect(30, 30, 170, 290))
	step := func(x, y int) float64 {
		return methodtest.Difference(raster.Moved(shade, image.Pt(30+x, 30+y)), result)
	}
	if dark, light := levelIn(result, shade.Rect), levelIn(result, image.Rect(230, 0, 400, 320)); dark > 210 || light < 245 || step(3, -4) > 0.7*step(4, 3) {
		t.Errorf("the shade has %.0f and the light %.0f; it changes by %.1f along the hatching and %.1f across", dark, light, step(3, -4), step(4, 3))
	}
}

func TestBrushedPlansEachLayerInManyTasks(t *testing.T) {
	c, tasks := brushedCase(methodtest.Photo(640, 480), methodtest.Painting(300, 240)), []int{}
	c.Pool = scheduler.Goroutines(2)
	c.Pool.Profile = func(p scheduler.Pass) {
		if p.Op == "brush.plan" && p.Tasks > 0 {
			tasks = append(tasks, p.Tasks)
		}
	}
	if c.Paint(t); len(tasks) != 4 || slices.Min(tasks) < 32 {
		t.Errorf("the layers took %v tasks", tasks)
	}
}

func TestBrushedTakesMarksOfAnySizeAnywhereOnAnyShape(t *testing.T) {
	for _, size := range []image.Point{{1, 1}, {900, 3}, {5, 400}, {90, 70}} {
		for _, medium := range []string{"paint", "drawing"} {
			c := brushedCase(methodtest.Photo(size.X, size.Y), methodtest.Painting(40, 16))
			for _, tool := range []string{look.Face, look.Again, look.Bolder} {
				c.Recipe.Marks = append(c.Recipe.Marks, brush(tool, 0.001, 0.5, 0.5), brush(tool, 1, 1.2, -0.2), brush(tool, 0.1, 1, 1))
			}
			c.Recipe.Marks, c.Recipe.Settings = append(c.Recipe.Marks, brush(look.Detail, 0.05, 1, 0)), recipe.Values{"medium": medium}
			if got := c.Paint(t); got.Rect.Size() != size || !raster.Opaque(got) {
				t.Errorf("a photo of %v gave %v", size, got.Rect)
			}
		}
	}
}

func TestBrushedKeepsItsStrokesWhenOnlyTheirDeliveryChanges(t *testing.T) {
	c := brushedCase(methodtest.Photo(200, 150), methodtest.Painting(300, 240))
	c.Cache, c.Pool = &job.Cache{}, scheduler.Goroutines(2)
	c.Paint(t)
	c.Pool.Profile = func(p scheduler.Pass) {
		if p.Op == "brush.plan" {
			t.Error("they are planned again")
		}
	}
	c.Recipe.Size, c.Recipe.Settings = 500, recipe.Values{"strength": 0.5, "relief": 1}
	c.Paint(t)
}
