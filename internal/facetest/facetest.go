// Package facetest gives tests the cascade and a portrait, which both come with the module pigo.
package facetest

import (
	"bytes"
	"image"
	"image/draw"
	"image/jpeg"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"impasto/internal/pico"
)

// The portrait's face, model-labelled: its centre in fractions of the sides, and its radius of the short one.
const (
	X      = 0.5
	Y      = 0.51
	Radius = 0.42
)

// cache is asked of Go, which a test in WebAssembly can't run: there GOMODCACHE must be set.
var cache = sync.OnceValue(func() string {
	folder, err := exec.Command("go", "env", "GOMODCACHE").Output()
	if err != nil {
		return os.Getenv("GOMODCACHE")
	}
	return strings.TrimSpace(string(folder))
})

func read(t testing.TB, name string) []byte {
	t.Helper()
	file, err := os.ReadFile(filepath.Join(cache(), pico.Module, name))
	if err != nil {
		t.Fatalf("%v; run: go mod download %s", err, pico.Module)
	}
	return file
}

// Cascade returns the cascade's file.
func Cascade(t testing.TB) []byte { return read(t, pico.CascadeFile) }

// Portrait returns a photo of 320×400 pixels that one face fills.
func Portrait(t testing.TB) *image.NRGBA {
	t.Helper()
	photo, err := jpeg.Decode(bytes.NewReader(read(t, "testdata/sample.jpg")))
	if err != nil {
		t.Fatal(err)
	}
	pixels := image.NewNRGBA(photo.Bounds())
	draw.Draw(pixels, pixels.Rect, photo, image.Point{}, draw.Src)
	return pixels
}
