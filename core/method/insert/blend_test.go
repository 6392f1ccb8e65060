package insert

import (
	"image"
	"math"
	"testing"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/recipe"
)

func TestGamutLeadsToTheNearestColour(t *testing.T) {
	g := newGamut([]uint32{colour.Pack(60, 100, 128), colour.Pack(60, 100, 128), colour.Pack(180, 150, 120)})
	for _, c := range [][2][3]int{{{70, 90, 140}, {60, 100, 128}}, {{200, 190, 130}, {180, 150, 120}}, {{180, 150, 120}, {180, 150, 120}}} {
		shift := g.shifts(methodtest.Draw(1, 1, func(int, int) (y, i, q int) { return c[0][0], c[0][1], c[0][2] })).Pix
		for k, want := range c[1] {
			if got := c[0][k] + int(shift[k]) - noShift; max(got-want, want-got) > 4 {
				t.Errorf("channel %d of %v goes to %d, want %d", k, c[0], got, want)
			}
		}
	}
}

// offPalette returns the mean distance from the middle of a result to the nearest colour of a painting.
func offPalette(result, painting *image.NRGBA) (mean float64) {
	middle := raster.AllWords(raster.Pad(result, image.Rect(90, 90, 110, 110)))
	for _, pixel := range middle {
		least := math.MaxInt
		for i := 0; i < len(painting.Pix); i += 4 * 7 {
			r, g, b := int(pixel&255)-int(painting.Pix[i]), int(pixel>>8&255)-int(painting.Pix[i+1]), int(pixel>>16&255)-int(painting.Pix[i+2])
			least = min(least, r*r+g*g+b*b)
		}
		mean += math.Sqrt(float64(least)) / float64(len(middle))
	}
	return mean
}

func TestTheDefaultIsNearerThePaintingsColoursThanVersion1(t *testing.T) {
	painting, object := methodtest.Painting(side, side), disc(230, 30, 160)
	now := offPalette(inserting(object, painting, nil).Paint(t), painting)
	before := offPalette(inserting(object, painting, recipe.Values{"blend": 0, "colours": 0.7}).Paint(t), painting)
	if now > before/2 {
		t.Errorf("the object is %.0f levels off the palette, and was %.0f", now, before)
	}
}

func TestOnADrawingTheObjectIsPaperWithAnOutline(t *testing.T) {
	drawing := methodtest.Draw(side, side, func(x, y int) (r, g, b int) {
		if y < side/4 && (x+y)%9 < 3 {
			return 70, 70, 70
		}
		return 230, 230, 230
	})
	at := func(blend float64) (inside, outline float64) {
		result := inserting(disc(140, 140, 140), drawing, recipe.Values{"blend": blend, "harmony": 0}, mark(placeTool, 0.4, 0.5, 0.7)).Paint(t)
		rim := colour.MomentsOf(raster.Crop(result, image.Rect(62, 134, 65, 146)))
		return meanAround(result, 100, 140, 0), rim.Mean(0)
	}
	if inside, outline := at(1); inside < 205 || outline > inside-25 {
		t.Errorf("blended in, the object has the level %.0f and its outline %.0f", inside, outline)
	}
	if inside, _ := at(0); inside > 175 {
		t.Errorf("without a blend the object has the level %.0f", inside)
	}
}
