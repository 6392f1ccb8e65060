package paint

import (
	"image"
	"math"
	"testing"

	"impasto/core/internal/colourmap"
	"impasto/core/internal/flow"
	"impasto/core/internal/methodtest"
	"impasto/core/internal/random"
	"impasto/core/internal/raster"
	"impasto/core/recipe"
)

func TestStrokesTurnWithThePhoto(t *testing.T) {
	c := scene(256, 256)
	c.Pictures[0] = methodtest.Draw(256, 256, func(x, y int) (r, g, b int) { v := (x - y/2 + 256) / 64 % 2 * 40; return 100 + v, 100 + v, 100 + v })
	agreement := func(turn float64) (sum float32) {
		c.Recipe.Settings = recipe.Values{"turn": turn}
		along, cells := flow.Along(1, 2), flow.Of(c.Paint(t), 16, 0).Cells.Pix
		for _, v := range cells {
			sum += (v.X*along.X + v.Y*along.Y) / float32(len(cells))
		}
		return sum
	}
	if loose, firm := agreement(0), agreement(1); firm < loose+0.3 {
		t.Errorf("agreement with the stripes is %.2f at turn 0 and %.2f at turn 1", loose, firm)
	}
}

func TestNothingIsWhiterThanThePaper(t *testing.T) {
	c := scene(200, 150)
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
	c := methodtest.Case{Method: Method, Pictures: []*image.NRGBA{redDisc(), methodtest.Drawing()}}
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
}

func TestAPlainSkyIsLeftAsBarePaper(t *testing.T) {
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
	result := methodtest.Case{Method: Method, Pictures: []*image.NRGBA{photo, watercolour}}.Paint(t)
	if sky := meanColour(raster.Crop(result, image.Rect(0, 0, 300, 60))); apart(sky, colourmap.Colour{247, 241, 226}) > 15 {
		t.Errorf("the sky is %v", sky)
	}
}

func TestAGradientHasNoStepWhereThePaintingLacksItsTones(t *testing.T) {
	twoTones := methodtest.Draw(320, 320, func(x, y int) (r, g, b int) {
		rng := random.New(0).At(x/2, y/2)
		v := 50 + y/160*130 + rng.Below(16)
		return v, v, v
	})
	gradient := methodtest.Draw(320, 320, func(_, y int) (r, g, b int) { return 40 + y/2, 40 + y/2, 40 + y/2 })
	result := methodtest.Case{Method: Method, Pictures: []*image.NRGBA{gradient, twoTones}}.Paint(t)
	bands := raster.Resize(result, image.Pt(4, 20))
	for y := 1; y < 20; y++ {
		for x := range 4 {
			if step := int(bands.NRGBAAt(x, y).G) - int(bands.NRGBAAt(x, y-1).G); step > 130/3 {
				t.Errorf("at %d, %d the tone jumps by %d of the painting's 130 levels", x, y, step)
			}
		}
	}
}
