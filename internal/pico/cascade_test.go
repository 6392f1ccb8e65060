package pico_test

import (
	"image"
	"testing"

	pigo "github.com/esimov/pigo/core"

	"impasto/internal/facetest"
	"impasto/internal/pico"
)

func TestWindowsScoreAsInPigo(t *testing.T) {
	const side, step = 240, 12
	file, grey := facetest.Cascade(t), pico.Grey(facetest.Portrait(t))
	ours, err := pico.Parse(file)
	if err != nil {
		t.Fatal(err)
	}
	theirs, err := pigo.NewPigo().Unpack(file)
	if err != nil {
		t.Fatal(err)
	}
	want := map[image.Point]float32{}
	for _, d := range theirs.RunCascade(pigo.CascadeParams{
		MinSize: side, MaxSize: side, ShiftFactor: (step + 0.5) / side, ScaleFactor: 2,
		ImageParams: pigo.ImageParams{Pixels: grey.Pix, Rows: grey.Rect.Dy(), Cols: grey.Rect.Dx(), Dim: grey.Stride},
	}, 0) {
		want[image.Pt(d.Col, d.Row)] = d.Q
	}
	if len(want) < 2 {
		t.Fatalf("pigo passes only %v", want)
	}
	for y := side/2 + 1; y < grey.Rect.Dy()-side/2; y += step {
		for x := side/2 + 1; x < grey.Rect.Dx()-side/2; x += step {
			if alone, screened := ours.Classify(grey.Pix, grey.Stride, x, y, side); alone != want[image.Pt(x, y)] || screened != alone {
				t.Errorf("the window at %d,%d scores %g and %g, want %g", x, y, alone, screened, want[image.Pt(x, y)])
			}
		}
	}
}
