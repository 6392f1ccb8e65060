package methodtest

import (
	"bytes"
	"image"
	"image/draw"
	_ "image/jpeg" // for image.Decode
	_ "image/png"  // for image.Decode
	"os"
	"path/filepath"
	"testing"
)

// Real reads a PNG or JPEG file in $IMPASTO_PICTURES, and skips the test without that.
func Real(t testing.TB, path string) *image.NRGBA {
	t.Helper()
	folder := os.Getenv("IMPASTO_PICTURES")
	if folder == "" {
		t.Skip("skipped: IMPASTO_PICTURES is not set")
	}
	file, err := os.ReadFile(filepath.Join(folder, path))
	if err != nil {
		t.Fatal(err)
	}
	decoded, _, err := image.Decode(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	p := image.NewNRGBA(decoded.Bounds())
	draw.Draw(p, p.Rect, decoded, image.Point{}, draw.Src)
	return p
}
