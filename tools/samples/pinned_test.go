package main

import (
	"slices"
	"testing"

	"impasto/core/picture/decode"
	"impasto/internal/digest"
)

// Links name a gallery picture by its path, so its pixels may never change. A better sample gets a new path.
func TestPinnedPathsKeepTheirPixels(t *testing.T) {
	for path, want := range map[string]string{
		"photos/balloons.jpg":       "1440x1080 3202d2136bae1eab",
		"photos/gopher.jpg":         "280x360 31acdd8e4ff205d1",
		"photos/gophers.png":        "600x400 755caa4f5152b117",
		"photos/rose.png":           "400x301 fb11de55cbf88f91",
		"paintings/abstract-1.jpg":  "1024x768 9012b686c7f750b5",
		"paintings/abstract-2.jpg":  "1024x768 8bb01659da69e3f9",
		"paintings/abstract-3.jpg":  "1024x768 fe191ddb9ad4bc1f",
		"paintings/abstract-4.jpg":  "1024x768 18bc2c428e5106c1",
		"paintings/autumn.jpg":      "1024x768 5f474e2ac48ad801",
		"paintings/ink.jpg":         "1024x768 296edd64c97759ad",
		"paintings/oil.jpg":         "1024x768 27787f0c694ade9d",
		"paintings/pointillist.jpg": "1024x768 2d7998b5f835fb49",
		"paintings/watercolour.jpg": "1024x768 50d7fdc01d1ddb27",
	} {
		t.Run(path, func(t *testing.T) {
			t.Parallel()
			i := slices.IndexFunc(samples, func(s sample) bool { return s.path == path })
			if i < 0 {
				t.Fatal("the gallery has lost it")
			}
			file, err := samples[i].content()
			if err != nil {
				t.Fatal(err)
			}
			pixels, _, err := decode.Picture(path, file)
			if err != nil {
				t.Fatal(err)
			}
			if got := digest.Of(pixels); got != want {
				t.Errorf("the pixels are %s, and were %s", got, want)
			}
		})
	}
}
