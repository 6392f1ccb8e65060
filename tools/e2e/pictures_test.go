package e2e

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"impasto/core/picture/decode"
	"impasto/internal/abstract"
)

// writeFile puts a file in a folder of the test's own, and returns its path.
func writeFile(t *testing.T, name string, content []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, content, 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

func writePNG(t *testing.T, name string, m image.Image) string {
	t.Helper()
	var file bytes.Buffer
	if err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&file, m); err != nil {
		t.Fatal(err)
	}
	return writeFile(t, name, file.Bytes())
}

// drawn returns a picture with the colour that a function gives each pixel.
func drawn(width, height int, colourAt func(x, y int) color.NRGBA) *image.NRGBA {
	m := image.NewNRGBA(image.Rect(0, 0, width, height))
	for y := range height {
		for x := range width {
			m.SetNRGBA(x, y, colourAt(x, y))
		}
	}
	return m
}

// smallPair writes a 240×180 photo and a 200×160 painting as plain PNG files.
func smallPair(t *testing.T) (photo, painting string) {
	t.Helper()
	return writePNG(t, "photo.png", abstract.Draw(2, 240, 180)), writePNG(t, "painting.png", abstract.Draw(3, 200, 160))
}

// realPicture returns the path of a file in $IMPASTO_PICTURES, and skips the test without that folder.
func realPicture(t *testing.T, name string) string {
	t.Helper()
	folder := os.Getenv("IMPASTO_PICTURES")
	if folder == "" {
		t.Skip("IMPASTO_PICTURES names no folder of real pictures")
	}
	return filepath.Join(folder, name)
}

func readPicture(t *testing.T, path string) *image.NRGBA {
	t.Helper()
	return decodePicture(t, contentOf(t, path))
}

func decodePicture(t *testing.T, file []byte) *image.NRGBA {
	t.Helper()
	pixels, _, err := decode.Picture("the file", file)
	if err != nil {
		t.Fatal(err)
	}
	return pixels
}

// fromCLI runs the command line with an output file added, and returns that picture.
func fromCLI(t *testing.T, args ...string) *image.NRGBA {
	t.Helper()
	out := filepath.Join(t.TempDir(), "out.png")
	if text, err := exec.Command(program, append(args, "-o", out)...).CombinedOutput(); err != nil {
		t.Fatalf("impasto %v: %v: %s", args, err, text)
	}
	return readPicture(t, out)
}

// difference is the mean distance of two pictures' samples, in levels. It is infinite for two sizes.
func difference(a, b *image.NRGBA) float64 {
	if a.Rect.Size() != b.Rect.Size() {
		return math.Inf(1)
	}
	sum := 0.0
	for y := range a.Rect.Dy() {
		for i := range 4 * a.Rect.Dx() {
			sum += math.Abs(float64(a.Pix[y*a.Stride+i]) - float64(b.Pix[y*b.Stride+i]))
		}
	}
	return sum / float64(4*a.Rect.Dx()*a.Rect.Dy())
}

func wantSame(t *testing.T, what string, got, want *image.NRGBA) {
	t.Helper()
	if d := difference(got, want); d != 0 {
		t.Errorf("%s: the pictures (%v and %v) differ by a mean of %.3g levels", what, got.Rect.Size(), want.Rect.Size(), d)
	}
}

func contentOf(t *testing.T, path string) []byte {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return content
}
