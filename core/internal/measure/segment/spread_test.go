package segment

import (
	"image"
	"math"
	"slices"
	"testing"

	"impasto/core/internal/pixel/raster"
)

func TestChamferIsNearTheTrueDistance(t *testing.T) {
	distances := raster.NewPlane[uint16](image.Rect(0, 0, 40, 30))
	copy(distances.Pix, slices.Repeat([]uint16{1000}, len(distances.Pix)))
	distances.Set(12, 9, 0)
	Chamfer(distances)
	for i := range 38 * 28 {
		x, y := 1+i%38, 1+i/38
		if got, want := float64(distances.At(x, y))/StraightStep, math.Hypot(float64(x-12), float64(y-9)); math.Abs(got-want) > 0.06*want {
			t.Fatalf("(%d, %d) is at %.2f, want %.2f", x, y, got, want)
		}
	}
}

func TestGrowTakesTheNearestAndStopsAtAWall(t *testing.T) {
	row := []byte("a....b.#.")
	known := make([]bool, len(row))
	known[0], known[5] = true, true
	Grow(known, len(row), func(to, from int) bool {
		if row[to] != '#' {
			row[to] = row[from]
		}
		return row[to] != '#'
	})
	if string(row) != "aaabbbb#." {
		t.Errorf("got %s", row)
	}
}
