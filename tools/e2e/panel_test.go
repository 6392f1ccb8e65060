package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"impasto/core"
	"impasto/core/recipe"
	"impasto/internal/abstract"
	"impasto/tools/internal/browser"
)

func TestVariationsOfEveryMethodCanBeAdopted(t *testing.T) {
	// At this size a preview is the result itself.
	page := openPair(t, writePNG(t, "photo.png", abstract.Draw(2, 96, 72)), writePNG(t, "painting.png", abstract.Draw(3, 96, 72)))
	for _, method := range core.Methods() {
		page.Method(method.Name)
		page.Click("#variations")
		// The first may be the recipe on show. Only one method's sheet is waited for, since all fill alike.
		const second = "#sheet li:nth-child(2) "
		page.Until(`$(%s)`, second+".painted")
		cards := "#sheet canvas"
		if method.Name == "mingle" {
			page.Until(`$("#sheet ul").ariaBusy === "false"`)
			cards += ".painted"
		}
		if n, want := browser.Eval[int](page.Tab, `$$(%s).length`, cards), len(method.Variations(recipe.Recipe{}, 0)); n != want {
			t.Errorf("%s has %d previews, not %d", method.Name, n, want)
		}
		preview := browser.Eval[struct{ File []byte }](page.Tab, `({File: $(%s).toDataURL().split(",")[1]})`, second+"canvas")
		page.Click(second + "button")
		wantSame(t, method.Name, page.Save(), decodePicture(t, preview.File))
	}
}

func TestEnergyIsPlotted(t *testing.T) {
	photo, painting := smallPair(t)
	page := openPair(t, photo, painting)
	page.Method("energy")
	page.Done()
	curves := browser.Eval[[][]float64](page.Tab, `$("#energy").hidden ? [] : $$("#energy polyline").map((line) => [...line.points].map(({y}) => y))`)
	if len(curves) != 4 {
		t.Fatalf("%d curves for four levels", len(curves))
	}
	for _, depths := range curves {
		if depths[len(depths)-1] <= depths[0] {
			t.Errorf("a curve doesn't fall: %v", depths)
		}
	}
	page.Method("paint")
	page.Until(`$("#energy").hidden`)
}

func TestKeyboardAlone(t *testing.T) {
	photo, painting := smallPair(t)
	page := openPair(t, photo, painting)
	first := page.Save()

	unreached := `$$("main :is(button, input, summary)").filter((e) => e.checkVisibility() && !e.matches(":disabled, [type=radio]:not(:checked)") && !reached.has(e))`
	page.Exec(`window.reached = new Set(); addEventListener("focusin", ({target}) => reached.add(target)); $("#fine").open = true; $("#stage [tabindex]").focus()`)
	for range 80 {
		page.Press(kb.Tab)
	}
	if left := browser.Eval[[]string](page.Tab, unreached+".map((e) => e.outerHTML)"); len(left) > 0 {
		t.Errorf("Tab never reaches %q", left)
	}

	page.Exec(`$("[name=colours]").focus()`)
	page.Press(kb.End)
	page.Press("s")
	page.Press("x")
	_, file := page.Download(func() { page.Press("s", kb.ModifierCtrl) })
	changed := decodePicture(t, file)
	wantSame(t, "by keys", changed, fromCLI(t, "paint", painting, photo, "--colours", "1", "--seed", "1"))
	page.Press("zzz", kb.ModifierCtrl)
	wantSame(t, "undone", page.Save(), first)
	page.Press("ZZZ", kb.ModifierCtrl, kb.ModifierShift)
	page.Done()
	if said := browser.Eval[string](page.Tab, `$("#announcer").textContent`); !strings.Contains(said, "200 by 160") {
		t.Errorf("a screen reader hears %q", said)
	}
	wantSame(t, "redone", page.Save(), changed)

	page.Method("patchwork")
	page.Exec(`$("[name=match]").focus()`)
	page.Press(kb.ArrowDown)
	chosen := browser.Eval[string](page.Tab, `$("[name=match]").value`)
	if page.Press("z", kb.ModifierCtrl); browser.Eval[bool](page.Tab, `$("[name=match]").value === %s`, chosen) {
		t.Error("Undo does nothing while a list has the focus")
	}

	page.Exec(`$("#save").focus()`)
	page.Press("?")
	page.Until(`$("#shortcuts").open && $("#shortcuts").textContent.includes("Undo")`)
	page.Press(kb.Escape)
	page.Until(`!$("#shortcuts").open`)
}

func TestClipboardAndShareSheet(t *testing.T) {
	photo, painting := smallPair(t)
	// A headless browser has neither, so these stand in for the system's.
	page := openPair(t, photo, painting, browser.Options{Script: `
		const receive = (blob) => Object.assign(new FileReader(), {onload() { window.received = {File: this.result.split(",")[1]} }}).readAsDataURL(blob);
		navigator.clipboard.write = async ([item]) => receive(await item.getType("image/png"));
		navigator.canShare = () => true;
		navigator.share = async ({files}) => {
			if (window.refused) return receive(files[0]);
			throw window.refused = new DOMException("the click was too long ago", "NotAllowedError");
		};`})
	want := page.Save()
	received := func() []byte {
		page.Until("window.received")
		return browser.Eval[struct{ File []byte }](page.Tab, "const file = received; received = null; file").File
	}
	page.Click("#more")
	page.Click("#copy")
	wantSame(t, "the clipboard", decodePicture(t, received()), want)

	page.Click("#more")
	page.Click("#send")
	page.Until(`$("#notice .offer")`)
	page.Click("#notice .offer")
	if d := difference(decodePicture(t, received()), want); d > 5 {
		t.Errorf("the picture sent is %.1f levels from the one saved", d)
	}
}

func TestDarkPhone(t *testing.T) {
	photo, painting := smallPair(t)
	long := writePNG(t, strings.Repeat("long", 40)+".png", readPicture(t, photo))
	page := openPair(t, long, painting, browser.Options{Phone: true, Dark: true})
	page.Pick("#more-paintings", long)
	page.Tap("#fine summary")
	for _, method := range core.Methods() {
		page.Tap("[name=method][value=" + method.Name + "]")
		page.Until(`$("[name=method]:checked").value === %s`, method.Name)
		page.Place("#seed", 0, 0)
		if wide := browser.Eval[[]string](page.Tab, `$$("html, main, .panel, .actions, .masthead").filter((e) => e.scrollWidth > 360).map((e) => e.tagName)`); len(wide) > 0 {
			t.Errorf("with %s, %v scroll sideways", method.Name, wide)
		}
		if !browser.Eval[bool](page.Tab, `const {top, bottom} = $("#stage").getBoundingClientRect(); top >= 0 && bottom - top > 200 && bottom < $("#seed").getBoundingClientRect().top`) {
			t.Errorf("with %s, the picture is out of view while the last control is used", method.Name)
		}
	}
	page.Place("#camera", 0, 0)
	if grey := decodePicture(t, page.Screenshot()).NRGBAAt(2, 2); grey.R > 64 || grey.R != grey.B {
		t.Errorf("in dark mode the page is %v", grey)
	}
	if _, file := page.Download(func() { page.Tap("#save") }); decodePicture(t, file).Rect.Dx() != 240 {
		t.Error("a tap on Save gave another size")
	}
}
