package browser

import (
	"errors"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/heapprofiler"
	"github.com/chromedp/chromedp"

	"impasto/core/pool"
)

// Visit loads an address. It does not wait for the painting.
func (t *Tab) Visit(address string) {
	t.reporter.Helper()
	t.Do(chromedp.Navigate(address))
}

// State returns loading, working, done or error.
func (t *Tab) State() string { return Eval[string](t, `document.body?.dataset.state ?? ""`) }

// Alert returns the error on show.
func (t *Tab) Alert() string { return Eval[string](t, `$("[role=alert]")?.textContent ?? ""`) }

// Notice returns the notice on show.
func (t *Tab) Notice() string { return Eval[string](t, `$("#notice p").textContent`) }

// Settle waits until the page has nothing left to do, and returns its state: done or error.
func (t *Tab) Settle() string {
	t.reporter.Helper()
	t.Until(`["done", "error"].includes(document.body?.dataset.state)`)
	return t.State()
}

// Done waits for the picture, and fails on an error.
func (t *Tab) Done() {
	t.reporter.Helper()
	if t.Settle() != "done" {
		t.check("painting", errors.New(t.Alert()))
	}
}

// Idle waits for the picture and for all that follows it: the WebGL stage and the methods' thumbnails.
func (t *Tab) Idle() {
	t.reporter.Helper()
	t.Done()
	t.Until(`["live", "none"].includes($("#stage").dataset.stage) && $("#methods").ariaBusy !== "true"`)
}

// Pair chooses a photo and a painting, and waits for the picture.
func (t *Tab) Pair(photo, painting string) {
	t.reporter.Helper()
	t.Pick("#photo", photo)
	t.Pick("#painting", painting)
	t.Done()
}

// Method chooses a method.
func (t *Tab) Method(name string) {
	t.reporter.Helper()
	t.Click("[name=method][value=" + name + "]")
}

// Set gives a setting's control, or the seed's, a value.
func (t *Tab) Set(name string, value any) {
	t.reporter.Helper()
	t.Exec(`const control = document.getElementsByName(%s)[0];
		control[control.type === "checkbox" ? "checked" : "value"] = %s;
		for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, {bubbles: true}))`, name, value)
}

// A Timing is how long something took to paint, by the page's own clock.
type Timing struct {
	// First is the time to the first picture on the stage, and Done to the state "done".
	First, Done time.Duration
	// Passes is the profile of the last job.
	Passes []pool.Pass
}

// Time measures from the last drop, change, key or lift of a pointer that act causes.
func (t *Tab) Time(act func()) Timing {
	t.reporter.Helper()
	t.Exec(`if (!window.clock) {
		window.clock = {};
		for (const type of ["drop", "change", "keydown", "pointerup"]) addEventListener(type, () => { clock.start = performance.now() }, true);
		new MutationObserver(() => { clock.done = performance.now(); clock.changed?.() }).observe(document.body, {attributeFilter: ["data-state"]});
	}`)
	act()
	// Asking again and again would take a share of the cores from the page.
	t.Exec(`new Promise((over) => (clock.changed = () => document.body.dataset.state === "working" || over())())`)
	t.Done()
	return Eval[Timing](t, `const {firstFrame, passes} = performance.getEntriesByName("paint").at(-1).detail;
		const nanoseconds = (moment) => Math.round(1e6 * (moment - clock.start));
		({First: nanoseconds(firstFrame), Done: nanoseconds(clock.done), Passes: passes})`)
}

// Screenshot returns the window as a PNG file.
func (t *Tab) Screenshot() []byte {
	t.reporter.Helper()
	return Run(t, chromedp.CaptureScreenshot())
}

// Collect has the page collect its garbage.
func (t *Tab) Collect() {
	t.reporter.Helper()
	Call(t, heapprofiler.CollectGarbage, cdp.Empty{})
}
