package colour_test

import (
	"testing"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/testkit/methodtest"
)

func TestYIQGoesThereAndBack(t *testing.T) {
	cube := methodtest.Draw(256, 16, func(x, y int) (r, g, b int) { return x % 16 * 17, x / 16 * 17, y * 17 })
	back := colour.YIQPicture(cube)
	for y := range 16 {
		row := raster.Words(back, y)
		for x, pixel := range row {
			luma, i, q := colour.Channels(pixel)
			row[x] = colour.FromYIQ(int32(luma), int32(i), int32(q))
		}
	}
	if d := methodtest.Difference(cube, back); d > 0.6 {
		t.Errorf("colours return %.2f levels off", d)
	}
}
