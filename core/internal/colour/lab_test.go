package colour

import (
	"math"
	"testing"

	"impasto/core/internal/methodtest"
)

// Every colour of a 16×16×16 lattice.
var lattice = methodtest.Draw(256, 16, func(x, y int) (r, g, b int) { return x / 16 * 17, x % 16 * 17, y * 17 })

func TestLabOfKnownColours(t *testing.T) {
	for rgb, want := range map[[3]uint8]Lab{
		{0, 0, 0}:       {0, 0, 0},
		{255, 255, 255}: {100, 0, 0},
		{255, 0, 0}:     {53.24, 80.09, 67.20},
		{0, 0, 255}:     {32.30, 79.19, -107.86},
	} {
		if got := ToLab(rgb[0], rgb[1], rgb[2]); got.Distance2(want) > 0.001 {
			t.Errorf("%v is %v, want %v", rgb, got, want)
		}
	}
}

func TestLabGoesBackToRGB(t *testing.T) {
	for i := 0; i < len(lattice.Pix); i += 4 {
		want := [3]uint8(lattice.Pix[i:])
		if r, g, b := ToLab(want[0], want[1], want[2]).RGB(); [3]uint8{r, g, b} != want {
			t.Fatalf("%v comes back as %d %d %d", want, r, g, b)
		}
	}
}

func TestLabPictureFollowsToLab(t *testing.T) {
	packed := LabPicture(lattice)
	for i := 0; i < len(lattice.Pix); i += 4 {
		c := ToLab(lattice.Pix[i], lattice.Pix[i+1], lattice.Pix[i+2])
		for k, want := range []float64{c.L * LabScale, c.A*LabScale + 128, c.B*LabScale + 128, 0} {
			if got := float64(packed.Pix[i+k]); math.Abs(got-max(0, min(255, want))) > 1.5 {
				t.Fatalf("channel %d of %v is %g, want %.1f", k, lattice.Pix[i:i+3], got, want)
			}
		}
	}
}

func TestLumaKeepsGreys(t *testing.T) {
	for level := range 256 {
		if v := uint8(level); Luma(v, v, v) != v {
			t.Fatalf("grey %d has luma %d", v, Luma(v, v, v))
		}
	}
}
