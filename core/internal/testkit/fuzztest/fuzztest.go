// Package fuzztest runs a parser on spoilt input, under a cap on memory. Go's fuzzer adds a cap of ten
// seconds on each input.
package fuzztest

import (
	"flag"
	"math/rand/v2"
	"runtime/metrics"
	"slices"
	"testing"
)

// mostBytes is how much a parser may allocate in all, for an input of a few kilobytes.
const mostBytes = 256 << 20

// Run gives check each sample. With -fuzz the fuzzer goes on from there. Without it, so does a number of
// mutations of each sample, which are the same on every run.
func Run(f *testing.F, samples [][]byte, mutations int, check func(t *testing.T, input []byte)) {
	f.Helper()
	for _, sample := range samples {
		f.Add(sample)
	}
	capped := func(t *testing.T, input []byte) {
		before := allocated()
		check(t, input)
		if spent := allocated() - before; spent > mostBytes {
			t.Errorf("%d bytes of input took %d MB", len(input), spent>>20)
		}
	}
	if flag.Lookup("test.fuzz").Value.String() != "" {
		mutations = 0
	}
	f.Fuzz(func(t *testing.T, input []byte) {
		capped(t, input)
		random := rand.New(rand.NewPCG(1, uint64(len(input))))
		for i := 0; i < mutations && len(input) > 0 && !t.Failed(); i++ {
			mutant := mutate(random, input)
			if capped(t, mutant); t.Failed() {
				t.Logf("the input was %q", mutant)
			}
		}
	})
}

func allocated() uint64 {
	sample := []metrics.Sample{{Name: "/gc/heap/allocs:bytes"}}
	metrics.Read(sample)
	return sample[0].Value.Uint64()
}

// mutate changes a few bytes, mostly near the ends, where headers are.
func mutate(random *rand.Rand, sample []byte) []byte {
	const header = 400
	mutant := slices.Clone(sample)
	for range 1 + random.IntN(4) {
		near := random.IntN(min(header, len(mutant)))
		at := [...]int{near, len(mutant) - 1 - near, random.IntN(len(mutant))}[random.IntN(3)]
		mutant[at] = [...]byte{0, 0xff, mutant[at] + 1, byte(random.Uint32())}[random.IntN(4)]
	}
	if random.IntN(8) == 0 {
		return mutant[:random.IntN(len(mutant))]
	}
	return mutant
}
