package scheduler_test

import (
	"image"
	"math/rand/v2"
	"testing"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/testkit/methodtest"
)

func TestAnyPartOfAScatteredPictureEqualsThatOfTheWhole(t *testing.T) {
	whole, r := methodtest.Painting(700, 530), rand.New(rand.NewPCG(1, 0))
	scattered := scheduler.Scatter(whole, 20)
	for range 100 {
		corner := image.Pt(r.IntN(720)-20, r.IntN(550)-20)
		area := image.Rectangle{corner, corner.Add(image.Pt(21+r.IntN(300), 21+r.IntN(300)))}
		if !methodtest.Equal(scattered.Part(area).Into(image.NewNRGBA(area)), raster.Pad(whole, area)) {
			t.Fatalf("%v differs", area)
		}
	}
}

func TestShrinkEqualsResize(t *testing.T) {
	whole := methodtest.Painting(700, 530)
	for _, size := range []image.Point{{175, 133}, {3, 2}, {699, 300}} {
		small, err := scheduler.Scatter(whole, 8).Shrink(t.Context(), scheduler.Goroutines(2), size)
		if err != nil || !methodtest.Equal(small, raster.Resize(whole, size)) {
			t.Errorf("at %v it differs (%v)", size, err)
		}
	}
}
