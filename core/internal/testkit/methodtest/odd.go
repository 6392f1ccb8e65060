package methodtest

import (
	"image"
	"strings"
	"testing"

	"impasto/core/internal/pixel/raster"
)

// TakesOddPictures paints the case's recipe with specks, slivers and flat colour in both roles.
// The transparent part of a painting must not count, and a wholly transparent one is refused.
func (c Case) TakesOddPictures(t *testing.T) {
	t.Helper()
	photo, flat := Photo(60, 40), Draw(60, 40, func(int, int) (r, g, b int) { return 0, 0, 0 })
	for _, odd := range []*image.NRGBA{Painting(1, 1), Painting(2, 3), Painting(700, 1), Painting(2, 700), flat} {
		for _, c.Pictures = range [][]*image.NRGBA{{odd, photo}, {photo, odd}, {odd, odd}} {
			if got, want := c.Paint(t).Rect, c.Pictures[0].Rect; got != want {
				t.Errorf("a photo of %v gives a result of %v", want, got)
			}
		}
	}
	cutOut := func(hidden *image.NRGBA) *image.NRGBA {
		raster.SetAlpha(hidden, 0)
		raster.Copy(hidden, raster.Moved(Painting(30, 20), image.Pt(10, 10)))
		c.Pictures = []*image.NRGBA{photo, hidden}
		return c.Paint(t)
	}
	if !Equal(cutOut(flat), cutOut(Photo(60, 40))) {
		t.Error("the colours of a painting's transparent part change the result")
	}
	c.Pictures = []*image.NRGBA{photo, image.NewNRGBA(photo.Rect)}
	if _, err := c.Try(t); err == nil || !strings.Contains(err.Error(), "transparent") {
		t.Errorf("a transparent painting gives the error %v", err)
	}
}
