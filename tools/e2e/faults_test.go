package e2e

import (
	"fmt"
	"image"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"impasto/internal/abstract"
	"impasto/tools/internal/browser"
)

// openWithWorkerPrelude paints a pair on a page whose workers run some JavaScript before their own.
func openWithWorkerPrelude(t *testing.T, photo, painting string, workers int, prelude string) visit {
	t.Helper()
	page := prepare(t, browser.Options{Workers: workers, Script: bare + `
		window.hired = [];
		window.Worker = class extends Worker { constructor(url, options) { super(url, options); hired.push(options.name) } };`})
	page.host.Intercept("/worker.js", func(w http.ResponseWriter, _ *http.Request) {
		paths, _ := filepath.Glob(site + "/app-*/worker.js")
		script, _ := os.ReadFile(paths[0])
		w.Header().Set("Content-Type", "text/javascript")
		fmt.Fprintf(w, "{%s}\n%s", prelude, script)
	})
	page.Visit(page.host.URL)
	page.Pair(photo, painting)
	return page
}

func TestWorkerThatDiesOrStallsIsReplaced(t *testing.T) {
	photo := writePNG(t, "photo.png", abstract.Draw(2, 520, 400))
	_, painting := smallPair(t)
	// Once told to, a worker goes wrong in the midst of its next job, as it sends a task or a result.
	page := openWithWorkerPrelude(t, photo, painting, 2, `
		let fate;
		const orders = new BroadcastChannel("fate");
		orders.onmessage = ({data}) => { if (data.who === name) { fate = data.fate; orders.postMessage("ready") } };
		const {postMessage} = MessagePort.prototype;
		MessagePort.prototype.postMessage = function (...args) {
			if (fate === "dies") close();
			if (fate === "throws") throw new Error("a fault for the test");
			if (!fate) postMessage.apply(this, args);
		};`)
	for i, fault := range []struct{ who, fate string }{{"tiles 1", "dies"}, {"tiles 2", "throws"}, {"tiles 1", "stalls"}, {"conductor", "dies"}} {
		page.Exec(`new Promise((ready) => {
			hired.length = 0;
			window.orders = Object.assign(new BroadcastChannel("fate"), {onmessage: () => ready()});
			orders.postMessage({who: %s, fate: %s});
		})`, fault.who, fault.fate)
		page.Set("seed", i+1)
		page.Done()
		if !browser.Eval[bool](page.Tab, "hired.includes(%s)", fault.who) {
			t.Errorf("%s %s, and was not replaced", fault.who, fault.fate)
		}
		wantSame(t, fault.who+" "+fault.fate, page.Save(), fromCLI(t, "paint", photo, painting, "--seed", fmt.Sprint(i+1)))
	}
}

func TestShortMemoryGivesFewerWorkers(t *testing.T) {
	photo, painting := smallPair(t)
	page := openWithWorkerPrelude(t, photo, painting, 4,
		`if (name === "tiles 3") WebAssembly.instantiate = async () => { throw new RangeError("Out of memory: wasm memory") }`)
	if notice := page.Notice(); !strings.Contains(notice, "fewer workers: 2") {
		t.Errorf("the notice is %q", notice)
	}
	wantSame(t, "with fewer workers", page.Save(), fromCLI(t, "paint", photo, painting))
}

func TestShortMemoryGivesASmallerPicture(t *testing.T) {
	cramped := launch(t, "js-flags=--wasm-max-mem-pages=2800") // 175 MB a worker
	t.Cleanup(cramped.Close)
	page := prepareIn(t, cramped, browser.Options{Script: bare})
	page.Visit(page.host.URL)
	page.Done()
	page.Set("strength", 0)
	page.Pick("#photo", writePNG(t, "large.png", image.NewGray(image.Rect(0, 0, 9000, 6000))))
	page.Done()
	if notice := page.Notice(); !strings.Contains(notice, "Memory ran out") || !strings.Contains(notice, "scaled down from 9000×6000") {
		t.Errorf("the notice is %q", notice)
	}
	if saved := page.Save(); saved.Rect.Dx() < 1000 || saved.Rect.Dx()*saved.Rect.Dy() > 12e6 || saved.Pix[0] != 0 {
		t.Errorf("saved %v, starting with %v", saved.Rect.Size(), saved.Pix[:4])
	}
}

func TestFailedDownloadIsExplainedAndRetried(t *testing.T) {
	page := prepare(t, browser.Options{Script: bare})
	unavailable := func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusServiceUnavailable) }
	wantAlert := func(words ...string) {
		t.Helper()
		page.Until(`%s.every((word) => $("[role=alert]").textContent.includes(word)) && document.body.dataset.state === "error"`, words)
	}
	page.host.Intercept("worker.wasm", unavailable)
	page.host.Intercept("files.wasm", unavailable)
	page.Visit(page.host.URL)
	wantAlert("worker.wasm", "503")

	page.host.Intercept("worker.wasm", func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "\x00asm\x01\x00") })
	page.Click("#fault .offer")
	wantAlert("worker.wasm", "cut short")

	page.host.Intercept("worker.wasm", nil)
	page.Click("#fault .offer")
	page.Done()
	page.Click("#save")
	wantAlert("files.wasm", "503")

	page.host.Intercept("files.wasm", nil)
	if page.Save().Rect.Empty() || page.State() != "done" {
		t.Errorf("after a second Save the state is %s", page.State())
	}
}

func TestAnOldBrowserIsToldWhatItLacks(t *testing.T) {
	for feature, script := range map[string]string{
		"SIMD": "WebAssembly.validate = () => false", "popovers": "delete HTMLElement.prototype.togglePopover", "canParse": "delete URL.canParse",
	} {
		page := prepare(t, browser.Options{Script: script})
		page.Visit(page.host.URL)
		if state, alert := page.Settle(), page.Alert(); state != "error" || !strings.Contains(alert, feature) || !strings.Contains(alert, "Safari 17") {
			t.Errorf("the state is %s, and the alert %q", state, alert)
		}
	}
}

func TestFiftyQuickChangesEndOnTheLast(t *testing.T) {
	photo, painting := smallPair(t)
	other := writePNG(t, "other.png", abstract.Draw(4, 200, 260))
	page := prepare(t, browser.Options{Script: noServiceWorker + noWebGL}) // The thumbnails are cut short too.
	page.Visit(page.host.URL)
	page.Pair(photo, painting)
	for i := range 25 {
		page.Pick("#photo", []string{other, photo}[i%2])
		page.Set("detail", float64(i%20)/20)
	}
	page.Done()
	wantSame(t, "the last change", page.Save(), fromCLI(t, "paint", other, painting, "--detail", "0.2"))
}

func TestMemoryStaysFlatOverFiftyRuns(t *testing.T) {
	own := launch(t)
	t.Cleanup(own.Close)
	page := prepareIn(t, own, browser.Options{Workers: 2, Script: bare})
	page.Visit(page.host.URL)
	page.Set("strength", 0) // The run is quick, and still takes a large picture through every part of the page.
	photo := writePNG(t, "photo.png", abstract.Draw(2, 1280, 960))
	after := func(runs int) int64 {
		for range runs {
			page.Pick("#photo", photo)
			page.Done()
		}
		page.Collect()
		usage, err := own.Usage()
		if err != nil {
			t.Fatal(err)
		}
		return usage.Memory >> 20
	}
	// To keep even one copy of each photo would take 240 MB.
	warm, end := after(20), after(50)
	t.Logf("%d MB, then %d MB", warm, end)
	if end > warm+100 {
		t.Errorf("the tab grew from %d MB to %d MB", warm, end)
	}
}

func TestTheFullWorkerComesWhenAMethodNeedsIt(t *testing.T) {
	photo, painting := smallPair(t)
	page := openPair(t, photo, painting)
	if page.host.Served("full-worker") {
		t.Fatal("the default method fetched the full worker")
	}
	page.host.Intercept("full-worker.wasm", func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusServiceUnavailable) })
	page.Method("mingle")
	page.Settle()
	wantText(t, "the alert", page.Alert(), "503")
	page.host.Intercept("full-worker.wasm", nil)
	page.Method("paint")
	page.Method("mingle")
	page.Done()
	wantSame(t, "another method", page.Save(), fromCLI(t, "mingle", photo, painting))
	page.Method("paint")
	page.Done()
	wantSame(t, "the first method again", page.Save(), fromCLI(t, "paint", photo, painting))
}
