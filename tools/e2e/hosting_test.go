package e2e

import (
	"bytes"
	"net/http"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"testing"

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
	page, _ := hosted(t, gallery, smallWindow(watchPolicy+";"+noThumbnails))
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
	wantLiveStage(t, page)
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
	page := prepare(t, smallWindow(noServiceWorker+noThumbnails))
	page.host.Intercept(".wasm", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "text/plain")
		http.ServeFile(w, r, filepath.Join(site, path.Base(path.Dir(r.URL.Path)), path.Base(r.URL.Path)))
	})
	page.Visit(page.host.URL + fragmentOf(t, sampleWork("paint")))
	wantLiveStage(t, page)
}
