package main

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"impasto/core"
	"impasto/core/recipe"
)

// awkward lists the files in a part of the folder of awkward pictures, by their absolute paths.
func awkward(t *testing.T, part string) (paths []string) {
	pictures := os.Getenv("IMPASTO_PICTURES")
	if pictures == "" {
		t.Skip("set IMPASTO_PICTURES to run this test")
	}
	folder := must(filepath.Abs(filepath.Join(pictures, "awkward", part)))
	for _, entry := range must(os.ReadDir(folder)) {
		if !entry.IsDir() {
			paths = append(paths, filepath.Join(folder, entry.Name()))
		}
	}
	return paths
}

func TestAwkwardFilesShowTheSamePicture(t *testing.T) {
	paths := awkward(t, ".")
	want := pixelsOf(filepath.Join(filepath.Dir(paths[0]), "upright.png"))
	enter(t)
	for _, path := range paths {
		succeed(t, "paint --strength 0 -o out.png", path, "painting.png")
		got, sum := pixelsOf("out.png"), 0
		if got.Rect != want.Rect {
			t.Errorf("%s has the size %v", path, got.Rect.Size())
			continue
		}
		for i, v := range got.Pix {
			sum += int(max(v, want.Pix[i]) - min(v, want.Pix[i]))
		}
		if mean := float64(sum) / float64(len(got.Pix)*3/4); mean > 5 {
			t.Errorf("%s is off by %.1f levels", path, mean)
		}
		if bytes.Contains(must(os.ReadFile("out.png")), []byte(filepath.Base(path))) {
			t.Errorf("the result gives away the name %s", path)
		}
	}
}

func TestRefusedFilesNameTheCause(t *testing.T) {
	paths := awkward(t, "refused")
	enter(t)
	causes := map[string]string{"empty.jpg": "is empty", "cut-short.jpg": "is cut short", "web-page.jpg": "is a web page", "900-megapixels.png": "has too many pixels"}
	for _, path := range paths {
		words := filepath.Base(path) + " " + causes[filepath.Base(path)]
		fail(t, badInput, words, "paint -o out.png", path, "painting.png")
		fail(t, badInput, words, "paint -o out.png", "photo.png", path)
	}
}

func TestSpecialFilesInEveryRole(t *testing.T) {
	paths := awkward(t, "special")
	enter(t)
	for _, spec := range core.Methods() {
		for _, path := range paths {
			for role, pair := range map[recipe.Role][]string{recipe.Photo: {path, "painting.png"}, recipe.Painting: {"photo.png", path}} {
				alone := len(spec.Needs()) == 1 // Such a method fills what is transparent.
				if alone {
					pair = []string{path, "--width", "64"}
				} else if spec.Takes[recipe.Original] > 0 {
					pair = append(pair, "--original", pair[1])
				}
				o, given := impasto(t, nil, spec.Name+" -o out.png", pair...), pixelsOf(path)
				tiny := min(given.Rect.Dx(), given.Rect.Dy()) < recipe.MinSize
				switch {
				case tiny && o.status == badInput && strings.Contains(o.stderr, filepath.Base(path)) && strings.Contains(o.stderr, "at least"):
				case o.status != done:
					t.Errorf("%s with %s as the %s: %s", spec.Name, path, role, o.stderr)
				case role == spec.Canvas && !alone && !bytes.Equal(alphaOf(pixelsOf("out.png").Pix), alphaOf(given.Pix)):
					t.Errorf("%s with %s as the %s changes its size or its transparency", spec.Name, path, role)
				}
			}
		}
	}
}

func alphaOf(pix []byte) (alpha []byte) {
	for i := 3; i < len(pix); i += 4 {
		alpha = append(alpha, pix[i])
	}
	return alpha
}
