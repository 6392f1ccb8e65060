package kernel

import (
	"bytes"
	"image"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"
)

const side = 40

// trials runs a check on many seeded cases, each with a block size of its own.
func trials(t *testing.T, check func(r *rand.Rand, size image.Point) bool) {
	t.Helper()
	if !vectors {
		t.Skip("no vector kernels on this platform")
	}
	for seed := range uint64(300) {
		r := rand.New(rand.NewPCG(seed, 0))
		if size := image.Pt(1+r.IntN(13), 1+r.IntN(9)); !check(r, size) {
			t.Fatalf("the kernel and its twin differ for seed %d, size %v", seed, size)
		}
	}
}

// noise favours 0 and 255, where overflow shows.
func noise(r *rand.Rand) Rows {
	rows := Rows{Stride: 4 * (side + r.IntN(3))}
	for range side * rows.Stride {
		rows.Pix = append(rows.Pix, saturate(r.IntN(400)-72))
	}
	return rows
}

// alike runs two writers on copies of one picture.
func alike(r *rand.Rand, kernel, twin func(dst Rows)) bool {
	a := noise(r)
	b := Rows{slices.Clone(a.Pix), a.Stride}
	kernel(a)
	twin(b)
	return bytes.Equal(a.Pix, b.Pix)
}

func randomPairs(r *rand.Rand, n int, a, b Rows) []Pair {
	pairs := make([]Pair, n)
	for i := range pairs {
		pairs[i] = Pair{int32(r.IntN(20)*a.Stride + 8*r.IntN(10)), int32(r.IntN(20)*b.Stride + 4*r.IntN(20))}
	}
	return pairs
}

func randomWeights(r *rand.Rand, n, run int) []int16 {
	weights := make([]int16, n)
	for i := range weights {
		weights[i] = int16((r.IntN(5*One/2) - 3*One/4) / run)
	}
	return weights
}

func TestWebAssemblyHasVectors(t *testing.T) {
	if runtime.GOARCH != "wasm" || runtime.Version() < "go1.27" {
		t.Skip("needs WebAssembly and Go 1.27")
	}
	if Name() != "wasm-simd" {
		t.Fatalf("the kernels are %s", Name())
	}
}

func TestDistancesEqualsItsTwin(t *testing.T) {
	trials(t, func(r *rand.Rand, size image.Point) bool {
		size = []image.Point{size, {4, 4}, {8, 8}}[r.IntN(3)]
		a, b := noise(r), noise(r)
		pairs := randomPairs(r, 1+r.IntN(9), a, b)
		got, want := make([]int32, len(pairs)), make([]int32, len(pairs))
		Distances(got, a, b, pairs, size)
		distancesPortable(want, a, b, pairs, size)
		return slices.Equal(got, want)
	})
}

func TestDistancesByHand(t *testing.T) {
	a, b := Rows{Pix: make([]byte, 64), Stride: 32}, Rows{Pix: make([]byte, 64), Stride: 32}
	a.Pix[0], b.Pix[32+7], b.Pix[8] = 3, 4, 99 // The last lies beside the patch.
	out := []int32{0}
	if Distances(out, a, b, []Pair{{}}, image.Pt(2, 2)); out[0] != 3*3+4*4 {
		t.Fatalf("got %d, want 25", out[0])
	}
}

func TestAStrayOffsetPanics(t *testing.T) {
	rows := Rows{Pix: make([]byte, 256), Stride: 32}
	for _, stray := range []Pair{{A: -4}, {B: 256 - 3*32 - 12}} {
		for place := range 3 {
			func() {
				defer func() { _ = recover() }()
				pairs := make([]Pair, 3)
				pairs[place] = stray
				Distances(make([]int32, 3), rows, rows, pairs, image.Pt(4, 4))
				t.Errorf("%v was read", pairs)
			}()
		}
	}
}

func TestFilterEqualsItsTwin(t *testing.T) {
	trials(t, func(r *rand.Rand, size image.Point) bool {
		src, taps := noise(r), 1+r.IntN(9)
		step, weights := []int{4, src.Stride}[r.IntN(2)], randomWeights(r, taps, taps)
		return alike(r, func(dst Rows) { Filter(dst, src, size, step, weights) },
			func(dst Rows) { filterPortable(dst, src, 0, size, step, weights) })
	})
}

func TestSmoothEqualsItsTwin(t *testing.T) {
	trials(t, func(r *rand.Rand, size image.Point) bool {
		src := noise(r)
		step := []int{4, 8, src.Stride}[r.IntN(3)]
		return alike(r, func(dst Rows) { Smooth(dst, src, size, step) },
			func(dst Rows) { smoothPortable(dst, src, 0, size, step) })
	})
}

func TestHalveEqualsItsTwin(t *testing.T) {
	trials(t, func(r *rand.Rand, size image.Point) bool {
		src, anded := noise(r), r.Uint32N(2)*0xFF000000
		return alike(r, func(dst Rows) { Halve(dst, src, size, anded != 0) }, func(dst Rows) { halvePortable(dst, src, 0, size, anded) })
	})
}

func TestSetAlphaEqualsItsTwin(t *testing.T) {
	trials(t, func(r *rand.Rand, size image.Point) bool {
		alpha := uint8(r.Uint32())
		return alike(r, func(dst Rows) { SetAlpha(dst, size, alpha) }, func(dst Rows) { setAlphaPortable(dst, 0, size, alpha) })
	})
}

func TestGatherEqualsItsTwin(t *testing.T) {
	trials(t, func(r *rand.Rand, size image.Point) bool {
		src, taps, starts := noise(r), 4+4*r.IntN(3), make([]int32, size.X)
		for i := range starts {
			starts[i] = int32(4 * r.IntN(20))
		}
		weights := randomWeights(r, taps*size.X, taps)
		return alike(r, func(dst Rows) { Gather(dst, src, size.Y, starts, weights) },
			func(dst Rows) { gatherPortable(dst, src, size.Y, starts, weights) })
	})
}

func TestMixEqualsItsTwin(t *testing.T) {
	trials(t, func(r *rand.Rand, size image.Point) bool {
		plus, minus, gain, channel := noise(r), noise(r), noise(r), r.IntN(4)
		return alike(r, func(dst Rows) { Mix(dst, plus, minus, gain, channel, size) },
			func(dst Rows) { mixPortable(dst, plus, minus, gain, channel, 0, size) })
	})
}

func TestVoteEqualsItsTwin(t *testing.T) {
	trials(t, func(r *rand.Rand, size image.Point) bool {
		src, side := noise(r), 4+4*r.IntN(2)
		pairs, window := randomPairs(r, size.X, src, src), make([]uint16, 4*side*side)
		for i := range window {
			window[i] = uint16(r.IntN(FullVote))
		}
		return alike(r, func(dst Rows) { Vote(dst, src, pairs, side, window) },
			func(dst Rows) { votePortable(dst, src, pairs, side, window) })
	})
}

func TestCountEqualsItsTwin(t *testing.T) {
	trials(t, func(r *rand.Rand, size image.Point) bool {
		tally := noise(r)
		return alike(r, func(dst Rows) { Count(dst, tally, size) }, func(dst Rows) { countPortable(dst, tally, 0, size) })
	})
}

func TestTraceEqualsItsTwin(t *testing.T) {
	trials(t, func(r *rand.Rand, size image.Point) bool {
		src := noise(r)
		start := image.Pt(15*Whole+r.IntN(5*Whole), 15*Whole+r.IntN(5*Whole))
		step := func() image.Point { return image.Pt(r.IntN(2*Whole)-Whole, r.IntN(2*Whole)-Whole) }
		across, down := step(), step()
		return alike(r, func(dst Rows) { Trace(dst, src, size, start, across, down) },
			func(dst Rows) { tracePortable(dst, src, size, start, across, down) })
	})
}

// BenchmarkSearch times one 4×4 patch distance; make bench runs it in the browser.
func BenchmarkSearch(b *testing.B) {
	r := rand.New(rand.NewPCG(1, 0))
	target, source := noise(r), noise(r)
	pairs, out := randomPairs(r, 1000, target, source), make([]int32, 1000)
	for name, distances := range map[string]func([]int32, Rows, Rows, []Pair, image.Point){
		"kernel": Distances, "plain": distancesPortable,
	} {
		b.Run(name, func(b *testing.B) {
			for range b.N/len(pairs) + 1 {
				distances(out, target, source, pairs, image.Pt(4, 4))
			}
		})
	}
}
