//go:build !js

package core_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"testing"
)

// fused matches a line of arm64 assembly that multiplies and adds with a single rounding.
var fused = regexp.MustCompile(`\((\S+\.go:\d+)\)\s+FN?M(?:ADD|SUB)[SD]\b`)

// fusedPlaces compiles packages for arm64, where Go fuses x*y + z unless a conversion stands
// between the two. WebAssembly and amd64 round twice, so each such place could change pixels.
func fusedPlaces(t *testing.T, packages ...string) (places []string) {
	t.Helper()
	command := exec.Command("go", append([]string{"build", "-gcflags=-S"}, packages...)...)
	command.Env = append(os.Environ(), "GOOS=linux", "GOARCH=arm64")
	assembly, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %.1000s", err, assembly)
	}
	for _, match := range fused.FindAllSubmatch(assembly, -1) {
		places = append(places, string(match[1]))
	}
	slices.Sort(places)
	return slices.Compact(places)
}

func TestNoFusedMultiplyAdd(t *testing.T) {
	sample := filepath.Join(t.TempDir(), "sample.go")
	if err := os.WriteFile(sample, []byte("package sample\nfunc F(x, y, z float32) float32 { return x*y + z }\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	if len(fusedPlaces(t, sample)) == 0 {
		t.Fatal("this check no longer sees a fused instruction")
	}
	for _, place := range fusedPlaces(t, "impasto/core/...", "impasto/internal/...") {
		t.Errorf("%s fuses on arm64; convert the product, as in float64(x*y) + z", place)
	}
}
