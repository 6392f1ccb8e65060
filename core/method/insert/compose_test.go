package insert

import (
	"image"
	"strings"
	"testing"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/recipe"
)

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
		c := inserting(disc(230, 20, 20), methodtest.Painting(side, side), recipe.Values{"colours": 1}, first)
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
		result := inserting(disc(220, 30, 30), painting, recipe.Values{"colours": 1}, place, mark(liftTool, 0.01, 0.5, 0.3, 0.5, 0.7)).Paint(t)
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
		result := inserting(disc(220, 30, 30), painting, recipe.Values{"colours": 1}, place, shadow).Paint(t)
		if lit, shaded := meanAround(painting, 125, 122, 1), meanAround(result, 125, 122, 1); shaded > 0.75*lit {
			t.Errorf("halfway along the shadow the level falls only from %.0f to %.0f", lit, shaded)
		}
		if got := changed(result, painting); !got.In(image.Rect(54, 54, 176, 152)) || got.Max.X < 150 {
			t.Errorf("object and shadow cover %v", got)
		}
	}
}

func TestAnObjectOutsideThePaintingIsReported(t *testing.T) {
	c, notices := inserting(disc(220, 30, 30), stripes(), nil, mark(placeTool, 0.2, -0.5, 0.5)), ""
	c.Watcher.Notice = func(notice string) { notices += notice }
	if !methodtest.Equal(c.Paint(t), stripes()) || !strings.Contains(notices, "outside the painting") {
		t.Errorf("the painting changed, or the notices are %q", notices)
	}
}
