package decode

import (
	"bytes"
	"image"
	"image/color"
	"image/gif"
	"image/jpeg"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"impasto/core/internal/pixel/fileheader"
)

func awkward(t *testing.T, pattern string) []string {
	t.Helper()
	return onHand(t, "awkward/"+pattern)
}

// onHand lists some of the pictures that stay out of the repository.
func onHand(t *testing.T, pattern string) []string {
	t.Helper()
	folder := os.Getenv("IMPASTO_PICTURES")
	if folder == "" {
		t.Skip("skipped: IMPASTO_PICTURES is not set")
	}
	paths, err := filepath.Glob(filepath.Join(folder, pattern))
	if err != nil || len(paths) == 0 {
		t.Fatalf("no %s in %s: %v", pattern, folder, err)
	}
	return paths
}

func open(t *testing.T, path string) (*image.NRGBA, error) {
	t.Helper()
	file, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	m, header, err := Picture(filepath.Base(path), file)
	if err == nil && m.Rect.Size() != image.Pt(header.Width, header.Height) {
		t.Errorf("%s is %v, but its header says %v", path, m.Rect, header)
	}
	return m, err
}

// difference is the mean difference of the colours, in levels.
func difference(a, b *image.NRGBA) float64 {
	if a.Rect != b.Rect {
		return math.Inf(1)
	}
	sum := 0.0
	for i := range a.Pix {
		sum += math.Abs(float64(a.Pix[i]) - float64(b.Pix[i]))
	}
	return sum / float64(len(a.Pix)/4*3)
}

func TestAwkwardFilesShowTheSamePicture(t *testing.T) {
	want, err := open(t, awkward(t, "upright.png")[0])
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range awkward(t, "*.*") {
		t.Run(filepath.Base(path), func(t *testing.T) {
			got, err := open(t, path)
			if err != nil {
				t.Fatal(err)
			}
			t.Logf("off by %.2f levels", difference(got, want))
			if difference(got, want) > 5 {
				t.Fail()
			}
		})
	}
}

func TestAwkwardFilesCutShort(t *testing.T) {
	for _, path := range awkward(t, "*.*") {
		file, _ := os.ReadFile(path)
		if _, _, err := Picture("part", file[:len(file)/4]); err == nil || !strings.Contains(err.Error(), "cut short") {
			t.Errorf("%s: %v", path, err)
		}
	}
}

func TestRefusedFilesNameTheCause(t *testing.T) {
	for name, cause := range map[string]string{
		"empty.jpg": "is empty", "cut-short.jpg": "is cut short",
		"web-page.jpg": "is a web page", "900-megapixels.png": "has too many pixels",
	} {
		if _, err := open(t, awkward(t, "refused/"+name)[0]); err == nil || !strings.HasPrefix(err.Error(), name+" "+cause) {
			t.Errorf("got %v, want %q", err, cause)
		}
	}
}

func TestSpecialFilesAreRead(t *testing.T) {
	for _, path := range awkward(t, "special/*") {
		if m, err := open(t, path); err != nil || m.Opaque() == strings.HasSuffix(path, "cutout.png") {
			t.Errorf("%s: wrong transparency, or %v", path, err)
		}
	}
}

func TestOrientations(t *testing.T) {
	// How each orientation shows the stored rows "abc" and "def", from the figure in the EXIF standard.
	shown := []string{"abc/def", "cba/fed", "fed/cba", "def/abc", "ad/be/cf", "da/eb/fc", "fc/eb/da", "cf/be/ad"}
	stored := &image.Gray{Pix: []byte("abcdef"), Stride: 3, Rect: image.Rect(0, 0, 3, 2)}
	for i, want := range shown {
		m := assemble(rowsOf(stored, nil), stored.Rect.Size(), i+1)
		var got []byte
		for at := 0; at < len(m.Pix); at += 4 {
			if at > 0 && at%m.Stride == 0 {
				got = append(got, '/')
			}
			got = append(got, m.Pix[at])
		}
		if string(got) != want {
			t.Errorf("orientation %d shows %s, want %s", i+1, got, want)
		}
	}
}

func TestBrokenExifAndProfileAreIgnored(t *testing.T) {
	var file bytes.Buffer
	if err := jpeg.Encode(&file, image.NewGray(image.Rect(0, 0, 5, 3)), nil); err != nil {
		t.Fatal(err)
	}
	junk := "\xff\xe1\x00\x10Exif\x00\x00MM\x00*\xff\xff\xff\xff" + "\xff\xe2\x00\x14ICC_PROFILE\x00\x01\x01junk"
	if m, _, err := Picture("a", slices.Insert(file.Bytes(), 2, []byte(junk)...)); err != nil || m.Rect.Dx() != 5 {
		t.Error(err)
	}
}

func TestSmallFirstFrameKeepsItsPlace(t *testing.T) {
	frame := image.NewPaletted(image.Rect(2, 1, 4, 3), color.Palette{color.White})
	var file bytes.Buffer
	err := gif.EncodeAll(&file, &gif.GIF{Image: []*image.Paletted{frame}, Delay: []int{0}, Config: image.Config{Width: 6, Height: 5}})
	if err != nil {
		t.Fatal(err)
	}
	m, _, err := Picture("a.gif", file.Bytes())
	if err != nil || m.Rect.Size() != image.Pt(6, 5) || m.NRGBAAt(2, 1).A != 0xff || m.NRGBAAt(1, 1).A != 0 {
		t.Errorf("got %v, %v", m, err)
	}
}

func TestShrinkTakesTheMeanOfWhatShows(t *testing.T) {
	stored := &image.NRGBA{Stride: 12, Rect: image.Rect(0, 0, 3, 1), Pix: []uint8{
		30, 0, 0, 255, 90, 0, 0, 255, 0, 200, 0, 0,
	}}
	to := image.Pt(2, 1)
	got := assemble(shrink(rowsOf(stored, nil), stored.Rect.Size(), to), to, 1)
	if want := []uint8{50, 0, 0, 255, 90, 0, 0, 85}; !bytes.Equal(got.Pix, want) {
		t.Errorf("got %v, want %v", got.Pix, want)
	}
}

func TestTableIsWithinALevelOfItsSpace(t *testing.T) {
	p3, _ := videoSpace(&fileheader.Video{Primaries: 12})
	table, random := newTable(p3), rand.New(rand.NewPCG(1, 2))
	sum := 0.0
	const colours = 5000
	for range colours {
		pixel := []uint8{uint8(random.Uint32()), uint8(random.Uint32()), uint8(random.Uint32()), 0}
		want := p3.linear([4]float64{float64(pixel[0]) / 255, float64(pixel[1]) / 255, float64(pixel[2]) / 255})
		table.convert(pixel, widen(pixel))
		for c := range want {
			sum += math.Abs(float64(pixel[c]) - 255*fromLinear(min(max(want[c], 0), 1)))
		}
	}
	if mean := sum / colours / 3; mean > 0.4 { // rounding alone gives 0.25
		t.Errorf("off by a mean of %.2f levels", mean)
	}
}
