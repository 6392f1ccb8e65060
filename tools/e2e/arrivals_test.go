package e2e

import (
	"archive/zip"
	"bytes"
	"image"
	"image/color"
	"io"
	"path"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"impasto/core/recipe"
	"impasto/internal/abstract"
	"impasto/tools/internal/browser"
)

// wantPictures waits for the picture, and checks the names in the panel: photo, painting, any others.
func (v visit) wantPictures(t *testing.T, want ...string) {
	t.Helper()
	v.Done()
	if got := browser.Eval[[]string](v.Tab, `$$(".slot:not(.empty) span, #extras span").map((e) => e.textContent)`); !slices.Equal(got, want) {
		t.Errorf("the pictures are %q, not %q", got, want)
	}
}

func TestPicturesComeByDropPasteShelfAndCamera(t *testing.T) {
	photo, painting := smallPair(t)
	other := writePNG(t, "other.png", abstract.Draw(4, 120, 160))
	page := openPair(t, photo, painting)

	page.Drop("#drop [data-role=painting]", other)
	page.wantPictures(t, "photo.png", "other.png")
	page.Drop("#drop [data-role=photo]", painting)
	page.wantPictures(t, "painting.png", "other.png")
	page.Drop("#painting", photo)
	page.wantPictures(t, "painting.png", "photo.png")
	page.Drop("h1", other)
	page.wantPictures(t, "other.png", "photo.png")
	page.Click("#swap")
	page.wantPictures(t, "photo.png", "other.png")
	wantSame(t, "after the swap", page.Save(), fromCLI(t, "paint", photo, other))

	page.Exec(`const clipboardData = new DataTransfer();
		clipboardData.items.add(new File([Uint8Array.from(atob(%s), (c) => c.charCodeAt(0))], "pasted.png"));
		document.body.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true}))`, contentOf(t, other))
	page.wantPictures(t, "pasted.png", "other.png")
	page.Pick("#camera[capture]", photo)
	page.Click("#painting-shelf button[value]")
	page.wantPictures(t, "photo.png", path.Base(samplePainting))

	before := page.Save()
	page.Click("#abstract")
	page.Done()
	name, file := page.Download(func() { page.Click("#save") })
	if !strings.HasPrefix(name, "photo-abstract-") || difference(decodePicture(t, file), before) < 1 {
		t.Errorf("a new abstract picture gave %s, much as before", name)
	}
	page.Click("#undo")
	wantSame(t, "after undo", page.Save(), before)
}

func TestSeveralPaintingsMaskAndGuides(t *testing.T) {
	photo, painting := smallPair(t)
	second := writePNG(t, "second.png", abstract.Draw(4, 160, 160))
	halves := func(name string, width, height int) string {
		return writePNG(t, name, drawn(width, height, func(x, _ int) color.NRGBA {
			grey := uint8(255 * (2 * x / width))
			return color.NRGBA{grey, grey, grey, 255}
		}))
	}
	overPhoto, overPainting := halves("map.png", 240, 180), halves("key.png", 200, 160)
	page := openPair(t, photo, painting)

	page.Pick("#more-paintings", second)
	page.Pick("#mask", overPhoto)
	page.wantPictures(t, "photo.png", "painting.png", "second.png", "map.png")
	masked := page.Save()
	wantSame(t, "mixed and masked", masked, fromCLI(t, "paint", photo, painting, "--also", second, "--mask", overPhoto))
	black := image.Rect(0, 0, 120, 180)
	wantSame(t, "under black", masked.SubImage(black).(*image.NRGBA), readPicture(t, photo).SubImage(black).(*image.NRGBA))

	page.Click(`[aria-label="Remove second.png"]`)
	page.Click(`[aria-label="Remove map.png"]`)
	page.Pick("#photo-guide", overPhoto)
	page.Pick("#painting-guide", overPainting)
	page.Done()
	page.Exec(`$("#extras input").focus()`)
	page.Press(kb.ArrowUp + kb.ArrowUp) // From 1 to 3, if the field keeps the focus.
	wantSame(t, "guided", page.Save(), fromCLI(t, "paint", photo, painting, "--guide", overPainting+","+overPhoto+",3"))
	page.Click(`[aria-label="Remove key.png"]`)
	page.wantPictures(t, "photo.png", "painting.png")
}

func TestSeveralObjects(t *testing.T) {
	photo, painting := smallPair(t)
	page := openPair(t, photo, painting)
	page.Method("insert")
	one := page.Save()
	page.Pick("#more-photos", writePNG(t, "bar.png", drawn(30, 120, func(int, int) color.NRGBA { return color.NRGBA{255, 0, 0, 254} })))
	page.wantPictures(t, "photo.png", "painting.png", "bar.png")
	if difference(page.Save(), one) == 0 {
		t.Error("the second object doesn't show")
	}
	page.Click(`[aria-label="Remove bar.png"]`)
	wantSame(t, "without the second object", page.Save(), one)
}

func TestBatchGoesOnPastABadFile(t *testing.T) {
	photo, painting := smallPair(t)
	namesake := writePNG(t, "photo.jpg", abstract.Draw(4, 120, 160))
	page := openPair(t, painting, painting)
	name, file := page.Download(func() { page.Drop("#photo", photo, writeFile(t, "notes.png", []byte("not a picture")), namesake) })
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	if err != nil || len(archive.File) != 2 {
		t.Fatalf("%s: %v, %v", name, archive, err)
	}
	for entry, source := range map[string]string{"photo.png": photo, "photo-2.png": namesake} {
		r, err := archive.Open(entry)
		if err != nil {
			t.Fatal(err)
		}
		content, _ := io.ReadAll(r)
		wantSame(t, entry, decodePicture(t, content), fromCLI(t, "paint", source, painting))
	}
	if !strings.Contains(page.Alert(), "notes.png") || !strings.Contains(page.Notice(), "2 of 3") {
		t.Errorf("the alert is %q, and the notice %q", page.Alert(), page.Notice())
	}
}

func TestNewPhotoIsNotBoundByALinksSize(t *testing.T) {
	photo, _ := smallPair(t)
	page := follow(t, fragmentOf(t, sampleWork("paint")))
	page.Pick("#photo", photo)
	if size := page.Save().Rect.Size(); size != image.Pt(240, 180) {
		t.Errorf("saved %v", size)
	}
}

func TestARemovedObjectLeavesTheOthersTheirMarks(t *testing.T) {
	work := sampleWork("insert")
	work.Recipe.Pictures = append(work.Recipe.Pictures, work.Recipe.Pictures[0], work.Recipe.Pictures[0])
	work.Recipe.Pictures[2].Gallery = samplePainting
	marksOf := func(object int, x float64) []recipe.Mark {
		at := []recipe.Point{{X: x, Y: 0.5}}
		return []recipe.Mark{{Tool: "place", Group: object, Points: at, Size: 0.25}, {Tool: "keep", Picture: object - 1, Points: at, Size: 0.125}}
	}
	work.Recipe.Marks = slices.Concat(marksOf(1, 0.25), marksOf(2, 0.5), marksOf(3, 0.75))
	page := follow(t, fragmentOf(t, work))
	page.Done()
	page.Click("#extras button")
	if got, want := savedMarks(t, page), slices.Concat(marksOf(1, 0.25), marksOf(2, 0.75)); !reflect.DeepEqual(got, want) {
		t.Errorf("the marks are %+v, want %+v", got, want)
	}
}
