package e2e

import (
	"fmt"
	"image"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"impasto/internal/abstract"

	"impasto/tools/internal/browser"
)

func wantShelf(t *testing.T, v visit, want string) {
	t.Helper()
	v.Done()
	v.Until(`$$(".own").map((e) => e.ariaLabel).join() === %s`, want)
}

func TestPaintingsStayOnTheShelfUntilRemoved(t *testing.T) {
	// At this size a preview is the result itself.
	photo, first := writePNG(t, "photo.png", abstract.Draw(2, 96, 72)), writePNG(t, "first.png", abstract.Draw(3, 96, 72))
	v := openPair(t, photo, first)
	want := v.Save()
	v.Drop(".slot[data-role=painting]", writePNG(t, "second.png", abstract.Draw(4, 96, 72)))
	wantShelf(t, v, "second,first")
	revisit(v.Tab, v.host.URL)
	wantShelf(t, v, "second,first")

	v.Press("t")
	v.Until(`$("#sheet ul").ariaBusy === "false"`)
	if n := browser.Eval[int](v.Tab, `new Set($$("#sheet .painted").map((c) => c.toDataURL())).size`); n != 3 {
		t.Errorf("the sheet has %d different previews for two paintings and a sample", n)
	}
	preview := browser.Eval[struct{ File []byte }](v.Tab, `({File: $("#sheet li:nth-child(2) canvas").toDataURL().split(",")[1]})`)
	wantSame(t, "the preview", decodePicture(t, preview.File), want)
	keyboard{v}.press("#sheet li:nth-child(2) button")
	wantSame(t, "the painting from the sheet", v.Save(), want)

	v.Click("#unshelve")
	wantShelf(t, v, "second")
	v.Click("#notice .offer")
	wantShelf(t, v, "first,second")
	keyboard{v}.press("#unshelve")
	v.Set("seed", 1)
	wantShelf(t, v, "second")
	reload(v.Tab)
	wantShelf(t, v, "second")
}

func TestAShelfOfVersion1Opens(t *testing.T) {
	photo, painting := smallPair(t)
	v := prepare(t, barePage)
	v.Visit(v.host.URL + "gallery/index.json")
	v.Exec(`(`+string(contentOf(t, "testdata/shelf-v1.js"))+`)(%s)`, contentOf(t, painting))
	v.Visit(v.host.URL)
	v.Pick("#photo", photo)
	wantShelf(t, v, "Harbour, A. Painter, 1900")
	v.Click(".own")
	wantSame(t, "the kept painting", v.Save(), fromCLI(t, "paint", photo, painting))
	wantText(t, "its credit", textOf(v, "#credit a"), "CC0, A museum")
}

func TestSaveOffersFormatsAndSizes(t *testing.T) {
	// A strip is quick to paint even for a print, and is wider than the screen's picture.
	_, painting := smallPair(t)
	v := openPair(t, writePNG(t, "strip.png", abstract.Draw(2, 1400, 28)), painting)
	for _, c := range []struct {
		size, format, label string
		want                image.Point
	}{
		{"screen", "jpg", "1280 × 26", image.Pt(1280, 26)},
		{"original", "png", "1400 × 28", image.Pt(1400, 28)},
		{"print", "png", "4961 × 99, 42 cm", image.Pt(4961, 99)},
	} {
		row := "[data-size=" + c.size + "] "
		name, file := v.Download(func() {
			keyboard{v}.press("#more")
			wantText(t, "the size on offer", textOf(v, row+"small"), c.label)
			v.Exec(`$(%s).focus()`, row+"[value="+c.format+"]")
			v.Press(kb.Enter)
		})
		if got := decodePicture(t, file).Rect.Size(); got != c.want || name != "strip-painting."+c.format || (file[0] == 0xff) != (c.format == "jpg") {
			t.Errorf("%s as %s gave %s, of %v", c.size, c.format, name, got)
		}
	}
}

func TestTheOlderLooksAreOneTapAway(t *testing.T) {
	photo, painting := smallPair(t)
	v := openPair(t, photo, painting, browser.Options{Phone: true})
	for i, look := range []string{"painted", "faithful"} {
		v.Tap(fmt.Sprintf("#settings .segments:has([name=look]) span:nth-of-type(%d)", 2+i))
		wantSame(t, look, v.Save(), fromCLI(t, "paint", photo, painting, "--look", look))
		if !browser.Eval[bool](v.Tab, `$("#fine-settings").parentElement.open = true, !$("[name=tones]").checkVisibility()`) {
			t.Errorf("the %s look shows a setting that it doesn't read", look)
		}
		v.Tap("#undo")
		v.untilText(".segments:has([name=look]) .current", "brushed")
	}
}

func TestThePageSaysWhichMediumItFoundAndTakesAnother(t *testing.T) {
	photo, painting := smallPair(t)
	v := openPair(t, photo, painting, browser.Options{})
	v.untilText("[name=medium] :checked", "auto (paint)")
	v.Click("details:has(#fine-settings) > summary")
	v.pressOn("[name=medium]", kb.End)
	v.pressOn("[name=tones]", kb.End)
	wantSame(t, "a drawing", v.Save(), fromCLI(t, "paint", photo, painting, "--medium", "drawing", "--tones", "1"))
}
