package colour

import (
	"math"
	"testing"

	"impasto/core/internal/testkit/methodtest"
)

// Every colour of a 16×16×16 lattice.
var lattice = methodtest.Draw(256, 16, func(x, y int) (r, g, b int) { return x / 16 * 17, x % 16 * 17, y * 17 })

// labOf is the standard's formula.
func labOf(rgb []uint8) [3]float64 {
	var f [3]float64
	for axis, row := range toXYZ {
		f[axis] = compress(row[0]*linear(int(rgb[0])) + row[1]*linear(int(rgb[1])) + row[2]*linear(int(rgb[2])))
	}
	return [3]float64{116*f[1] - 16, 500 * (f[0] - f[1]), 200 * (f[1] - f[2])}
}

func TestLabOfKnownColours(t *testing.T) {
	for rgb, want := range map[[3]uint8][3]float64{
		{0, 0, 0}:       {0, 0, 0},
		{255, 255, 255}: {100, 0, 0},
		{255, 0, 0}:     {53.24, 80.09, 67.20},
		{0, 0, 255}:     {32.30, 79.19, -107.86},
	} {
		for k, got := range labOf(rgb[:]) {
			if math.Abs(got-want[k]) > 0.03 {
				t.Errorf("channel %d of %v is %g, want %g", k, rgb, got, want[k])
			}
		}
	}
}

func TestLabPictureFollowsTheFormula(t *testing.T) {
	packed := LabPicture(lattice)
	for i := 0; i < len(lattice.Pix); i += 4 {
		c := labOf(lattice.Pix[i:])
		for k, want := range []float64{c[0] * LabScale, c[1]*LabScale + 128, c[2]*LabScale + 128, 0} {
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
