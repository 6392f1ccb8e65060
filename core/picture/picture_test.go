package picture_test

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"
	"strings"
	"testing"

	"golang.org/x/image/bmp"
	"golang.org/x/image/tiff"

	"impasto/core/internal/testkit/fuzztest"
	"impasto/core/picture"
	"impasto/internal/abstract"
)

// files holds one 40×24 picture in each format that Go can write.
func files(t testing.TB) map[string][]byte {
	t.Helper()
	m, all := abstract.Draw(1, 40, 24), map[string][]byte{}
	for format, write := range map[string]func(io.Writer, image.Image) error{
		"PNG":  png.Encode,
		"BMP":  bmp.Encode,
		"JPEG": func(w io.Writer, m image.Image) error { return jpeg.Encode(w, m, nil) },
		"GIF":  func(w io.Writer, m image.Image) error { return gif.Encode(w, m, nil) },
		"TIFF": func(w io.Writer, m image.Image) error { return tiff.Encode(w, m, nil) },
	} {
		var file bytes.Buffer
		if err := write(&file, m); err != nil {
			t.Fatal(err)
		}
		all[format] = file.Bytes()
	}
	return all
}

func TestContentDecidesFormat(t *testing.T) {
	for format, file := range files(t) {
		got, err := picture.Inspect("a.txt", bytes.NewReader(file))
		if want := (picture.Header{Format: format, Width: 40, Height: 24}); got != want || err != nil {
			t.Errorf("got %v, %v; want %v", got, err, want)
		}
	}
}

func TestEveryCutIsNoticed(t *testing.T) {
	const signature, trailer = 18, 32
	for format, file := range files(t) {
		for length := signature; length < len(file)-trailer; length++ {
			_, err := picture.Inspect("cut", bytes.NewReader(file[:length]))
			if err == nil || !strings.Contains(err.Error(), "cut is cut short") {
				t.Fatalf("%s cut to %d of %d bytes: %v", format, length, len(file), err)
			}
		}
	}
}

func TestOtherFilesAreNamed(t *testing.T) {
	for content, want := range map[string]string{
		"":                           "is empty",
		"\ufeff\r\n<html><svg>":      "is a web page",
		`<?xml version="1.0"?><svg>`: "is an SVG drawing",
		"%PDF-1.7":                   "is a PDF",
		"\x00\x00\x00\x10ftypisom\x00\x00\x00\x00":                  "is a video",
		"II*\x00\x10\x00\x00\x00CR\x02\x00\x00\x00\x00\x00\x00\x00": "is a camera raw file",
		"BMW service history, 2019 to 2024":                         "is not a picture",
	} {
		_, err := picture.Inspect("a.jpg", strings.NewReader(content))
		if err == nil || !strings.HasPrefix(err.Error(), "a.jpg "+want) {
			t.Errorf("%q: got %v, want %q", content, err, want)
		}
	}
}

// A vast file has a real start and then zeros, and counts what is read of it.
type vast struct {
	start      []byte
	size, read int64
}

func (v *vast) Size() int64 { return v.size }

func (v *vast) ReadAt(p []byte, at int64) (int, error) {
	copy(p, v.start[min(at, int64(len(v.start))):])
	v.read += int64(len(p))
	return len(p), nil
}

func TestRefusalReadsOnlyTheHeader(t *testing.T) {
	start := files(t)["PNG"]
	binary.BigEndian.PutUint32(start[16:], 25_001)
	binary.BigEndian.PutUint32(start[20:], 10_000)
	for size, want := range map[int64]string{picture.MaxBytes: "251 megapixels", picture.MaxBytes + 1: "300 MB"} {
		file := &vast{start: start, size: size}
		_, err := picture.Inspect("vast.png", file)
		if err == nil || !strings.Contains(err.Error(), want) || file.read > 1<<20 {
			t.Errorf("read %d bytes and got %v, want %q", file.read, err, want)
		}
	}
}

func TestKeptSize(t *testing.T) {
	for _, h := range []picture.Header{{Width: 8000, Height: 6251}, {Width: 20000, Height: 12000}, {Width: 200e6, Height: 1}} {
		w, k := h.Kept()
		if w*k > picture.MaxKeptPixels || w*k < picture.MaxKeptPixels*999/1000 || !strings.Contains(h.Notice("a"), "scaled down") {
			t.Errorf("%v is kept at %d×%d with the notice %q", h, w, k, h.Notice("a"))
		}
	}
	h := picture.Header{Width: 8000, Height: 6250}
	if w, k := h.Kept(); w != h.Width || k != h.Height || h.Notice("a") != "" {
		t.Errorf("50 megapixels are kept at %d×%d with the notice %q", w, k, h.Notice("a"))
	}
}

func FuzzInspect(f *testing.F) {
	all := files(f)
	fuzztest.Run(f, [][]byte{all["PNG"], all["GIF"], all["BMP"], all["TIFF"], all["JPEG"]}, 300, func(t *testing.T, file []byte) {
		h, err := picture.Inspect("a", bytes.NewReader(file))
		if err == nil && (h.Width < 1 || h.Height < 1 || h.Width*h.Height > picture.MaxPixels) {
			t.Errorf("took %v", h)
		}
	})
}
