package e2e

import (
	"errors"
	"net/http"
	"os"
	"path"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	cdppage "github.com/chromedp/cdproto/page"

	"impasto/tools/internal/browser"
)

func hangUp(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }

func TestOfflineAfterOneVisit(t *testing.T) {
	page := prepare(t, smallWindow(noThumbnails))
	page.Visit(page.host.URL)
	want := page.Save()
	page.Until(`navigator.serviceWorker.controller`)
	if page.host.Served("decoder") {
		t.Error("the decoder of rare formats was fetched without need")
	}
	for _, fault := range browser.Call(page.Tab, cdppage.GetInstallabilityErrors, cdp.Empty{}).InstallabilityErrors {
		if fault.ErrorID != "in-incognito" { // Each test's storage is private.
			t.Error("the page can't be installed:", fault.ErrorID)
		}
	}
	page.host.Intercept("", hangUp)
	revisit(page.Tab, page.host.URL)
	wantLiveStage(t, page)
	wantSame(t, "offline", page.Save(), want)
}

func TestANewReleaseReplacesTheOldWhole(t *testing.T) {
	page := prepare(t, browser.Options{Script: noWebGL + noThumbnails})
	folder := publish(t, t.TempDir(), smallGallery(t))
	page = page.on(t, folder)
	// As on GitHub Pages, the browser may reuse the page without asking.
	page.host.Intercept("/", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "max-age=600")
		http.ServeFile(w, r, folder)
	})
	page.Visit(page.host.URL)
	page.Until(`navigator.serviceWorker.controller`)
	page.host.Intercept("/", nil)

	old := rerelease(t, folder)
	page.Exec(`navigator.serviceWorker.ready.then((r) => r.update()).then((r) => { window.registration = r })`)
	page.Until(`registration.waiting`)
	page.host.Intercept("", hangUp)
	page.Save() // The old tab still gets its own file worker.

	const script = `$("script[src]").src`
	comeBackDuringTheHandover(page)
	wantText(t, "the script during the handover", browser.Eval[string](page.Tab, script), old)
	if !browser.Eval[bool](page.Tab, `$("#methods").hasChildNodes()`) {
		t.Fatal("during the handover the page came without its code")
	}
	page.Done()

	// A page outside the site's folder can watch the handover without holding it up.
	page.host.Intercept("", nil)
	page.Visit(page.host.URL + "..")
	page.Until(`navigator.serviceWorker.getRegistration(%s).then((r) => !r.waiting && r.active.state === "activated")`, page.host.URL)
	page.host.Intercept("", hangUp)
	page.Visit(page.host.URL)
	if got := browser.Eval[string](page.Tab, script); !strings.Contains(got, "app-next") {
		t.Fatal("after the handover the script is", got)
	}
	page.Done()
	kept := browser.Eval[string](page.Tab, `caches.keys().then((names) => Promise.all(names.map((name) => caches.open(name).then((c) => c.keys()))))
		.then((all) => all.flat().map(({url}) => url).join())`)
	if strings.Contains(kept, old) || !strings.Contains(kept, "app-next/worker.wasm") {
		t.Errorf("the browser keeps %s", kept)
	}
}

// comeBackDuringTheHandover leaves the site, and visits it offline while the old service worker is
// about to be stopped. A request that is still open keeps that worker busy until the visit has come.
func comeBackDuringTheHandover(page visit) {
	opened, visited := make(chan struct{}), make(chan struct{})
	open, visit := sync.OnceFunc(func() { close(opened) }), sync.OnceFunc(func() { close(visited) })
	page.host.Intercept("", func(w http.ResponseWriter, r *http.Request) {
		switch path.Base(r.URL.Path) {
		case "slow":
			open()
			<-visited
			return
		case path.Base(page.host.URL):
			visit()
			time.Sleep(200 * time.Millisecond) // The visit is then the worker's last task.
		}
		hangUp(w, r)
	})
	defer visit()
	page.Exec(`void fetch("slow").catch(() => {})`)
	<-opened
	page.Visit("about:blank")
	page.Visit(page.host.URL)
}

// rerelease renames a site's code, as a new release would, and returns its old name.
func rerelease(t *testing.T, folder string) string {
	t.Helper()
	found, _ := filepath.Glob(filepath.Join(folder, "app-*"))
	old := filepath.Base(found[0])
	err := os.Rename(found[0], filepath.Join(folder, "app-next"))
	for _, name := range []string{"index.html", "embed.html", "sw.js"} {
		path := filepath.Join(folder, name)
		text := strings.NewReplacer(old, "app-next", `"id":"`, `"id":"next`).Replace(string(contentOf(t, path)))
		err = errors.Join(err, os.WriteFile(path, []byte(text), 0o644))
	}
	if err != nil {
		t.Fatal(err)
	}
	return old
}
