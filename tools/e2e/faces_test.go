package e2e

import (
	"archive/zip"
	"bytes"
	"image"
	"image/draw"
	"io"
	"math"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"testing"

	"github.com/chromedp/chromedp"

	"impasto/core/recipe"
	"impasto/core/recipe/stored"
	"impasto/internal/abstract"
	"impasto/internal/facetest"
	"impasto/tools/internal/browser"
)

// portraitAt writes a photo of 640×400 pixels, with a face in the 320 from a column on.
func portraitAt(t *testing.T, name string, left int) string {
	photo, portrait := abstract.Draw(1, 640, 400), facetest.Portrait(t)
	draw.Draw(photo, portrait.Rect.Add(image.Pt(left, 0)), portrait, image.Point{}, draw.Src)
	return writePNG(t, name, photo)
}

// sharedMarks returns the marks on show, which is quicker by a link than by a saved picture.
func sharedMarks(t *testing.T, v visit) []recipe.Mark {
	t.Helper()
	v.Done()
	return workOf(t, v.shared()).Recipe.Marks
}

func wantSameWork(t *testing.T, file []byte, photo, painting string) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "out.png")
	if text, err := exec.Command(program, "paint", photo, painting, "-o", path).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, text)
	}
	theirs, _ := os.ReadFile(path)
	got, _ := stored.Open("the page's", bytes.NewReader(file))
	want, _ := stored.Open("the program's", bytes.NewReader(theirs))
	if len(want.Recipe.Marks) != 1 || !reflect.DeepEqual(got.Recipe.Marks, want.Recipe.Marks) {
		t.Errorf("the page found %v, and the command line %v", got.Recipe.Marks, want.Recipe.Marks)
	}
	wantSame(t, filepath.Base(photo), decodePicture(t, file), decodePicture(t, theirs))
}

func TestFacesAreFoundInEachNewPhoto(t *testing.T) {
	plain, painting := toolPair(t)
	left, right := portraitAt(t, "left.png", 0), portraitAt(t, "right.png", 320)
	page := openPair(t, plain, painting)
	before := painted(page)
	page.Pick("#photo", left)
	_, file := page.Download(func() { page.Click("#save") })
	wantSameWork(t, file, left, painting)

	page.Press("z", chromedp.ModifierCtrl)
	if painted(page) != before {
		t.Error("one undo does not take the photo back")
	}
	if page.Click("#redo"); len(sharedMarks(t, page)) != 1 {
		t.Error("redo does not bring the face again")
	}
	page.Method("mingle")
	if page.Method("paint"); len(sharedMarks(t, page)) != 1 {
		t.Error("the face is lost by way of another method")
	}

	_, file = page.Download(func() { page.Drop("#photo", plain, right) })
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		t.Fatal(err)
	}
	entry, err := archive.Open("right.png")
	if err != nil {
		t.Fatal(err)
	}
	file, _ = io.ReadAll(entry)
	wantSameWork(t, file, right, painting)
}

func TestStoredWorkIsNotSearched(t *testing.T) {
	_, painting := toolPair(t)
	work := stored.Work{
		Recipe: recipe.Recipe{Method: "paint", Size: 120, Settings: recipe.Values{"strength": 0}, Pictures: []recipe.Picture{{Role: recipe.Photo}, {Role: recipe.Painting}}},
		Files:  [][]byte{contentOf(t, portraitAt(t, "left.png", 0)), contentOf(t, painting)},
	}
	var project bytes.Buffer
	if err := work.WriteProject(&project); err != nil {
		t.Fatal(err)
	}
	page := follow(t, "")
	page.Done()
	page.Drop("#stage", writeFile(t, "work.impasto", project.Bytes()))
	page.Until(`$("#size").textContent.startsWith("120")`)
	if marks := savedMarks(t, page); len(marks) > 0 {
		t.Errorf("a project gained %v", marks)
	}
	if reload(page.Tab); len(savedMarks(t, page)) > 0 {
		t.Error("kept work gained a face")
	}
}

func TestPaintingGoesOnWithoutTheCascade(t *testing.T) {
	_, painting := toolPair(t)
	page := prepare(t, barePage)
	page.host.Intercept("facefinder.bin", http.NotFound)
	page.Visit(page.host.URL)
	page.Done()
	page.Set("strength", 0)
	page.Pair(portraitAt(t, "left.png", 0), painting)
	wantText(t, "the notice", page.Notice(), "Faces were not looked for in left.png")

	page.host.Intercept("facefinder.bin", nil)
	if page.Pick("#photo", portraitAt(t, "right.png", 320)); len(savedMarks(t, page)) != 1 {
		t.Error("the next photo is not searched either")
	}
}

func TestFacesAreCorrectedByEveryHand(t *testing.T) {
	eachHand(t, func(t *testing.T, v visit, h hand) {
		v.Set("strength", 0) // The marks are the same, and nothing is painted.
		v.Pick("#photo", portraitAt(t, "left.png", 0))
		v.Done()
		h.press(tool("face"))
		h.trace(spot{0.75, 0.3}, spot{0.75, 0.5})
		h.trace(spot{0.75, 0.3}, spot{0.75, 0.6})
		h.trace(spot{0.625, 0.6}, spot{0.5625, 0.6}) // by the handle
		h.trace(spot{0.25, 0.5})
		if marks := sharedMarks(t, v); len(marks) != 2 {
			t.Fatalf("want the face that was found and a new one, got %v", marks)
		}
		h.press(command("delete"))
		const slack = 0.06 // the keyboard's ten pixels, twice
		marks := sharedMarks(t, v)
		if len(marks) != 1 || math.Hypot(marks[0].Points[0].X-0.75, marks[0].Points[0].Y-0.6) > slack || math.Abs(marks[0].Size-0.3) > slack {
			t.Errorf("the new face was to be left at 0.75,0.6 with a radius of 0.3, but there are %v", marks)
		}
		if _, isMouse := h.(mouse); !isMouse {
			return
		}
		v.Set("look", "faithful")
		v.Done()
		if browser.Eval[bool](v.Tab, `$(%s).parentElement.checkVisibility() || $(%[1]s).checked`, tool("face")) {
			t.Error("the faithful look has the Faces tool")
		}
		if v.Set("look", "painted"); !reflect.DeepEqual(sharedMarks(t, v), marks) {
			t.Error("the corrections are lost by way of the faithful look")
		}
	})
}
