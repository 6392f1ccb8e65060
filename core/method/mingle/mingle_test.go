package mingle

import (
	"image"
	"image/color"
	"slices"
	"testing"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/recipe"
)

// scene spans several tiles each way.
func scene(settings recipe.Values) methodtest.Case {
	return methodtest.Case{
		Method: Method, Recipe: recipe.Recipe{Settings: settings},
		Pictures: []*image.NRGBA{methodtest.Photo(530, 270), methodtest.Painting(90, 70)},
	}
}

func TestSamePixelsOnAnyPool(t *testing.T) { scene(nil).SamePixelsOnAnyPool(t) }

func TestEverySettingCounts(t *testing.T) { scene(nil).EverySettingCounts(t) }

func TestOddPictures(t *testing.T) { scene(nil).TakesOddPictures(t) }

func TestEveryPixelIsOneOfTheSources(t *testing.T) {
	for _, size := range []int{0, 40} { // The small one thins the painting.
		c, colours := scene(nil), map[color.NRGBA]bool{}
		c.Recipe.Size = size
		for i := range 90 * 70 {
			colours[c.Pictures[1].NRGBAAt(i%90, i/90)] = true
		}
		result := c.Paint(t)
		for i := range len(result.Pix) / 4 {
			if pixel := result.NRGBAAt(i%result.Rect.Dx(), i/result.Rect.Dx()); !colours[pixel] {
				t.Fatalf("size %d: the painting has no %v", size, pixel)
			}
		}
	}
}

func TestFByHand(t *testing.T) {
	source := raster.Plane[index]{Pix: []index{11, 22, 33, 44, 55, 66, 77, 88, 99}, Stride: 3, Rect: image.Rect(0, 0, 3, 3)}
	markRim(&source)
	s := scanner{rules: rules{sourceWeight: 1, destinationWeight: 2}, source: source}
	const want = 2*5*5 + (1*1 + 2*2 + 3*3 + 4*4) + 2*(6*6+7*7+8*8+9*9)
	if got := s.f(4, &neighbourhood{10, 20, 30, 40, 50, 60, 70, 80, 90}); got != want {
		t.Errorf("f(t) = %d, want %d", got, want)
	}
}

func TestReversalExchangesTheWeights(t *testing.T) {
	if !methodtest.Equal(scene(recipe.Values{"reverse": true}).Paint(t), scene(recipe.Values{"source-weight": 2, "destination-weight": 1}).Paint(t)) {
		t.Error("reversed weights differ from exchanged ones")
	}
}

func TestWavefrontEqualsAPlainScan(t *testing.T) {
	for _, grey := range []bool{false, true} {
		c := scene(recipe.Values{"grey": grey})
		got := c.Paint(t)
		if grey {
			c.Pictures[1] = colour.Greys(c.Pictures[1])
		}
		if !methodtest.Equal(got, plainScan(c.Pictures[1], c.Pictures[0], grey)) {
			t.Errorf("with grey %v the results differ", grey)
		}
	}
}

// plainScan is §2 of the paper, word for word, with the same random numbers.
func plainScan(source, destination *image.NRGBA, grey bool) *image.NRGBA {
	s, d := indices(source, grey), indices(destination, grey)
	result, origins := image.NewNRGBA(d.Rect), raster.NewPlane[image.Point](d.Rect)
	around := []image.Point{{-1, -1}, {0, -1}, {1, -1}, {-1, 0}, {0, 0}, {1, 0}, {-1, 1}, {0, 1}, {1, 1}}
	for i := range d.Pix {
		p := image.Pt(i%d.Stride, i/d.Stride)
		rng := random.New(0).At(p.X, p.Y)
		anywhere := func() image.Point { return image.Pt(1+rng.Below(s.Rect.Dx()-2), 1+rng.Below(s.Rect.Dy()-2)) }
		apart := func(t, o image.Point) int { return s.At(t.X+o.X, t.Y+o.Y).apart(int(d.At(p.X+o.X, p.Y+o.Y))) }
		f := func(t image.Point) (sum int) {
			for k, o := range around {
				sum += (1 + min(1, k/4)) * apart(t, o)
			}
			return sum
		}
		var candidates []image.Point
		if p.In(d.Rect.Inset(1)) {
			for _, o := range around[:4] {
				candidates = append(candidates, origins.At(p.X+o.X, p.Y+o.Y).Sub(o))
			}
			if float64(uint32(rng))/(1<<32) < 0.05 {
				candidates = append(candidates, anywhere())
			}
			candidates = slices.DeleteFunc(candidates, func(t image.Point) bool { return !t.In(s.Rect.Inset(1)) })
		}
		if len(candidates) == 0 {
			candidates = []image.Point{anywhere(), anywhere(), anywhere(), anywhere(), anywhere()}
			f = func(t image.Point) int { return apart(t, image.Point{}) }
		}
		t := slices.MinFunc(candidates, func(a, b image.Point) int { return f(a) - f(b) })
		origins.Pix[i], d.Pix[i] = t, s.At(t.X, t.Y)
		result.SetNRGBA(p.X, p.Y, source.NRGBAAt(t.X, t.Y))
	}
	return result
}

func TestCurveVisitsEveryCellInSingleSteps(t *testing.T) {
	cells := make([][3]int, side*side*side)
	for i := range cells {
		cell := [3]int{i % side, i / side % side, i / side / side}
		cells[onCurve(cell[0], cell[1], cell[2])] = cell
	}
	for i := 1; i < len(cells); i++ {
		steps := 0
		for axis, v := range cells[i] {
			steps += max(v-cells[i-1][axis], cells[i-1][axis]-v)
		}
		if steps != 1 {
			t.Fatalf("the curve goes from %v to %v", cells[i-1], cells[i])
		}
	}
}

func TestCellsOfKnownColours(t *testing.T) {
	for rgb, want := range map[[3]uint8][3]int{
		{0, 0, 0}: {0, 0, 0}, {255, 255, 255}: {0, 0, 15}, {255, 0, 0}: {2, 15, 4},
		{100, 200, 100}: {7, 7, 9}, {0, 0, 255}: {13, 15, 1}, {255, 0, 255}: {0, 15, 6},
	} {
		if h, s, layer := cellOf(rgb[0], rgb[1], rgb[2]); [3]int{h, s, layer} != want {
			t.Errorf("%v lies in (%d, %d, %d), want %v", rgb, h, s, layer, want)
		}
	}
}
