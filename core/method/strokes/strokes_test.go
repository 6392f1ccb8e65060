package strokes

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
	m := colour.MomentsOf(raster.Crop(p, image.Rect(x-reach, y-reach, x+reach, y+reach)))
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
		Size: photo.Rect.Size(), Settings: spec.Complete(settings), Marks: marks, Pool: scheduler.Goroutines(2), Cache: &job.Cache{},
	})
	if err != nil {
		t.Fatal(err)
	}
	return p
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
