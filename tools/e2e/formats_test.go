package e2e

import (
	"bytes"
	"image"
	"image/color"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"impasto/tools/internal/browser"
)

func TestAwkwardFilesReadRightly(t *testing.T) {
	upright := realPicture(t, "awkward/upright.png")
	want := readPicture(t, upright)
	page := openPair(t, upright, upright)
	page.Set("strength", 0)
	page.Done()
	if page.host.Served("decoder") {
		t.Error("the decoder was loaded before a file needed it")
	}
	files, _ := filepath.Glob(realPicture(t, "awkward/*.*"))
	for _, file := range files {
		page.Pick("#photo", file)
		if page.Settle() != "done" {
			t.Error(page.Alert())
		} else if d := difference(page.savePicture(t), want); d > 5 {
			t.Errorf("%s is %.1f levels from the upright picture", filepath.Base(file), d)
		}
	}
}

func TestSpecialFilesInBothRoles(t *testing.T) {
	photo, painting := smallPair(t)
	page := openPair(t, photo, painting)
	files, _ := filepath.Glob(realPicture(t, "awkward/special/*"))
	for _, file := range files {
		for _, pair := range [][2]string{{file, painting}, {photo, file}} {
			page.Drop("#stage", pair[0], pair[1])
			if page.Settle() != "done" && !strings.Contains(page.Alert(), filepath.Base(file)) {
				t.Errorf("%v: %s", pair, page.Alert())
			}
		}
	}
}

func TestTranslucentPhotoGivesTheCommandLinesPixels(t *testing.T) {
	photo := writePNG(t, "glass.png", drawn(128, 96, func(x, y int) color.NRGBA {
		return color.NRGBA{uint8(2 * x), uint8(x * y), uint8(2 * y), uint8(2 * x)}
	}))
	_, painting := smallPair(t)
	wantSame(t, "translucent", openPair(t, photo, painting).Save(), fromCLI(t, "paint", photo, painting))
}

func TestBadFileIsNamedAndTheWorkStays(t *testing.T) {
	photo, painting := smallPair(t)
	page := openPair(t, photo, painting)
	before := page.Save()
	whole, _ := os.ReadFile(photo)
	huge := []byte("BM\x36\x00\x00\x00\x00\x00\x00\x00\x36\x00\x00\x00\x28\x00\x00\x00\x00\x50\x00\x00\x00\x50\x00\x00\x01\x00\x18\x00" + strings.Repeat("\x00", 24))
	for _, bad := range []struct {
		name, cause string
		content     []byte
	}{
		{"empty.jpg", "empty", nil},
		{"<b>page.jpg", "web page", []byte("<!doctype html><title>Hello</title>")},
		{"half.png", "cut short", whole[:len(whole)/2]},
		{"garbled.png", "damaged", slices.Concat(whole[:41], make([]byte, 100), whole[141:])},
		{"huge.bmp", "too many pixels", huge},
	} {
		page.Pick("#photo", writeFile(t, bad.name, bad.content))
		if state, alert := page.Settle(), page.Alert(); state != "error" || !strings.Contains(alert, bad.name) || !strings.Contains(alert, bad.cause) {
			t.Errorf("%s: the state is %s, and the alert %q", bad.name, state, alert)
		}
	}
	vast := writeFile(t, "vast.png", whole)
	if err := os.Truncate(vast, 301e6); err != nil {
		t.Fatal(err)
	}
	if page.Pick("#painting", vast); page.Settle() != "error" || !strings.Contains(page.Alert(), "300 MB") {
		t.Errorf("for a file of 301 MB the alert is %q", page.Alert())
	}
	wantSame(t, "after bad files", page.Save(), before)

	page.Set("seed", 1)
	if state, alert := page.State(), page.Alert(); state == "error" || alert != "" {
		t.Errorf("after a good change the state is %s, and the alert %q", state, alert)
	}
	if !browser.Eval[bool](page.Tab, `$("#reseed").click(); document.body.dataset.state === "working"`) {
		t.Error("the state doesn't turn to working at once")
	}
}

// kinds has a file for each way that a picture can take through the page. The decoder's own tests have the rest.
var kinds = []string{
	"cutout/alpha.heic", "square/pq.heic", "square/hlg.avif", "cropped/turned.avif", "cutout/alpha.avif", "colour/turned.webp",
	"colour/arithmetic.jpg", "colour/subsampled-cmyk.jpg", "colour/runs.bmp", "colour/os2.bmp", "colour/jpeg.tif",
}

// kind returns the path of one of those files, and the picture that it holds.
func kind(t *testing.T, name string) (string, *image.NRGBA) {
	t.Helper()
	path, err := filepath.Abs("../../core/picture/decode/testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return path, readPicture(t, filepath.Dir(path)+".png")
}

func TestEachKindOfFileShowsItsPicture(t *testing.T) {
	photo, painting := smallPair(t)
	page := openPair(t, photo, painting)
	page.Set("strength", 0)
	for _, name := range kinds {
		path, want := kind(t, name)
		if page.Pick("#photo", path); page.Settle() != "done" {
			t.Error(page.Alert())
		} else if got := page.Save(); got.Rect != want.Rect || difference(got, want) > 4 || got.Opaque() != want.Opaque() {
			t.Errorf("%s gives %v, %.1f levels off", name, got.Rect, difference(got, want))
		}
	}
	path, _ := kind(t, "colour/progressive-restart.jpg")
	jpg := contentOf(t, path)
	page.Pick("#photo", writeFile(t, "no-end.jpg", jpg[:len(jpg)-2]))
	page.Done()
	path, _ = kind(t, "cutout/alpha.avif")
	avif := contentOf(t, path)
	clear(avif[bytes.Index(avif, []byte("mdat"))+4:])
	for cause, content := range map[string][]byte{"cut short": jpg[:len(jpg)-50], "damaged AVIF": avif} {
		page.Pick("#photo", writeFile(t, "bad", content))
		page.Settle()
		wantText(t, "the alert", page.Alert(), cause)
	}
}
