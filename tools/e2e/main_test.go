// Package e2e tests the built site in real browsers, beside the built command line. "make test"
// builds both first; without them or without Chromium, plain "go test" skips these tests.
package e2e

import (
	"errors"
	"os"
	"testing"

	"impasto/tools/internal/browser"
)

const (
	site    = "../../dist"
	program = "../../bin/impasto"
)

// chromium is shared by the tests, and started by the first that needs it.
var chromium *browser.Browser

func TestMain(m *testing.M) {
	m.Run()
	if chromium != nil {
		chromium.Close()
	}
}

// A visit is a tab on a host of its own.
type visit struct {
	*browser.Tab
	host *browser.Host
}

// open visits the page and waits for the sample pair to be painted. It takes at most one Options.
func open(t *testing.T, options ...browser.Options) visit {
	t.Helper()
	v := prepare(t, options...)
	v.Visit(v.host.URL)
	v.Done()
	return v
}

// prepare is open without the visit itself. The test fails if the page throws an exception.
func prepare(t *testing.T, options ...browser.Options) visit {
	t.Helper()
	if chromium == nil {
		chromium = launch(t)
	}
	return prepareIn(t, chromium, options...)
}

func prepareIn(t *testing.T, b *browser.Browser, options ...browser.Options) visit {
	t.Helper()
	v := visit{b.NewTab(t, append(options, browser.Options{})[0]), browser.Serve(site)}
	t.Cleanup(func() {
		for _, exception := range v.Exceptions() {
			t.Error("uncaught on the page:", exception)
		}
		v.Close()
		v.host.Close()
	})
	return v
}

// launch starts a browser, which the caller closes.
func launch(t *testing.T, flags ...string) *browser.Browser {
	t.Helper()
	if _, err := os.Stat(site); err != nil {
		t.Skip("the site is not built; run make test")
	}
	b, err := browser.Launch(flags...)
	if errors.Is(err, browser.ErrMissing) {
		t.Skip(err)
	}
	if err != nil {
		t.Fatal(err)
	}
	return b
}

// These scripts spare a test the seconds that go to a part of the page which it doesn't look at.
const (
	noServiceWorker = `delete Navigator.prototype.serviceWorker;`
	noWebGL         = `{
		const {getContext} = HTMLCanvasElement.prototype;
		HTMLCanvasElement.prototype.getContext = function (kind, options) { return kind === "2d" ? getContext.call(this, kind, options) : null };
	}`
	noThumbnails = `{
		const {postMessage} = Worker.prototype;
		Worker.prototype.postMessage = function (message, ...rest) {
			if (message.request?.op !== "sketch" || !message.request.rough) postMessage.call(this, message, ...rest);
		};
	}`
	bare = noServiceWorker + noWebGL + noThumbnails
)

// smallWindow is for a test with the stage, since without a GPU each frame costs by its area.
func smallWindow(script string) browser.Options {
	return browser.Options{Width: 900, Height: 540, Script: script}
}

func wantLiveStage(t *testing.T, v visit) {
	t.Helper()
	v.Done()
	v.Until(`["live", "none"].includes($("#stage").dataset.stage)`)
	if browser.Eval[string](v.Tab, `$("#stage").dataset.stage`) != "live" {
		t.Fatal("there is no stage:", browser.Eval[string](v.Tab, `$("#tool-hint")?.textContent ?? ""`), v.Notice())
	}
}

// openPair visits the bare page, and paints a pair.
func openPair(t *testing.T, photo, painting string, options ...browser.Options) visit {
	t.Helper()
	o := append(options, browser.Options{})[0]
	o.Script += bare
	v := prepare(t, o)
	v.Visit(v.host.URL)
	v.Pair(photo, painting)
	return v
}
