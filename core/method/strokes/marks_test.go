package strokes

import (
	"image"
	"testing"

	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/recipe"
)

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

func TestAnEditRepaintsOnlyWhatChanged(t *testing.T) {
	c := repainting(ball(), stripes(), recipe.Values{"regions": 2}, pickGreen)
	c.Recipe.Size, c.Cache, c.Pool = 4*tileSide+100, &job.Cache{}, scheduler.Goroutines(2)
	c.Paint(t)
	tasks := map[string]int{}
	c.Pool.Profile = func(p scheduler.Pass) { tasks[p.Op] += p.Tasks }
	c.Recipe.Marks = append(c.Recipe.Marks, mark(fillTool, 1, 0, 0.5, 0.5))
	edited := c.Paint(t)
	if len(tasks) != 3 || tasks["strokes.fill"] != 1 || tasks["strokes.trace"] != 1 || tasks["strokes.draw"] > 12 {
		t.Errorf("of 25 tiles, painting the ball ran %v", tasks)
	}
	if c.Cache = nil; !methodtest.Equal(edited, c.Paint(t)) {
		t.Error("the kept work gives other pixels")
	}
}
