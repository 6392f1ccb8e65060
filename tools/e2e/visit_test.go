package e2e

import (
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"impasto/tools/internal/browser"
)

// A visit is a tab on a host of its own.
type visit struct {
	*browser.Tab
	host *browser.Host
}

// prepare opens a blank tab, and a host for the small site. It takes at most one Options. The test
// fails if the page throws an exception.
func prepare(t *testing.T, options ...browser.Options) visit {
	t.Helper()
	if chromium == nil {
		chromium = launch(t, lazyOptimiser)
	}
	return prepareIn(t, chromium, options...)
}

func prepareIn(t *testing.T, b *browser.Browser, options ...browser.Options) visit {
	t.Helper()
	v := visit{b.NewTab(t, append(options, browser.Options{})[0]), browser.Serve(smallSite(t))}
	t.Cleanup(func() {
		for _, exception := range v.Exceptions() {
			t.Error("uncaught on the page:", exception)
		}
		v.Close()
		v.host.Close()
	})
	return v
}

// on gives the visit a host for another site than the small one.
func (v visit) on(t *testing.T, folder string) visit {
	v.host = browser.Serve(folder)
	t.Cleanup(v.host.Close)
	return v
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

var barePage = browser.Options{Script: bare}

// follow opens a fragment on the bare page, in a browser that has never seen the site.
func follow(t *testing.T, fragment string) visit {
	t.Helper()
	v := prepare(t, barePage)
	v.Visit(v.host.URL + fragment)
	return v
}

// revisit comes to the site afresh, as from a bookmark.
func revisit(tab *browser.Tab, address string) {
	tab.Visit("about:blank")
	tab.Visit(address)
	tab.Done()
}

func reload(tab *browser.Tab) {
	tab.Do(chromedp.Reload())
	tab.Done()
}

func (v visit) choose(menuItem string) {
	v.Click("#more")
	v.Click(menuItem)
}

func seedOn(tab *browser.Tab) string { return browser.Eval[string](tab, `$("#seed").value`) }

func wantText(t *testing.T, what, got, want string) {
	t.Helper()
	if !strings.Contains(got, want) {
		t.Errorf("%s is %q, want %q in it", what, got, want)
	}
}

// eventually waits for something that the page does not announce.
func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(90 * time.Second); !holds(); time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("it never came about that", what)
		}
	}
}
