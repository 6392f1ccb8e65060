package decode

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/jpeg"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"impasto/core/picture"
)

func read(t testing.TB, path string) []byte {
	t.Helper()
	file, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func decoded(t *testing.T, file []byte) *image.NRGBA {
	t.Helper()
	m, header, err := Picture("a", file)
	if err != nil {
		t.Fatal(err)
	}
	if m.Rect.Size() != image.Pt(header.Width, header.Height) {
		t.Fatalf("the picture is %v, but its header says %v", m.Rect, header)
	}
	return m
}

// shows holds a file to a picture within a mean number of levels, and its corners to a few times that.
func shows(t *testing.T, file []byte, want *image.NRGBA, levels float64) {
	t.Helper()
	got := decoded(t, file)
	if off := difference(got, want); off > levels {
		t.Fatalf("%v is off by %.1f levels from %v", got.Rect, off, want.Rect)
	}
	for _, at := range []int{0, got.Stride - 16, len(got.Pix) - got.Stride, len(got.Pix) - 16} {
		corner := func(m *image.NRGBA) *image.NRGBA { return &image.NRGBA{Pix: m.Pix[at:][:16]} }
		if off := difference(corner(got), corner(want)); off > 3*levels {
			t.Errorf("a corner is %v, want %v", corner(got).Pix, corner(want).Pix)
		}
	}
}

func refuses(t *testing.T, file []byte, words string) {
	t.Helper()
	_, _, err := Picture("a", file)
	if err == nil || !strings.Contains(err.Error(), words) || strings.Contains(err.Error(), "\n") ||
		strings.Contains(err.Error(), "damaged") != strings.Contains(words, "damaged") {
		t.Errorf("got %v, want %q", err, words)
	}
}

func TestEachKindShowsItsPicture(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*/*.*")
	if len(paths) < 50 {
		t.Fatalf("only %d files", len(paths))
	}
	for _, path := range paths {
		if folder := filepath.Dir(path); filepath.Base(folder) != "refused" {
			t.Run(path, func(t *testing.T) { shows(t, read(t, path), decoded(t, read(t, folder+".png")), 4) })
		}
	}
}

// withoutSegments drops a JPEG's segments of one kind.
func withoutSegments(file []byte, marker byte) []byte {
	for {
		at := bytes.Index(file, []byte{0xff, marker})
		if at < 0 {
			return file
		}
		file = slices.Concat(file[:at], file[at+2+int(binary.BigEndian.Uint16(file[at+2:])):])
	}
}

func TestJPEGWithPartsMissingOrAdded(t *testing.T) {
	want := decoded(t, read(t, "testdata/colour.png"))
	var whole, gainMap bytes.Buffer
	if jpeg.Encode(&whole, want, &jpeg.Options{Quality: 92}) != nil || jpeg.Encode(&gainMap, image.NewGray(image.Rect(0, 0, 9, 9)), nil) != nil {
		t.Fatal("no JPEG")
	}
	shows(t, withoutSegments(whole.Bytes(), 0xc4), want, 4)
	shows(t, slices.Concat(whole.Bytes(), gainMap.Bytes()), want, 4)
	progressive := read(t, "testdata/colour/progressive-restart.jpg")
	for _, file := range [][]byte{whole.Bytes(), progressive, read(t, "testdata/colour/arithmetic.jpg")} {
		shows(t, file[:len(file)-2], want, 4)
		refuses(t, file[:len(file)-40], "cut short")
		refuses(t, slices.Concat(file[:len(file)-40], make([]byte, 4000)), "cut short")
	}
	refuses(t, progressive[:bytes.LastIndex(progressive, []byte{0xff, 0xc4})], "cut short") // between two scans
}

func TestBrandDoesNotDecideTheCodec(t *testing.T) {
	for _, path := range []string{"testdata/cutout/alpha.heic", "testdata/cutout/alpha.avif"} {
		file := read(t, path)
		want := decoded(t, file)
		for at := 8; at < int(file[3]); at += 4 {
			copy(file[at:], "mif1")
		}
		shows(t, file, want, 0)
	}
}

func TestCurveInTheAV1StreamCounts(t *testing.T) {
	file := read(t, "testdata/square/pq.avif")
	shows(t, bytes.Replace(file, []byte("colrnclx"), []byte("freenclx"), 1), decoded(t, file), 0)
}

func TestWhatIsNotReadIsNamed(t *testing.T) {
	jpg, heic := read(t, "testdata/colour/thirds.jpg"), read(t, "testdata/colour/narrow.heic")
	refuses(t, bytes.Replace(jpg, []byte{0xff, 0xc0}, []byte{0xff, 0xc3}, 1), "is a lossless JPEG, which is not supported")
	refuses(t, bytes.Replace(heic, []byte("hvc1"), []byte("vvc1"), 1), "holds H.266, which is not supported")
	refuses(t, read(t, "testdata/refused/fax-2d.tif"), "Group 3 fax compression, which is not supported")
}

func TestFileWithoutAFrameIsRefused(t *testing.T) {
	for _, path := range []string{"testdata/square/pq.avif", "testdata/colour/narrow.heic"} {
		file := read(t, path)
		clear(file[bytes.Index(file, []byte("mdat"))+4:])
		refuses(t, file, "is a damaged")
	}
}

func TestWithinScalesDown(t *testing.T) {
	m, header, err := Within("a", read(t, "testdata/cropped/turned.avif"), image.Pt(25, 40))
	want := decoded(t, read(t, "testdata/cropped.png"))
	if err != nil || header.Height != 80 || difference(m, assemble(shrink(rowsOf(want, nil), want.Rect.Size(), image.Pt(25, 40)), image.Pt(25, 40), 1)) > 4 {
		t.Errorf("got %v, %v", header, err)
	}
}

func TestPageLeavesToTheDecoderWhatBrowsersDifferOn(t *testing.T) {
	for path, want := range map[string]picture.Reader{
		"colour.png": picture.BrowserAsStored, "colour/thirds.jpg": picture.Browser, "cutout/alpha.avif": picture.Browser,
		"colour/turned.webp": picture.Decoder, "cropped/turned.avif": picture.Decoder, "square/hlg.avif": picture.Decoder,
		"square/pq.heic": picture.Decoder, "colour/runs.bmp": picture.Decoder,
	} {
		if _, got, err := picture.InspectForPage("a", bytes.NewReader(read(t, "testdata/"+path))); got != want || err != nil {
			t.Errorf("%s goes to reader %d, want %d: %v", path, got, want, err)
		}
	}
}

func TestReportedFiles(t *testing.T) {
	for _, path := range onHand(t, "reported/*.*") {
		t.Run(filepath.Base(path), func(t *testing.T) {
			name, _, _ := strings.Cut(filepath.Base(path), ".")
			right := filepath.Join(filepath.Dir(path), "right", name+".png")
			if _, err := os.Stat(right); err != nil {
				right = filepath.Join(filepath.Dir(right), "default.png")
			}
			file, levels := read(t, path), 5.0
			if name == "hdr-pq" {
				file, levels = statingPQ(file), 12
			}
			shows(t, file, decoded(t, read(t, right)), levels)
		})
	}
	for _, path := range onHand(t, "reported/quarters/*.heic") {
		m := decoded(t, read(t, path))
		for i, want := range [][]uint8{{200, 40, 40, 255}, {40, 200, 40, 255}, {40, 40, 200, 255}, {148, 148, 148, 255}} {
			got := m.Pix[m.PixOffset(i%2*(m.Rect.Dx()-1), i/2*(m.Rect.Dy()-1)):][:4]
			if !slices.EqualFunc(got, want, func(a, b uint8) bool { return math.Abs(float64(a)-float64(b)) <= 4 }) {
				t.Errorf("%s has %v for %v", path, got, want)
			}
		}
	}
	refuses(t, read(t, onHand(t, "reported/quarters/damaged.avif")[0]), "is a damaged AVIF")
}

// statingPQ puts a colour box for PQ in BT.2020 in the place of a HEIC's "pixi", if the file has none. The
// reported file says nowhere that it is HDR.
func statingPQ(file []byte) []byte {
	const pixi, colr = "\x00\x00\x00\x10pixi\x00\x00\x00\x00\x03\x0a\x0a\x0a", "\x00\x00\x00\x13colrnclx\x00\x09\x00\x10\x00\x06\x80"
	if bytes.Contains(file, []byte("nclx")) {
		return file
	}
	file = bytes.Replace(file, []byte(pixi), []byte(colr), 1)
	for field, offset := range map[string]int{"meta": -4, "iprp": -4, "ipco": -4, "iloc": 16} { // three lengths, and where the data lies
		number := file[bytes.Index(file, []byte(field))+offset:]
		binary.BigEndian.PutUint32(number, binary.BigEndian.Uint32(number)+uint32(len(colr)-len(pixi)))
	}
	return file
}
