package e2e

import (
	"bytes"
	"net/http"
	"path"
	"path/filepath"
	"testing"

	"impasto/core"
	"impasto/core/recipe"
	"impasto/internal/abstract"
	"impasto/tools/internal/browser"
)

const watchPolicy = `top.violations ??= []; addEventListener("securitypolicyviolation", (e) => top.violations.push(e.violatedDirective))`

func TestMarkupStaysTextUnderAStrictPolicy(t *testing.T) {
	const markup = `<img src=x onerror=alert(1)>"&amp;`
	page, gallery := prepare(t, smallWindow(watchPolicy+";"+noThumbnails)), smallGallery(t)
	work := sampleWork("paint")
	work.Recipe.Pictures[0] = recipe.Picture{Role: recipe.Photo, Name: markup}
	work.Files = [][]byte{contentOf(t, writePNG(t, "own.png", abstract.Draw(4, 90, 60)))}
	var project bytes.Buffer
	if err := work.WriteProject(&project); err != nil {
		t.Fatal(err)
	}
	gallery[markup+".impasto"] = project.Bytes()
	gallery["photos/"+markup+".png"] = gallery[samplePhoto]
	gallery["credits.txt"] = []byte(samplePainting + " | " + markup + " | " + markup)
	page = page.on(t, publish(t, t.TempDir(), gallery))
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

func TestEmbedShowsOnlyThePictureWhateverTheTypeOfWebAssembly(t *testing.T) {
	page := prepare(t, smallWindow(""))
	page.host.Intercept(".wasm", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "text/plain")
		http.ServeFile(w, r, filepath.Join(site, path.Base(path.Dir(r.URL.Path)), path.Base(r.URL.Path)))
	})
	page.Visit(page.host.URL + "embed.html" + fragmentOf(t, sampleWork("paint")))
	wantLiveStage(t, page)
	if !browser.Eval[bool](page.Tab, `$("#stage").clientWidth === innerWidth && $("#stage").clientHeight === innerHeight &&
		!$$("button, input").some((each) => each.checkVisibility())`) {
		t.Error("the stage does not fill the view alone")
	}
	if browser.Eval[int](page.Tab, `indexedDB.databases().then((all) => all.length)`) != 0 {
		t.Error("the embed view uses the visitor's storage")
	}
}

func TestEveryMethodHasADemoThatOpens(t *testing.T) {
	page := prepare(t, barePage).on(t, site)
	for _, spec := range core.Methods() {
		page.Visit(page.host.URL + "demos/")
		page.Visit(browser.Eval[string](page.Tab, `$$(".demos li").find((each) => each.lastChild.textContent === %s).firstChild.href`, spec.Label))
		link := browser.Eval[string](page.Tab, `$(".demo > img").naturalWidth > 0 ? $(".button").href : "no preview"`)
		if got := workOf(t, link).Recipe.Method; got != spec.Name {
			t.Errorf("the demo of %s opens %s", spec.Name, got)
		}
		if spec.Name == "insert" {
			page.Visit(link)
			page.Done()
			wantText(t, "the method", browser.Eval[string](page.Tab, `$("[name=method]:checked").value`), spec.Name)
		}
	}
}
