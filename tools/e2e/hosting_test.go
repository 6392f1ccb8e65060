package e2e

import (
	"bytes"
	"errors"
	"net/http"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	cdppage "github.com/chromedp/cdproto/page"

	"impasto/core/recipe"
	"impasto/internal/abstract"
	"impasto/tools/internal/browser"
)

// published writes a site with a copy of the program, from a folder outside the repository.
func published(t *testing.T, gallery map[string][]byte) string {
	t.Helper()
	folder := t.TempDir()
	gallery["../impasto"] = contentOf(t, program)
	for name, content := range gallery {
		path := filepath.Join(folder, "gallery", name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, content, 0o755); err != nil {
			t.Fatal(err)
		}
	}
	cmd := exec.Command("./impasto", "site", "out", "--gallery", "gallery")
	cmd.Dir = folder
	if text, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, text)
	}
	return filepath.Join(folder, "out")
}

// hosted is prepare for another site than dist/.
func hosted(t *testing.T, gallery map[string][]byte, options browser.Options) (visit, string) {
	t.Helper()
	page := prepare(t, options)
	folder := published(t, gallery)
	page.host = browser.Serve(folder)
	t.Cleanup(page.host.Close)
	return page, folder
}

func smallGallery(t *testing.T) map[string][]byte {
	photo, painting := smallPair(t)
	return map[string][]byte{"photos/a.png": contentOf(t, photo), "paintings/b #1 (&).png": contentOf(t, painting)}
}

func setOffline(host *browser.Host, offline bool) {
	if host.Intercept("", nil); offline {
		host.Intercept("", func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) })
	}
}

func TestOfflineAndANewRelease(t *testing.T) {
	page, folder := hosted(t, smallGallery(t), browser.Options{})
	revisit(page.Tab, page.host.URL)
	want := page.Save()
	page.Until(`navigator.serviceWorker.controller`)
	if slices.ContainsFunc(page.host.Requests(), func(path string) bool { return strings.Contains(path, "decoder") }) {
		t.Error("the decoder of rare formats was fetched without need")
	}
	for _, fault := range browser.Call(page.Tab, cdppage.GetInstallabilityErrors, cdp.Empty{}).InstallabilityErrors {
		if fault.ErrorID != "in-incognito" { // Each test's storage is private.
			t.Error("the page can't be installed:", fault.ErrorID)
		}
	}
	setOffline(page.host, true)
	revisit(page.Tab, page.host.URL)
	page.Idle()
	wantText(t, "the stage offline", browser.Eval[string](page.Tab, `$("#stage").dataset.stage`), "live")
	wantSame(t, "offline", page.Save(), want)

	old := rerelease(t, folder)
	setOffline(page.host, false)
	page.Exec(`navigator.serviceWorker.ready.then((r) => r.update()).then((r) => { window.registration = r })`)
	page.Until(`registration.waiting`)
	setOffline(page.host, true)
	const code = `$("script[src]").src`
	reload(page.Tab)
	wantText(t, "the old tab's script", browser.Eval[string](page.Tab, code), old)

	// The new release takes over once no tab runs the old one.
	for tries := 0; !strings.Contains(browser.Eval[string](page.Tab, code), "app-next"); tries++ {
		if tries == 10 {
			t.Fatal("the old release stays")
		}
		page.Visit("about:blank")
		time.Sleep(time.Second) // A visit in the midst of the handover could get the old page without its code.
		revisit(page.Tab, page.host.URL)
	}
	kept := browser.Eval[string](page.Tab, `caches.keys().then((names) => Promise.all(names.map((name) => caches.open(name).then((c) => c.keys()))))
		.then((all) => all.flat().map(({url}) => url).join())`)
	if strings.Contains(kept, old) || !strings.Contains(kept, "app-next/worker.wasm") {
		t.Errorf("the browser keeps %s", kept)
	}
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

const watchPolicy = `top.violations ??= []; addEventListener("securitypolicyviolation", (e) => top.violations.push(e.violatedDirective))`

func TestMarkupStaysTextUnderAStrictPolicy(t *testing.T) {
	const markup = `<img src=x onerror=alert(1)>"&amp;`
	gallery := smallGallery(t)
	work := sampleWork("paint")
	work.Recipe.Pictures[0] = recipe.Picture{Role: recipe.Photo, Name: markup}
	work.Files = [][]byte{contentOf(t, writePNG(t, "own.png", abstract.Draw(4, 90, 60)))}
	var project bytes.Buffer
	if err := work.WriteProject(&project); err != nil {
		t.Fatal(err)
	}
	gallery[markup+".impasto"] = project.Bytes()
	gallery["photos/"+markup+".png"] = gallery["photos/a.png"]
	gallery["credits.txt"] = []byte("paintings/b #1 (&).png | " + markup + " | " + markup)
	page, _ := hosted(t, gallery, browser.Options{Script: watchPolicy})
	check := func(where, selector string) {
		t.Helper()
		wantText(t, where, browser.Eval[string](page.Tab, `$(%s).title || $(%[1]s).textContent`, selector), markup)
		if browser.Eval[bool](page.Tab, `Boolean($("img[src=x]")) || violations.length > 0`) {
			t.Errorf("%s became markup, or the page broke its policy: %v", where, browser.Eval[[]string](page.Tab, `violations`))
		}
	}
	page.Visit(page.host.URL + "demos/")
	check("the list of demos", ".demos a")
	page.Visit(browser.Eval[string](page.Tab, `$(".demos a").href`))
	check("the demo's title", "h1")
	check("the demo's picture", ".sources li")
	page.Visit(browser.Eval[string](page.Tab, `$(".button").href`))
	page.Idle()
	check("the shelf", "#painting-shelf button")
	page.Click("#photo-shelf button")
	page.Done()
	check("the photo's name", ".slot span")
	page.Drop("#stage", writeFile(t, "again.impasto", project.Bytes()))
	page.Done()
	page.choose("#earlier")
	page.Until(`$("#kept li")`)
	check("the earlier work", "#kept li")

	page.Exec(`document.body.append(Object.assign(document.createElement("script"), {text: "window.ran = true"}))`)
	if browser.Eval[bool](page.Tab, `"ran" in window`) {
		t.Error("the policy lets an inline script run")
	}
}

func TestWrongTypeForWebAssembly(t *testing.T) {
	page := prepare(t)
	page.host.Intercept(".wasm", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "text/plain")
		http.ServeFile(w, r, filepath.Join(site, path.Base(path.Dir(r.URL.Path)), path.Base(r.URL.Path)))
	})
	page.Visit(page.host.URL + fragmentOf(t, sampleWork("paint")))
	page.Idle()
	wantText(t, "the stage", browser.Eval[string](page.Tab, `$("#stage").dataset.stage`), "live")
}
