package strokes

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

const side = 300

func mark(tool string, group int, size float64, xy ...float64) recipe.Mark {
	return recipe.Mark{Tool: tool, Group: group, Size: size, Points: methodtest.Points(xy...)}
}

func repainting(photo, painting *image.NRGBA, settings recipe.Values, marks ...recipe.Mark) methodtest.Case {
	return methodtest.Case{Method: Method, Recipe: recipe.Recipe{Settings: settings, Marks: marks}, Pictures: []*image.NRGBA{photo, painting}}
}

// ball is a red disc, a quarter of the side in radius, on blue.
func ball() *image.NRGBA {
	return methodtest.Draw(side, side, func(x, y int) (r, g, b int) {
		if math.Hypot(float64(x-side/2), float64(y-side/2)) < side/4 {
			return 200, 60, 50
		}
		return 70, 110, 200
	})
}

// stripes are grey and level, but for a green square in the top left corner.
func stripes() *image.NRGBA {
	return methodtest.Draw(side, side, func(x, y int) (r, g, b int) {
		level := 128 + int(70*math.Sin(float64(y)))
		if max(x, y) < side/8 {
			return level / 4, 100 + level/2, level / 4
		}
		return level, level, level
	})
}

var (
	pickGreen = mark(textureTool, 1, 0, 0.01, 0.01, 0.11, 0.02, 0.11, 0.11, 0.02, 0.11)
	pickGrey  = mark(textureTool, 1, 0, 0.3, 0.3, 0.8, 0.3, 0.8, 0.8, 0.3, 0.8)
)

func colourNear(p *image.NRGBA, x, y, reach int) rgb {
	m := colour.Survey(raster.Crop(p, image.Rect(x-reach, y-reach, x+reach, y+reach)))
	return meanOf(&m)
}

func (c rgb) green() bool { return c.g > c.r+70 && c.g > c.b+70 }

// planFor returns the plan of a photo with the striped painting.
func planFor(t *testing.T, photo *image.NRGBA, settings recipe.Values, marks ...recipe.Mark) plan {
	t.Helper()
	p, err := newPlan(t.Context(), &job.Job{
		Inputs: []job.Picture{
			{Picture: recipe.Picture{Role: recipe.Photo, ID: "a"}, NRGBA: photo}, {Picture: recipe.Picture{Role: recipe.Painting, ID: "b"}, NRGBA: stripes()},
		},
		Size: photo.Rect.Size(), Settings: spec.Complete(settings), Marks: marks, Pool: tile.Goroutines(2), Cache: &job.Cache{},
	})
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestStrokesCoverEachRegionAndStayInside(t *testing.T) {
	for i, photo := range []*image.NRGBA{methodtest.Photo(side, 200), methodtest.Painting(200, side)} {
		p := planFor(t, photo, recipe.Values{"brush": []float64{2.5, 0.6}[i]})
		c, err := p.newCanvas(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		err = p.lay(t.Context(), func(r int, key string, empty bundle, _ bool) {
			area := p.regions[r].bounds.Inset(-30).Intersect(p.labels.Rect)
			drawn := draw(c.task(p.size.Mul(2), image.Rectangle{area.Min.Mul(2), area.Max.Mul(2)}, p.fill(r, key, empty)))
			bare, astray, painted := 0, 0, 0
			for k, pixel := range raster.AllWords(drawn) {
				at := drawn.Rect.Min.Add(image.Pt(k%drawn.Rect.Dx(), k/drawn.Rect.Dx())).Div(2)
				switch inside := int(p.labels.At(at.X, at.Y)) == r; {
				case inside && pixel == 0:
					bare++
				case !inside && pixel != 0 && !near(&p.labels.Plane, at, int32(r), 4):
					astray++
				case pixel != 0:
					painted++
				}
			}
			if bare > 0 || 500*astray > painted {
				t.Errorf("photo %d, region %d: %d pixels are bare and %d of %d astray", i, r, bare, astray, painted)
			}
		})
		if err != nil {
			t.Fatal(err)
		}
	}
}

func near(labels *raster.Plane[int32], at image.Point, label int32, reach int) bool {
	around := labels.Crop(image.Rectangle{at, at}.Inset(-reach - 1))
	for y := around.Rect.Min.Y; y < around.Rect.Max.Y; y++ {
		if slices.Contains(around.Row(y), label) {
			return true
		}
	}
	return false
}

func ring(size float64) recipe.Mark {
	m := mark(strokeTool, 1, size)
	for i := range 61 {
		sin, cos := math.Sincos(float64(i%60) * math.Pi / 30)
		m.Points = append(m.Points, recipe.Point{X: 0.5 + 0.35*cos, Y: 0.5 + 0.35*sin})
	}
	return m
}

// Fig. 8.
func TestStripesFollowACircleOnlyWhenTurned(t *testing.T) {
	for _, turn := range []bool{true, false} {
		field := flow.Of(repainting(ball(), stripes(), recipe.Values{"turn": turn, "relief": 0}, pickGrey, ring(0.04)).Paint(t), 2, 1)
		for degrees := 0.0; degrees < 360; degrees += 30 {
			sin, cos := math.Sincos(degrees * math.Pi / 180)
			want := map[bool]float64{true: degrees + 90}[turn]
			if got := field.At(side*(0.5+0.35*cos), side*(0.5+0.35*sin)).Angle() * 180 / math.Pi; math.Abs(math.Remainder(got-want, 180)) > 12 {
				t.Errorf("turn %t: at %g° the stripes run at %.0f°", turn, degrees, got)
			}
		}
	}
}

func TestAClosedContourHasNoJoint(t *testing.T) {
	// The ring is 26½ of the swatch's waves long, so a careless end would meet the start with a jump.
	waves := methodtest.Draw(side, side, func(x, y int) (r, g, b int) {
		level := 128 + int(40*math.Sin(float64(y))+40*math.Sin(float64(x)*26.5/(0.35*side)))
		return level, level, level
	})
	c := repainting(ball(), waves, recipe.Values{"relief": 0}, pickGrey, ring(0.03))
	c.Cache = &job.Cache{}
	for c.Recipe.Seed = range 5 {
		checkJoint(t, c.Paint(t))
	}
}

func checkJoint(t *testing.T, result *image.NRGBA) {
	t.Helper()
	step := func(angle float64) (sum int) {
		for radius := 0.35*side - 5; radius < 0.35*side+5; radius++ {
			at := func(angle float64) uint32 {
				return raster.Sample(result, int(256*(side/2-0.5+radius*math.Cos(angle))), int(256*(side/2-0.5+radius*math.Sin(angle))))
			}
			sum += difference(at(angle-0.012), at(angle+0.012))
		}
		return sum
	}
	var steps []int
	for angle := 0.2; angle < 6; angle += 0.02 {
		steps = append(steps, step(angle))
	}
	slices.Sort(steps)
	if joint, usual := max(step(0), step(0.01)), steps[len(steps)*9/10]; 4*joint > 5*usual {
		t.Errorf("the step at the joint is %d, and nine in ten elsewhere are at most %d", joint, usual)
	}
}

func TestPicksPaintRegionsContoursAndOwnStrokes(t *testing.T) {
	settings := recipe.Values{"regions": 2, "outline": 3}
	alongGreen := mark(outlineTool, 1, 0.02, 0.02, 0.06, 0.1, 0.06)
	centre, edge, corner := image.Pt(150, 150), image.Pt(225, 150), image.Pt(30, 270)
	for name, c := range map[string]struct {
		marks []recipe.Mark
		green image.Point
	}{
		"region":          {[]recipe.Mark{pickGreen, mark(fillTool, 1, 0, 0.5, 0.5)}, centre},
		"contour":         {[]recipe.Mark{alongGreen, mark(contourTool, 1, 0, 0.5, 0.25)}, edge},
		"region contours": {[]recipe.Mark{pickGreen, mark(contourTool, 1, 0, 0.5, 0.5)}, edge},
		"own stroke":      {[]recipe.Mark{alongGreen, mark(strokeTool, 1, 0.04, 0.05, 0.9, 0.3, 0.9)}, corner},
	} {
		result := repainting(ball(), stripes(), settings, c.marks...).Paint(t)
		for _, at := range []image.Point{centre, edge, corner} {
			if got := colourNear(result, at.X, at.Y, 3); got.green() != (at == c.green) {
				t.Errorf("%s: the colour at %v is %v", name, at, got)
			}
		}
	}
}

func TestASwatchComesFromItsOwnPainting(t *testing.T) {
	pick := pickGreen
	pick.Picture = 1
	c := repainting(ball(), methodtest.Painting(80, 80), recipe.Values{"regions": 2}, pick, mark(fillTool, 1, 0, 0.5, 0.5))
	c.Recipe.Pictures = []recipe.Picture{{Role: recipe.Photo}, {Role: recipe.Painting}, {Role: recipe.Painting}}
	c.Pictures = append(c.Pictures, stripes())
	if got := colourNear(c.Paint(t), 150, 150, 20); !got.green() {
		t.Errorf("the region has the colour %v", got)
	}
}

func TestColoursGoBackToThePhotos(t *testing.T) {
	red, blue, click := rgb{200, 60, 50}, rgb{70, 110, 200}, mark(recolourTool, 0, 0, 0.5, 0.5)
	for name, c := range map[string]struct {
		colours        float64
		marks          []recipe.Mark
		inside, around bool
	}{
		"whole": {1, nil, true, true}, "region": {0, []recipe.Mark{click}, true, false}, "taken back": {0, []recipe.Mark{click, click}, false, false},
	} {
		result := repainting(ball(), stripes(), recipe.Values{"regions": 2, "colours": c.colours}, c.marks...).Paint(t)
		in, out := colourNear(result, 150, 150, 40), colourNear(result, 40, 250, 40)
		if difference(in.word(), red.word()) < 10 != c.inside || difference(out.word(), blue.word()) < 10 != c.around {
			t.Errorf("%s: the ball is %v and its ground %v", name, in, out)
		}
	}
}

func TestMergeAndSplit(t *testing.T) {
	for name, c := range map[string]struct {
		mark recipe.Mark
		want int
	}{
		"merge":      {mark(mergeTool, 0, 0.01, 0.1, 0.5, 0.5, 0.5), 1},
		"across":     {mark(splitTool, 0, 0.01, 0.2, 0.5, 0.8, 0.5), 3},
		"short line": {mark(splitTool, 0, 0.01, 0.45, 0.45, 0.55, 0.55), 3},
		"open loop":  {mark(splitTool, 0, 0.01, 0.05, 0.05, 0.2, 0.05, 0.2, 0.2, 0.05, 0.2, 0.05, 0.07), 3},
		"dot":        {mark(splitTool, 0, 0.01, 0.5, 0.5), 2},
	} {
		if got := len(planFor(t, ball(), recipe.Values{"regions": 2}, c.mark).regions); got != c.want {
			t.Errorf("%s leaves %d regions, want %d", name, got, c.want)
		}
	}
}

func TestFinerLayersComeNearerThePhoto(t *testing.T) {
	photo := methodtest.Painting(side, side)
	far := func(detail float64) float64 {
		result := repainting(photo, methodtest.Photo(side, side), recipe.Values{"detail": detail, "colours": 1}).Paint(t)
		return methodtest.Difference(result, photo)
	}
	if wide, fine := far(0), far(1); fine > 0.9*wide {
		t.Errorf("wide strokes are %.1f levels off, and with fine ones %.1f", wide, fine)
	}
}

func TestAnEditRepaintsOnlyWhatChanged(t *testing.T) {
	c := repainting(ball(), stripes(), recipe.Values{"regions": 2}, pickGreen)
	c.Recipe.Size, c.Cache, c.Pool = 4*tileSide+100, &job.Cache{}, tile.Goroutines(2)
	c.Paint(t)
	tasks := map[string]int{}
	c.Pool.Profile = func(p tile.Pass) { tasks[p.Op] += p.Tasks }
	c.Recipe.Marks = append(c.Recipe.Marks, mark(fillTool, 1, 0, 0.5, 0.5))
	edited := c.Paint(t)
	if len(tasks) != 1 || tasks["strokes.draw"] > 12 {
		t.Errorf("of 25 tiles, painting the ball ran %v", tasks)
	}
	if c.Cache = nil; !methodtest.Equal(edited, c.Paint(t)) {
		t.Error("the kept work gives other pixels")
	}
}

func TestTheWatcherSeesRegionsAndStrokesAsTheyAreLaid(t *testing.T) {
	c := repainting(ball(), stripes(), recipe.Values{"regions": 2})
	lines, sketches := map[string]int{}, 0
	c.Watcher.Overlay = func(o progress.Overlay) { lines[o.View] = len(o.Lines) }
	c.Watcher.Frame = func(canvas image.Point, _ *image.NRGBA) {
		if canvas.X != side {
			sketches++
		}
	}
	if c.Paint(t); lines[regionsView] != 1 || lines[strokesView] < 100 || sketches != 3 {
		t.Errorf("the watcher got the lines %v and %d sketches", lines, sketches)
	}
}

func TestEverySettingCounts(t *testing.T) {
	repainting(methodtest.Painting(150, 100), stripes(), nil).EverySettingCounts(t)
}

func TestSamePixelsOnAnyPool(t *testing.T) {
	repainting(methodtest.Photo(side, 200), methodtest.Painting(200, 200), nil, pickGrey, ring(0.02)).SamePixelsOnAnyPool(t)
}

func TestOddInputs(t *testing.T) {
	dot, sliver := methodtest.Photo(1, 1), methodtest.Painting(3000, 6)
	repainting(dot, sliver, nil).Paint(t)
	repainting(sliver, dot, recipe.Values{"colours": 1, "turn": false}).Paint(t)
	repainting(methodtest.Photo(40, 30), stripes(), recipe.Values{"outline": 0.1},
		mark(textureTool, 1, 0, 3, 3, 3, 3, 3, 3), mark(textureTool, 2, 0, -4, -4, 4, -4, 0, 4), mark(outlineTool, 3, 0, -2, 0.5), mark(outlineTool, 4, 4, 0, 0, 4, 4),
		mark(fillTool, 1, 0, -1, -1), mark(fillTool, 3, 0, 1, 1), mark(fillTool, 9, 0, 0.5, 0.5), mark(contourTool, 4, 0, 0.5, 0.67),
		mark(strokeTool, 0, 0, 0.5, 0.5), mark(strokeTool, 2, 4, -4, 0, 4, 0, -4, 0), mark(strokeTool, 3, 0.01, 3, 3, 4, 4),
		mark(mergeTool, 0, 0, 2, 2), mark(splitTool, 0, 0, 2, 2, 3, 3)).Paint(t)
	if _, err := repainting(dot, image.NewNRGBA(sliver.Rect), nil).Try(t); err == nil || !strings.Contains(err.Error(), "transparent") {
		t.Errorf("a transparent painting gives the error %v", err)
	}
}
