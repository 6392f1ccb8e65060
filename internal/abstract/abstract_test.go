package abstract

import (
	"bytes"
	"math"
	"testing"
)

func TestSeedDecidesThePicture(t *testing.T) {
	if !bytes.Equal(Draw(7, 40, 30).Pix, Draw(7, 40, 30).Pix) || bytes.Equal(Draw(7, 40, 30).Pix, Draw(8, 40, 30).Pix) {
		t.Error("one seed must give one picture, and another seed another")
	}
}

func TestAnySizeShowsTheSamePicture(t *testing.T) {
	small, large := Draw(3, 32, 24), Draw(3, 96, 72)
	for y := range 24 {
		for x := range 32 {
			if small.NRGBAAt(x, y) != large.NRGBAAt(3*x+1, 3*y+1) {
				t.Fatalf("the pictures differ at %d,%d", x, y)
			}
		}
	}
}

func TestEveryPictureHasDarksAndLights(t *testing.T) {
	for seed := range uint64(40) {
		darkest, lightest := uint8(0xff), uint8(0)
		pix := Draw(seed, 48, 36).Pix
		for green := 1; green < len(pix); green += 4 {
			darkest, lightest = min(darkest, pix[green]), max(lightest, pix[green])
		}
		if lightest-darkest < 160 {
			t.Errorf("seed %d spans only %d to %d", seed, darkest, lightest)
		}
	}
}

func TestSine(t *testing.T) {
	for angle := int32(-5 * one); angle < 5*one; angle += 97 {
		if got, want := float64(sine(angle))/one, math.Sin(math.Pi*float64(angle)/one); math.Abs(got-want) > 0.06 {
			t.Fatalf("sine(%d) = %.3f, want %.3f", angle, got, want)
		}
	}
}
