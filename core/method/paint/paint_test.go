package paint

import (
	"image"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/method/paint/internal/look"
	"impasto/core/recipe"
)

// eachLook runs a test once for each look, with a method whose default that is.
func eachLook(t *testing.T, test func(t *testing.T, m method)) {
	t.Helper()
	for name := range looks {
		t.Run(name, func(t *testing.T) { test(t, withLook(name)) })
	}
}

type method struct{ job.Method }

func withLook(name string) method {
	m := method{Method}
	m.Settings = slices.Clone(m.Settings)
	m.Settings[0].Default = name
	return m
}

func (m method) scene(width, height int) methodtest.Case {
	return methodtest.Case{Method: m.Method, Pictures: []*image.NRGBA{methodtest.Photo(width, height), methodtest.Painting(300, 240)}}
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

func TestSamePixelsOnAnyPool(t *testing.T) {
	eachLook(t, func(t *testing.T, m method) {
		m.scene(420, 310).SamePixelsOnAnyPool(t)
	})
}

func TestEverySettingCounts(t *testing.T) {
	eachLook(t, func(t *testing.T, m method) {
		m.scene(160, 120).EverySettingCounts(t)
	})
}

func TestTakesThePaintingsBrushworkAndColoursAndKeepsTheSubject(t *testing.T) {
	eachLook(t, func(t *testing.T, m method) {
		c := m.scene(300, 240)
		c.Recipe.Settings = recipe.Values{"tones": 0}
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
		if d := apart(meanColour(c.Paint(t)), meanColour(photo)); d > 30 {
			t.Errorf("with colours 1 the mean colour is %.0f from the photo's", d)
		}
	})
}

func TestOtherSizesAreTheSamePainting(t *testing.T) {
	eachLook(t, func(t *testing.T, m method) {
		c := m.scene(320, 240)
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
	})
}

func TestAnySizeOfPhotoAndResult(t *testing.T) {
	eachLook(t, func(t *testing.T, m method) {
		r := rand.New(rand.NewPCG(1, 0))
		for range 8 {
			side := func() int { return 1 + r.IntN(1<<(4+r.IntN(7))) }
			c := m.scene(side(), side())
			c.Recipe.Size = recipe.MinSize + side()
			c.Recipe.Settings = recipe.Values{"brush": 0.4 + 2*r.Float64()}
			for _, tool := range []string{look.Detail, look.Bolder, look.Again, look.Keep} {
				c.Recipe.Marks = append(c.Recipe.Marks, brush(tool, r.Float64()/5, 1.2*r.Float64()-0.1, 1.2*r.Float64()-0.1))
			}
			if result, err := c.Try(t); err != nil || max(result.Rect.Dx(), result.Rect.Dy()) != c.Recipe.Size {
				t.Errorf("a photo of %v with %+v: %v", c.Pictures[0].Rect.Size(), c.Recipe, err)
			}
		}
	})
}

func TestOddPhotosAndPaintings(t *testing.T) {
	eachLook(t, func(t *testing.T, m method) {
		flat := methodtest.Draw(40, 40, func(int, int) (r, g, b int) { return 90, 90, 90 })
		for i, size := range []image.Point{{1, 1}, {700, 1}, {3, 500}, {33, 17}} {
			for k, painting := range []*image.NRGBA{flat, methodtest.Painting(320, 16), methodtest.Painting(64, 64)} {
				c := methodtest.Case{Method: m.Method, Pictures: []*image.NRGBA{methodtest.Photo(size.X, size.Y), painting}}
				c.Recipe.Settings = recipe.Values{"brush": []float64{0.4, 2.5}[(i+k)%2]}
				if got := c.Paint(t).Rect.Size(); got != size {
					t.Errorf("a photo of %v gave %v", size, got)
				}
			}
		}
		c := m.scene(64, 64)
		c.Pictures[1] = methodtest.Painting(200, 2)
		if _, err := c.Try(t); err == nil || !strings.Contains(err.Error(), "200×2 pixels; a painting must be at least 16×16") {
			t.Errorf("a sliver of a painting gave %v", err)
		}
	})
}

func TestStrokesTurnWithThePhoto(t *testing.T) {
	eachLook(t, func(t *testing.T, m method) {
		c := m.scene(256, 256)
		c.Pictures[0] = methodtest.Draw(256, 256, func(x, y int) (r, g, b int) { v := (x - y/2 + 256) / 64 % 2 * 40; return 100 + v, 100 + v, 100 + v })
		agreement := func(turn float64) (sum float32) {
			c.Recipe.Settings = recipe.Values{"turn": turn}
			along, cells := orientation.Along(1, 2), orientation.Of(c.Paint(t), 16, 0).Cells.Pix
			for _, v := range cells {
				sum += (v.X*along.X + v.Y*along.Y) / float32(len(cells))
			}
			return sum
		}
		if loose, firm := agreement(0), agreement(1); firm < loose+0.3 {
			t.Errorf("agreement with the stripes is %.2f at turn 0 and %.2f at turn 1", loose, firm)
		}
	})
}

func TestFaithfulNothingIsWhiterThanThePaper(t *testing.T) {
	m := withLook("faithful")
	c := m.scene(200, 150)
	c.Pictures[1] = methodtest.Draw(200, 150, func(x, y int) (r, g, b int) {
		if y > 90 && (x+y)%7 < 2 {
			return 30, 30, 30
		}
		return 235, 230, 215
	})
	for _, colour := range colourmap.Sample(nil, c.Paint(t))[0] {
		if colour[0] > 235 || colour[2] > 215 || colour[1] < 30 {
			t.Fatalf("%v lies outside the drawing's range", colour)
		}
	}
}

// redDisc is a dark disc of radius 90 on a pale ground.
func redDisc() *image.NRGBA {
	return methodtest.Draw(400, 320, func(x, y int) (r, g, b int) {
		if math.Hypot(float64(x-200), float64(y-160)) < 90 {
			return 170, 50, 40
		}
		return 200, 205, 210
	})
}

func TestADrawingGivesOutlinesOnCleanPaper(t *testing.T) {
	eachLook(t, func(t *testing.T, m method) {
		c := methodtest.Case{Method: m.Method, Pictures: []*image.NRGBA{redDisc(), methodtest.Drawing()}}
		result, middle, corner := c.Paint(t), image.Rect(170, 130, 230, 190), image.Rect(0, 0, 70, 70)
		for step := range 16 {
			sin, cos := math.Sincos(float64(step) * math.Pi / 8)
			darkest := uint8(255)
			for radius := 82.0; radius < 94; radius++ {
				darkest = min(darkest, result.NRGBAAt(200+int(radius*cos), 160+int(radius*sin)).G)
			}
			if darkest > 160 {
				t.Errorf("at step %d of the outline the darkest level is %d", step, darkest)
			}
		}
		if inside, outside := meanColour(raster.Crop(result, middle)), meanColour(raster.Crop(result, corner)); inside[1] < 200 || outside[1] < 246 {
			t.Errorf("the disc is %v and the ground %v; want paper", inside, outside)
		}

		c.Recipe.Settings = recipe.Values{"colours": 1}
		result = c.Paint(t)
		if inside, outside := meanColour(raster.Crop(result, middle)), meanColour(raster.Crop(result, corner)); inside[0] < inside[1]+40 || outside[1] < 225 {
			t.Errorf("with colours 1 the disc is %v and the ground %v; want a red wash on light paper", inside, outside)
		}
	})
}

func TestAPlainSkyIsLeftAsBarePaper(t *testing.T) {
	eachLook(t, func(t *testing.T, m method) {
		strokes := methodtest.Painting(300, 240)
		watercolour := methodtest.Draw(300, 240, func(x, y int) (r, g, b int) {
			if c := strokes.NRGBAAt(x, y); y > 120 {
				return int(c.R), int(c.G), int(c.B)
			}
			return 247, 241, 226
		})
		photo := methodtest.Draw(300, 240, func(x, y int) (r, g, b int) {
			if y < 100 {
				return 120, 160, 220
			}
			return 20 + x*3/4, 20 + x*3/4, 20 + x*3/4
		})
		result := methodtest.Case{Method: m.Method, Pictures: []*image.NRGBA{photo, watercolour}, Recipe: recipe.Recipe{Settings: recipe.Values{"tones": 0}}}.Paint(t)
		if sky := meanColour(raster.Crop(result, image.Rect(0, 0, 300, 60))); apart(sky, colourmap.Colour{247, 241, 226}) > 15 {
			t.Errorf("the sky is %v", sky)
		}
	})
}

func TestFaithfulAGradientHasNoStepWhereThePaintingLacksItsTones(t *testing.T) {
	m := withLook("faithful")
	twoTones := methodtest.Draw(320, 320, func(x, y int) (r, g, b int) {
		rng := random.New(0).At(x/2, y/2)
		v := 50 + y/160*130 + rng.Below(16)
		return v, v, v
	})
	gradient := methodtest.Draw(320, 320, func(_, y int) (r, g, b int) { return 40 + y/2, 40 + y/2, 40 + y/2 })
	result := methodtest.Case{Method: m.Method, Pictures: []*image.NRGBA{gradient, twoTones}}.Paint(t)
	bands := raster.Resize(result, image.Pt(4, 20))
	for y := 1; y < 20; y++ {
		for x := range 4 {
			if step := int(bands.NRGBAAt(x, y).G) - int(bands.NRGBAAt(x, y-1).G); step > 130/3 {
				t.Errorf("at %d, %d the tone jumps by %d of the painting's 130 levels", x, y, step)
			}
		}
	}
}

func TestPaintedHasNothingOfThePhotosPixels(t *testing.T) {
	c := withLook("painted").scene(400, 300)
	c.Pictures[1] = methodtest.Draw(400, 300, func(x, y int) (r, g, b int) { v := 30 + x/2 + (x/5+y/3)%3*12; return v, v, 40 })
	for _, colour := range colourmap.Sample(nil, c.Paint(t))[0] {
		if colour[0] != colour[1] || colour[2] != 40 {
			t.Fatalf("%v is no blend of the painting's colours", colour)
		}
	}
}

func TestALargePaintedResultHasTheDetailOfThePaintingsFile(t *testing.T) {
	c := withLook("painted").scene(160, 120)
	broad := raster.Resize(methodtest.Painting(200, 150), image.Pt(2000, 1500))
	c.Pictures[1] = methodtest.Draw(2000, 1500, func(x, y int) (r, g, b int) {
		colour, weave := broad.NRGBAAt(x, y), (x/2+y/2)%2*40 // It averages out at any smaller size.
		return int(colour.R)*3/4 + weave, int(colour.G)*3/4 + weave, int(colour.B)*3/4 + weave
	})
	c.Recipe.Size = 2000
	grain := func(p *image.NRGBA) float64 { return methodtest.Difference(p, raster.Blur(p, 1.5)) }
	if share := grain(c.Paint(t)) / grain(c.Pictures[1]); share < 0.5 {
		t.Errorf("the result has %.2f of the canvas's weave", share)
	}
}

func TestAMarkedFaceKeepsItsLightness(t *testing.T) {
	for _, skin := range [][3]int{{235, 195, 170}, {110, 75, 55}} {
		c := withLook("painted").scene(300, 240)
		c.Pictures[0] = methodtest.Draw(300, 240, func(x, y int) (r, g, b int) {
			if math.Hypot(float64(x-150), float64(y-120)) < 45 {
				return skin[0], skin[1], skin[2]
			}
			return 20 + x/8, 25 + y/8, 30
		})
		c.Recipe.Marks = []recipe.Mark{
			{Tool: look.Face, Size: 45.0 / 240, Points: methodtest.Points(0.5, 0.5)},
			{Tool: look.Face, Size: 0.01, Points: methodtest.Points(1.2, -0.1)},
		}
		luma := func(p *image.NRGBA) float64 {
			mean := meanColour(raster.Crop(p, image.Rect(130, 100, 170, 140)))
			return 0.299*mean[0] + 0.587*mean[1] + 0.114*mean[2]
		}
		if got, want := luma(c.Paint(t)), luma(c.Pictures[0]); math.Abs(got-want) > 20 {
			t.Errorf("a face of level %.0f is painted at %.0f", want, got)
		}
	}
}
