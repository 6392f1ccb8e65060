package paint

import (
	"image"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"impasto/core/internal/colourmap"
	"impasto/core/internal/methodtest"
	"impasto/core/internal/raster"
	"impasto/core/recipe"
)

func scene(width, height int) methodtest.Case {
	return methodtest.Case{Method: Method, Pictures: []*image.NRGBA{methodtest.Photo(width, height), methodtest.Painting(300, 240)}}
}

func meanColour(p *image.NRGBA) (mean colourmap.Colour) {
	colours := colourmap.Sample(nil, raster.Moved(p, image.Point{}))[0]
	for _, c := range colours {
		for i := range c {
			mean[i] += c[i] / float64(len(colours))
		}
	}
	return mean
}

func apart(a, b colourmap.Colour) float64 {
	return math.Abs(a[0]-b[0]) + math.Abs(a[1]-b[1]) + math.Abs(a[2]-b[2])
}

func TestSamePixelsOnAnyPool(t *testing.T) { scene(420, 310).SamePixelsOnAnyPool(t) }

func TestEverySettingCounts(t *testing.T) { scene(160, 120).EverySettingCounts(t) }

func TestTakesThePaintingsBrushworkAndColoursAndKeepsTheSubject(t *testing.T) {
	c := scene(300, 240)
	photo, painting, result := c.Pictures[0], c.Pictures[1], c.Paint(t)
	grain := func(p *image.NRGBA) float64 { return methodtest.Difference(p, raster.Blur(p, 1.5)) }
	if ratio := grain(result) / grain(painting); ratio < 0.7 || ratio > 1.3 {
		t.Errorf("the result has %.2f times the painting's grain", ratio)
	}
	if d := apart(meanColour(result), meanColour(painting)); d > apart(meanColour(photo), meanColour(painting))/3 {
		t.Errorf("the mean colour is %.0f from the painting's", d)
	}
	sun, ground := meanColour(raster.Crop(result, image.Rect(80, 60, 120, 100))), meanColour(raster.Crop(result, image.Rect(80, 190, 120, 230)))
	if sun[1] < ground[1]+100 {
		t.Errorf("the sun %v is not much lighter than the ground %v", sun, ground)
	}
	c.Recipe.Settings = recipe.Values{"colours": 1}
	if d := apart(meanColour(c.Paint(t)), meanColour(photo)); d > 15 {
		t.Errorf("with colours 1 the mean colour is %.0f from the photo's", d)
	}
}

func TestOtherSizesAreTheSamePainting(t *testing.T) {
	c := scene(320, 240)
	usual := c.Paint(t)
	c.Recipe.Seed = 1
	other := c.Paint(t)
	c.Recipe.Seed = 0
	for _, size := range []int{150, 700} {
		c.Recipe.Size = size
		small := func(p *image.NRGBA) *image.NRGBA { return raster.Resize(p, image.Pt(80, 60)) }
		if d, unrelated := methodtest.Difference(small(c.Paint(t)), small(usual)), methodtest.Difference(small(other), small(usual)); d > 0.7*unrelated {
			t.Errorf("size %d differs by %.1f, and another seed by %.1f", size, d, unrelated)
		}
	}
	c.SamePixelsOnAnyPool(t)
}

func TestAnySizeOfPhotoAndResult(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	for range 12 {
		side := func() int { return 1 + r.IntN(1<<(4+r.IntN(7))) }
		c := scene(side(), side())
		c.Recipe.Size = recipe.MinSize + side()
		c.Recipe.Settings = recipe.Values{"brush": 0.4 + 2*r.Float64()}
		for _, tool := range []string{detailTool, bolderTool, againTool, keepTool} {
			c.Recipe.Marks = append(c.Recipe.Marks, brush(tool, r.Float64()/5, 1.2*r.Float64()-0.1, 1.2*r.Float64()-0.1))
		}
		if result, err := c.Try(t); err != nil || max(result.Rect.Dx(), result.Rect.Dy()) != c.Recipe.Size {
			t.Errorf("a photo of %v with %+v: %v", c.Pictures[0].Rect.Size(), c.Recipe, err)
		}
	}
}

func TestOddPhotosAndPaintings(t *testing.T) {
	flat := methodtest.Draw(40, 40, func(int, int) (r, g, b int) { return 90, 90, 90 })
	for _, size := range []image.Point{{1, 1}, {700, 1}, {3, 500}, {33, 17}} {
		for _, painting := range []*image.NRGBA{flat, methodtest.Painting(320, 16), methodtest.Painting(64, 64)} {
			for _, brush := range []float64{0.4, 2.5} {
				c := methodtest.Case{Method: Method, Pictures: []*image.NRGBA{methodtest.Photo(size.X, size.Y), painting}}
				c.Recipe.Settings = recipe.Values{"brush": brush}
				if got := c.Paint(t).Rect.Size(); got != size {
					t.Errorf("a photo of %v gave %v", size, got)
				}
			}
		}
	}
	c := scene(64, 64)
	c.Pictures[1] = methodtest.Painting(200, 2)
	if _, err := c.Try(t); err == nil || !strings.Contains(err.Error(), "200×2 pixels; a painting must be at least 16×16") {
		t.Errorf("a sliver of a painting gave %v", err)
	}
}
