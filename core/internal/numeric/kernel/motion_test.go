package kernel

import (
	"image"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestResidualsAndGradientsEqualTheirTwins(t *testing.T) {
	trials(t, func(r *rand.Rand, size image.Point) bool {
		a, b := noise(r).Pix, noise(r).Pix
		probes, corners := make([]Probe, size.X), make([]int32, size.X)
		for i := range probes {
			corners[i] = side + r.Int32N(side*side)
			probes[i] = Probe{corners[i], side + r.Int32N(side*side), r.Int32N(Whole), r.Int32N(Whole)}
		}
		got, want := make([]Residual, size.X), make([]Residual, size.X)
		Residuals(got, a, b, side, probes)
		residualsPortable(want, a, b, side, probes)
		sums, twins := make([]Gradient, size.X), make([]Gradient, size.X)
		Gradients(sums, a, side, corners)
		gradientsPortable(twins, a, side, corners)
		return slices.Equal(got, want) && slices.Equal(sums, twins)
	})
}

func TestWarpEqualsItsTwin(t *testing.T) {
	trials(t, func(r *rand.Rand, size image.Point) bool {
		src, runs := noise(r), make([]Run, size.X)
		for i := range runs { // Some run off the picture.
			runs[i] = Run{8*Whole + r.Int32N(side*Whole), 8*Whole + r.Int32N(side*Whole), r.Int32N(3*Whole) - Whole, r.Int32N(3*Whole) - Whole}
		}
		return alike(r, func(dst Rows) { Warp(dst.Pix, src, runs) }, func(dst Rows) {
			warpPortable(dst.Pix, src, runs, len(src.Pix)-3*src.Stride-vectorBytes)
		})
	})
}

func TestWarpByWholePixelsCopies(t *testing.T) {
	src, got := noise(rand.New(rand.NewPCG(1, 0))), make([]byte, 4*RunLength)
	Warp(got, src, []Run{{X: 2 * Whole, Y: 5 * Whole, StepX: Whole}})
	if want := src.Pix[6*src.Stride+4*3:][:len(got)]; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestLumaAndRelightEqualTheirTwins(t *testing.T) {
	trials(t, func(r *rand.Rand, size image.Point) bool {
		src, dead, gain := noise(r).Pix, uint8(r.IntN(20)), uint8(r.IntN(256))
		return alike(r, func(dst Rows) { Luma(dst.Pix[:size.X], src) }, func(dst Rows) { lumaPortable(dst.Pix[:size.X], src) }) &&
			alike(r, func(dst Rows) { Relight(dst.Pix, src[:size.X], dead, gain) }, func(dst Rows) { relightPortable(dst.Pix, src[:size.X], dead, gain) })
	})
}
