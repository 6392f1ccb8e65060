package e2e

import (
	"bytes"
	"compress/gzip"
	"image"
	"image/jpeg"
	"os"
	"path"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"impasto/core"
	"impasto/core/recipe"
	"impasto/internal/abstract"
	"impasto/tools/internal/browser"
)

func TestFirstVisit(t *testing.T) {
	page := prepare(t, browser.Options{Script: `
		new MutationObserver(() => { if (document.body?.dataset.state === "done") window.firstDone ??= performance.now() })
			.observe(document, {subtree: true, attributeFilter: ["data-state"]})`}).on(t, site)
	page.Visit(page.host.URL)
	page.Done()

	t.Run("paints the samples with the SIMD kernels", func(t *testing.T) {
		if kernels := browser.Eval[string](page.Tab, "document.body.dataset.kernels"); kernels != "wasm-simd" {
			t.Errorf("the shipped worker runs the %s kernels", kernels)
		}
		if !browser.Eval[bool](page.Tab, `$$(".shelf [aria-pressed=true]").length === 2 && $$(".shelf img").length >= 10`) {
			t.Error("the shelves don't show the samples")
		}
	})
	t.Run("opens on a large picture, and asks for the visitor's own", func(t *testing.T) {
		if side := browser.Eval[int](page.Tab, `$(".stage-plain").width`); side < 1280 {
			t.Errorf("the first picture is %d pixels wide", side)
		}
		if stressed := browser.Eval[string](page.Tab, `$$(".primary").filter((e) => e.checkVisibility()).map((e) => e.id).join()`); stressed != "invitation" {
			t.Errorf("the buttons that stand out are %q", stressed)
		}
	})
	t.Run("needs at most 1.5 MB of gzipped code", func(t *testing.T) {
		loaded := browser.Eval[[]string](page.Tab, `performance.getEntriesByType("resource").filter((e) => e.responseEnd < firstDone).map((e) => e.name.split("#")[0])`)
		code := []string{"index.html"}
		for _, address := range loaded {
			if name := strings.TrimPrefix(address, page.host.URL); strings.HasPrefix(name, "app-") {
				code = append(code, name, path.Dir(name)+"/worker.js")
			}
		}
		slices.Sort(code)
		code = slices.Compact(code)
		size := gzippedSize(t, code)
		t.Log(size, "bytes in", code)
		if all := strings.Join(code, " "); size > 1_500_000 || !strings.Contains(all, "worker.wasm") || strings.Contains(all, "wall.js") {
			t.Errorf("the first result took %d bytes: %v", size, code)
		}
	})
	page.Idle()
	t.Run("shows every method on the pair", func(t *testing.T) {
		if n := browser.Eval[int](page.Tab, `new Set($$("#methods .painted").map((c) => c.toDataURL())).size`); n != len(core.Methods()) {
			t.Errorf("%d different thumbnails", n)
		}
	})
	t.Run("stays in its folder", func(t *testing.T) {
		for _, address := range browser.Eval[[]string](page.Tab, `performance.getEntriesByType("resource").map((e) => e.name)`) {
			if !strings.HasPrefix(address, page.host.URL) {
				t.Error("the page asked for", address)
			}
		}
	})
}

func gzippedSize(t *testing.T, names []string) int {
	t.Helper()
	var packed bytes.Buffer
	for _, name := range names {
		file, err := os.ReadFile(path.Join(site, name))
		if err != nil {
			t.Fatal(err)
		}
		w := gzip.NewWriter(&packed)
		_, _ = w.Write(file) // A buffer takes everything.
		w.Close()
	}
	return packed.Len()
}

func TestEveryMethodGivesTheCommandLinesPixels(t *testing.T) {
	photo, painting := smallPair(t)
	page := openPair(t, photo, painting)
	page.Set("seed", 7)
	for _, method := range core.Methods() {
		page.Method(method.Name)
		for _, setting := range method.Settings {
			if n := browser.Eval[int](page.Tab, "document.getElementsByName(%s).length", setting.Name); n != 1 {
				t.Errorf("%s has %d controls named %s", method.Name, n, setting.Name)
			}
		}
		pictures := []string{photo, painting}[:len(method.Needs())]
		if method.Takes[recipe.Original] > 0 {
			page.Pick("#original", painting)
			pictures = append(pictures, "--original", painting)
		}
		page.Done()
		wantSame(t, method.Name, page.Save(), fromCLI(t, slices.Concat([]string{method.Name, "--seed", "7"}, pictures)...))
	}
}

func TestSamePixelsWithAnyNumberOfWorkers(t *testing.T) {
	photo := writePNG(t, "photo.png", abstract.Draw(2, 520, 400))
	_, painting := smallPair(t)
	want := fromCLI(t, "paint", photo, painting)
	for _, workers := range []int{1, 2, 5} {
		page := openPair(t, photo, painting, browser.Options{Workers: workers})
		if n := browser.Eval[int](page.Tab, "Number(document.body.dataset.workers)"); n != workers {
			t.Errorf("%d workers for %d cores", n, workers)
		}
		wantSame(t, "the page", page.Save(), want)
		page.Close()
	}
}

func TestLargePhotoIsPreviewedSmallAndSavedWhole(t *testing.T) {
	photo := writePNG(t, "wide.png", abstract.Draw(2, 2600, 300))
	_, painting := smallPair(t)
	page := openPair(t, photo, painting)
	if width := browser.Eval[int](page.Tab, `$("#stage canvas").width`); width != 1280 {
		t.Errorf("the preview is %d wide", width)
	}

	page.Click("#save")
	page.Until(`$("#export progress").value > 0`)
	page.Click("#cancel")
	page.Until(`$("#export").hidden`)
	if said := browser.Eval[string](page.Tab, `$("#announcer").textContent`); page.State() != "done" || strings.Contains(said, "Saved") {
		t.Errorf("after Cancel the state is %s, and the page said %q", page.State(), said)
	}

	saved := page.Save()
	wantSame(t, "full size", saved, fromCLI(t, "paint", photo, painting))

	page.Click("#more")
	name, file := page.Download(func() { page.Click("#save-jpeg") })
	shape, err := jpeg.DecodeConfig(bytes.NewReader(file))
	if err != nil || name != "wide-painting.jpg" || image.Pt(shape.Width, shape.Height) != saved.Rect.Size() {
		t.Fatalf("saved %s of %d×%d: %v", name, shape.Width, shape.Height, err)
	}
	if d := difference(decodePicture(t, file), saved); d > 5 {
		t.Errorf("the JPEG is %.1f levels from the PNG", d)
	}
}

func TestSliderDragPaintsDraftsAndIsOneUndoStep(t *testing.T) {
	photo, painting := smallPair(t)
	page := openPair(t, photo, painting, browser.Options{Script: `window.drafts = 0;
		new PerformanceObserver((list) => { drafts += list.getEntriesByName("draft").length }).observe({type: "measure"});`})
	before := page.Save()

	at := page.Place("[name=detail]", 0.5, 0.5)
	page.Do(chromedp.MouseEvent(chromedp.MousePressed, at.X, at.Y, chromedp.ButtonLeft, chromedp.ClickCount(1)))
	// The pointer never rests, so these pictures can only come during the drag.
	for i, deadline := 0, time.Now().Add(page.Patience); browser.Eval[int](page.Tab, "drafts") < 5; i++ {
		page.Do(chromedp.MouseEvent(chromedp.MouseMoved, at.X+float64(10+i%5*10), at.Y, chromedp.ButtonLeft))
		if time.Now().After(deadline) {
			t.Fatal("the drag shows no fresh pictures")
		}
	}
	page.Do(chromedp.MouseEvent(chromedp.MouseMoved, at.X+300, at.Y, chromedp.ButtonLeft),
		chromedp.MouseEvent(chromedp.MouseReleased, at.X+300, at.Y, chromedp.ButtonLeft, chromedp.ClickCount(1)))
	page.Done()
	wantSame(t, "after the drag", page.Save(), fromCLI(t, "paint", photo, painting, "--detail", "1"))
	page.Click("#undo")
	wantSame(t, "after undo", page.Save(), before)
}

func TestIdlePageRunsNothing(t *testing.T) {
	page := prepare(t, browser.Options{Script: noServiceWorker + noWebGL + `window.events = 0;
		for (const name of ["requestAnimationFrame", "setTimeout", "setInterval"]) {
			const schedule = window[name];
			window[name] = (f, delay) => schedule(() => { events++; f() }, delay);
		}
		window.Worker = class extends Worker {
			constructor(...args) { super(...args); this.addEventListener("message", () => events++) }
			postMessage(...args) { events++; super.postMessage(...args) }
		};`})
	page.Visit(page.host.URL)
	page.Idle()
	quietSecond := `new Promise((resolve) => { const before = events; AbortSignal.timeout(1200).onabort = () => resolve(events - before) })`
	page.Exec(quietSecond)
	if n := browser.Eval[int](page.Tab, quietSecond); n > 0 {
		t.Errorf("%d timers, frames and messages on an idle page", n)
	}
}
