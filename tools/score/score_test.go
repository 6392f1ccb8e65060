package main

import (
	"image"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const pinned = "../../core/testdata/pinned"

func pictures(t *testing.T) (photo, painting *image.NRGBA) {
	t.Helper()
	both, err := load(forScoring, pinned+"/photos/gopher.jpg", pinned+"/paintings/oil.jpg")
	if err != nil {
		t.Fatal(err)
	}
	return both[0], both[1]
}

func TestThePhotoAndThePaintingAreTheExtremes(t *testing.T) {
	photo, painting := pictures(t)
	if s, err := measure(photo, painting, photo); err != nil || s.content < 0.999 || s.leak < 0.999 || s.texture < 0.2 || s.palette < 10 {
		t.Errorf("the photo scores %v, %v", s, err)
	}
	if s, err := measure(photo, painting, painting); err != nil || math.Abs(s.content) > 0.15 || math.Abs(s.leak) > 0.05 || s.texture > 1e-6 || s.palette > 1e-6 {
		t.Errorf("the painting scores %v, %v", s, err)
	}
	if _, err := measure(photo, painting, image.NewNRGBA(image.Rect(0, 0, 500, leastSide-1))); err == nil {
		t.Error("a sliver gets a score")
	}
}

// In three dimensions a random unit vector has a mean length of 1/2 along any axis.
func TestAShiftOfColourIsHalfItsLengthAway(t *testing.T) {
	got := sliced([][]float64{{0, 0, 0}, {9, 1, 5}}, [][]float64{{39, 41, 5}, {30, 40, 0}})
	if math.Abs(got-25) > 4 {
		t.Errorf("a shift of 50 levels is %.1f away", got)
	}
}

func TestPairsArePaintedWithTheFlags(t *testing.T) {
	folder := t.TempDir()
	if err := os.CopyFS(folder, os.DirFS(pinned)); err != nil {
		t.Fatal(err)
	}
	for i, text := range []string{"\ufeffgopher oil\r\n\r\n", "gopher\tink"} {
		if err := os.WriteFile(filepath.Join(folder, lists[i]), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	var all, one strings.Builder
	if err := run(t.Context(), []string{"pairs", "energy", "--alpha", "0", "--out", folder}, folder, &all); err != nil {
		t.Fatal(err)
	}
	if err := run(t.Context(), []string{folder + "/photos/gopher.jpg", folder + "/paintings/ink.jpg", folder + "/gopher-ink.png"}, "", &one); err != nil {
		t.Fatal(err)
	}
	// With an α of 0 the result is the photo.
	if got := all.String(); strings.Count(got, "content 1.000") != 4 || !strings.Contains(got, "mean of 2") || !strings.Contains(got, one.String()) {
		t.Errorf("the pairs give\n%s and the saved result\n%s", got, one.String())
	}
	for args, cause := range map[string]string{"pairs --brush 9": "from 0.4 to 2.5", "pairs fresco": "no method", "pairs --hue 1": "hue", "a b": "use:"} {
		if err := run(t.Context(), strings.Fields(args), folder, &all); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s gives %v", args, err)
		}
	}
}
