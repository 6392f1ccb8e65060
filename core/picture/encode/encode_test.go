package encode_test

import (
	"bytes"
	"image"
	"image/jpeg"
	"io"
	"math/rand/v2"
	"testing"

	"impasto/core/picture/decode"
	"impasto/core/picture/encode"
	"impasto/internal/abstract"
)

// inBands writes a picture in bands of random heights.
func inBands(t *testing.T, w *encode.Writer, m *image.NRGBA, random *rand.Rand) {
	t.Helper()
	for y := 0; y < m.Rect.Dy(); {
		rows := 1 + random.IntN(100)
		if err := w.Write(m.SubImage(image.Rect(0, y, m.Rect.Dx(), y+rows)).(*image.NRGBA)); err != nil {
			t.Fatal(err)
		}
		y += rows
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
}

func TestPNGKeepsPixels(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for i := range 30 {
		m := image.NewNRGBA(image.Rect(0, 0, 1+random.IntN(400), 1+random.IntN(300)))
		for at := range m.Pix {
			if at < len(m.Pix)/2 { // the flat half is compressed another way
				m.Pix[at] = uint8(random.Uint32())
			}
			if i%2 == 0 && at%4 == 3 {
				m.Pix[at] = 0xff
			}
		}
		var banded, whole bytes.Buffer
		inBands(t, encode.NewPNG(&banded, m.Rect.Size(), m.Opaque(), nil), m, random)
		got, _, err := decode.Picture("a.png", banded.Bytes())
		if err != nil || !bytes.Equal(got.Pix, m.Pix) {
			t.Fatalf("a picture of %v came back changed: %v", m.Rect, err)
		}
		if err := encode.PNG(&whole, m, nil); err != nil || !bytes.Equal(whole.Bytes(), banded.Bytes()) {
			t.Fatalf("the bands changed the file: %v", err)
		}
	}
}

func TestJPEGEqualsOneWrittenWhole(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for _, size := range []image.Point{{1, 1}, {33, 64}, {50, 65}, {21, 700}} {
		m := abstract.Draw(2, size.X, size.Y)
		var banded, whole bytes.Buffer
		inBands(t, encode.NewJPEG(&banded, size, 80), m, random)
		if err := jpeg.Encode(&whole, (*image.RGBA)(m), &jpeg.Options{Quality: 80}); err != nil {
			t.Fatal(err)
		}
		want, _, _ := decode.Picture("whole.jpg", whole.Bytes())
		if got, _, err := decode.Picture("banded.jpg", banded.Bytes()); err != nil || !bytes.Equal(got.Pix, want.Pix) {
			t.Errorf("a picture of %v differs: %v", size, err)
		}
	}
}

func TestJPEGPutsTransparencyOnWhite(t *testing.T) {
	var file bytes.Buffer
	if err := encode.JPEG(&file, image.NewNRGBA(image.Rect(0, 0, 4, 4)), encode.DefaultQuality); err != nil {
		t.Fatal(err)
	}
	if m, _, err := decode.Picture("a.jpg", file.Bytes()); err != nil || m.Pix[0] != 0xff {
		t.Errorf("got %v, %v", m, err)
	}
}

func TestWrongBandsAreErrors(t *testing.T) {
	for _, band := range []image.Rectangle{image.Rect(0, 0, 4, 3), image.Rect(0, 0, 4, 5), image.Rect(0, 0, 3, 4)} {
		w := encode.NewPNG(io.Discard, image.Pt(4, 4), true, nil)
		_ = w.Write(image.NewNRGBA(band))
		if w.Close() == nil {
			t.Errorf("%v passed for a picture of 4×4", band)
		}
	}
}
