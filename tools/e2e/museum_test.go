package e2e

import (
	"bytes"
	"net/http"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp/kb"

	"impasto/tools/internal/browser"
)

const (
	starryNight = `#wall button[title^="The Starry Night"]`
	onCommons   = `#wall [aria-label="Wikimedia Commons"] `
	atTheMet    = `#wall [aria-label="The Met"] `
)

func textOf(v visit, selector string) string {
	return browser.Eval[string](v.Tab, `$(%s).textContent`, selector)
}

func (v visit) untilText(selector, text string) {
	v.Until(`$(%s)?.textContent.includes(%s)`, selector, text)
}

func (v visit) openWall() {
	v.Click("#famous")
	v.Until(`$("#wall").open`)
}

func (v visit) search(words string) {
	v.Exec(`$("#wall-words").value = %s; $("#wall-words").focus()`, words)
	v.Press(kb.Enter)
}

func TestFromANewVisitToASavedVanGoghInFiveTaps(t *testing.T) {
	v, m := openMuseum(t, browser.Options{Phone: true, Script: `addEventListener("touchend", () => { window.taps = (window.taps ?? 0) + 1 }, true);`})
	tap := func(selector string) {
		t.Helper()
		v.Until(`(() => { const e = $(%s), box = e?.getBoundingClientRect();
			return box && e.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2)) })()`, selector) // No scrolling, either.
		v.Tap(selector)
	}
	photo, _ := smallPair(t)
	browser.Call(v.Tab, page.SetInterceptFileChooserDialog, page.SetInterceptFileChooserDialogParams{Enabled: true})
	v.Exec(`$("#photo").addEventListener("click", () => { window.isChoosing = true })`)
	tap("#invitation")
	v.Until("window.isChoosing")
	v.Pick("#photo", photo)
	v.Done()

	wantText(t, "the wall's button", textOf(v, "#famous"), strings.TrimPrefix(m.URL, "http://"))
	if len(m.asked()) > 0 || v.host.Served("wall.js") {
		t.Error("something of the wall was fetched before it was opened")
	}
	tap("#famous")
	tap(starryNight)
	v.Until(`!$("#wall").open`)
	name, file := v.Download(func() { tap("#save") })

	if taps := browser.Eval[int](v.Tab, "taps"); taps > 5 {
		t.Errorf("it took %d taps", taps)
	}
	wantText(t, "the file's name", name, "photo-The Starry Night, Vincent van Gogh")
	wantText(t, "the credit", textOf(v, "#credit"), "The Starry Night, Vincent van Gogh, 1889Public domain, Wikimedia Commons")
	for _, r := range m.asked() {
		if r.Method != http.MethodGet || r.ContentLength > 0 || r.Referer() != "" || len(r.Cookies()) > 0 {
			t.Errorf("%s %s came with %v", r.Method, r.URL, r.Header)
		}
	}
	address := workOf(t, v.shared()).Recipe.Pictures[1].URL
	wantText(t, "the link's painting", address, m.URL+"/picture/1920px")
	response, err := http.Get(address)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	var painting bytes.Buffer
	if _, err := painting.ReadFrom(response.Body); err != nil {
		t.Fatal(err)
	}
	wantSame(t, "the saved picture", decodePicture(t, file), fromCLI(t, "paint", photo, writeFile(t, "painting.png", painting.Bytes())))

	m.spoil("/", func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) })
	v.Tap("#painting-shelf [value]")
	v.Done()
	reload(v.Tab)
	v.Until(`$(".own")`)
	v.Tap(".own")
	wantSame(t, "the painting from the shelf, with the service down", v.Save(), decodePicture(t, file))
	wantText(t, "its credit", textOf(v, "#credit"), "Public domain, Wikimedia Commons")
}

func TestTheWallFindsWhatHasMovedAndOutlivesWhatHasGone(t *testing.T) {
	v, m := openMuseum(t, browser.Options{})
	audit := auditor(t, v)
	keyboard{v}.press("#famous")
	v.Until(`["The Great Wave", "Woman with a Hat"].every((title) => $$("#wall .shown").some((e) => e.textContent.includes(title)))`)
	v.untilText(`#wall li:has([title^="Impression"])`, "Not available")
	if n := browser.Eval[int](v.Tab, `$$("#wall li").filter((e) => /\D, (c\. )?\d{4}/.test(e.textContent)).length`); n < 60 {
		t.Errorf("the wall has %d works with a painter and a year", n)
	}
	v.Click(`#wall [title^="Impression"]`)
	v.untilText("#wall-message", "Impression, Sunrise can't be fetched")
	audit("the wall")

	for cause, handler := range map[string]http.HandlerFunc{
		"answered 404":      refuse(http.StatusNotFound),
		"too many requests": refuse(http.StatusTooManyRequests),
		"limit of 50 MB":    func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(make([]byte, 50_000_001)) },
	} {
		m.spoil("/1920px", handler)
		v.Click(starryNight)
		v.untilText("#wall-message", cause)
	}
	m.spoil("/1920px", answer("no picture"))
	v.Click(starryNight)
	v.untilText("[role=alert]", "The Starry Night")
	if browser.Eval[bool](v.Tab, `Boolean($(".own")) || !$("#painting-shelf [aria-pressed=true]")`) {
		t.Error("a file that is no picture changed the work or the shelf")
	}

	m.spoil("/1920px", nil)
	v.openWall()
	v.Exec(`$("#wall-words").focus()`)
	v.Press("cezanne vict" + kb.Tab + kb.Tab + kb.Enter)
	v.untilText("#credit", "Mont Sainte-Victoire")
	v.Done()
}

func TestSearchPagesThroughFreeWorksOnly(t *testing.T) {
	v, _ := openMuseum(t, browser.Options{Phone: true, Dark: true, Script: watchPolicy + ";"})
	audit := auditor(t, v)
	v.openWall()
	v.search("nobody")
	v.untilText(onCommons, "No public-domain work for “nobody”")
	v.untilText(atTheMet, "No public-domain work for “nobody”")

	v.search("monet")
	for room, counts := range map[string][2]string{onCommons: {"16 works", "20 works"}, atTheMet: {"8 works", "11 works"}} {
		v.untilText(room+"p", counts[0])
		v.Click(room + ".wall-note button")
		v.untilText(room+"p", counts[1])
		v.Until(`$(%s).hidden`, room+".wall-note button")
	}
	if got := textOf(v, onCommons+"li button"); got != "Pond 0 Claude Monet, 1890" {
		t.Errorf("the first work is %q", got)
	}
	audit("a search")

	v.Click(atTheMet + "li button")
	v.untilText("#credit", "CC0, The Met")
	v.Done()
	if credit := textOf(v, "#credit"); !strings.HasPrefix(credit, hostileTitle) || len(credit) > 300 {
		t.Errorf("the credit is %q", credit)
	}
	if browser.Eval[bool](v.Tab, `Boolean($("img[src=x], #credit a")) || violations.length > 0 || $(".panel").scrollWidth > 360`) {
		t.Error("a service's text became markup or a link, or widened the page")
	}
}

func TestAFailedServiceLeavesTheRestWorking(t *testing.T) {
	// A hundredth of the time for an answer, while the test asks for that.
	v, m := openMuseum(t, browser.Options{Script: `{
		const {timeout} = AbortSignal;
		AbortSignal.timeout = (time) => timeout.call(AbortSignal, window.isImpatient ? time / 100 : time);
	}`})
	v.host.Intercept("wall.js", refuse(http.StatusServiceUnavailable))
	v.Click("#famous")
	v.untilText("#notice", "The download of wall.js failed")
	v.host.Intercept("wall.js", nil)

	m.spoil("api.php", refuse(http.StatusForbidden))
	v.openWall()
	v.untilText("#wall .warning", "Wikimedia Commons can't be used now: the server answered 403")
	v.search("monet")
	v.untilText(onCommons, "answered 403")
	v.untilText(atTheMet, "8 works")
	for cause, handler := range map[string]http.HandlerFunc{
		"too many requests": answer(object{"error": object{"code": "ratelimited"}}),
		"can't be read":     func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write([]byte("<html>")) },
		"limit of 2 MB":     answer(strings.Repeat("x", 2_000_000)),
		"can't be reached":  func(w http.ResponseWriter, _ *http.Request) { w.Header().Del("Access-Control-Allow-Origin") },
		"answer in time":    func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() },
	} {
		m.spoil("api.php", handler)
		v.Exec(`window.isImpatient = %s; $(%s).click(); window.isImpatient = false`, cause == "answer in time", onCommons+".wall-note button")
		v.untilText(onCommons, cause)
	}
	m.spoil("api.php", nil)
	v.Click(onCommons + ".wall-note button")
	v.untilText(onCommons, "16 works")
	v.Click("#wall .wall-note button")
	v.Until(`$('#wall [aria-label="The wall"] .shown')`)

	v.Press(kb.Escape)
	v.Set("seed", 3)
	v.Done()

	setMuseums(t, v, nil)
	reload(v.Tab)
	v.Until(`$("#famous").hidden`)
}
