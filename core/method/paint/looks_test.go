package paint

import (
	"image"
	"math"
	"testing"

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
	for _, colour := range sample(nil, c.Paint(t))[0] {
		if colour[0] > 235 || colour[2] > 215 || colour[1] < 30 {
			t.Fatalf("%v lies outside the drawing's range", colour)
		}
	}
}

func TestCareFindsSkinWithFeaturesOfAnyShade(t *testing.T) {
	for _, skin := range [][3]int{{240, 200, 175}, {190, 135, 100}, {105, 70, 52}} {
		care := careOf(methodtest.Draw(160, 100, func(x, y int) (r, g, b int) {
			switch face := (x-30)*(x-30)+(y-50)*(y-50) < 144; {
			case face && (y == 46 || y == 47) && x%8 < 4, face && y == 55:
				return 30, 20, 20
			case face, x > 100:
				return skin[0], skin[1], skin[2]
			}
			return 90, 130, 200
		}))
		if face, wall, sky := care.At(30, 50), care.At(130, 50), care.At(70, 50); face < 128 || wall > 0 || sky > 0 {
			t.Errorf("with skin %v, care is %d in the face, %d on a wall of that colour and %d in the sky", skin, face, wall, sky)
		}
	}
}

func TestCareFindsAFaceInAGreyPhoto(t *testing.T) {
	care := careOf(methodtest.Draw(160, 100, func(x, y int) (r, g, b int) {
		if x > 20 && x < 40 && (y == 46 || y == 47 || y == 55) && x%8 < 5 {
			return 30, 30, 30
		}
		return 170, 170, 170
	}))
	if face, wall := care.At(30, 50), care.At(130, 50); face < 128 || wall > 0 {
		t.Errorf("care is %d in the face and %d on a wall", face, wall)
	}
}

// penDrawing has thin rings of ink on white paper.
func penDrawing() *image.NRGBA {
	return methodtest.Draw(400, 320, func(x, y int) (r, g, b int) {
		if x < 300 && math.Abs(math.Hypot(float64(x%100-50), float64(y%80-40))-float64(18+x/100*8)) < 1 {
			return 20, 20, 20
		}
		return 250, 250, 250
	})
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

func TestOnlyLinesOnPaperAreADrawing(t *testing.T) {
	for name, picture := range map[string]*image.NRGBA{"drawing": penDrawing(), "photo": methodtest.Photo(400, 320), "painting": methodtest.Painting(400, 320)} {
		if got := isDrawing(picture, sketchOf(picture)); got != (name == "drawing") {
			t.Errorf("for the %s, isDrawing is %t", name, got)
		}
	}
}

func TestADrawingGivesOutlinesOnCleanPaper(t *testing.T) {
	c := methodtest.Case{Method: Method, Pictures: []*image.NRGBA{redDisc(), penDrawing()}}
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
	if sky := meanColour(raster.Crop(result, image.Rect(0, 0, 300, 60))); apart(sky, tint{247, 241, 226}) > 15 {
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
