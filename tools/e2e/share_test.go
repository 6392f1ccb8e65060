package e2e

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"impasto/core"
	"impasto/core/recipe"
	"impasto/core/recipe/stored"
	"impasto/tools/internal/browser"
)

// sampleWork is a small work on two pictures of the gallery.
func sampleWork(method string) stored.Work {
	return stored.Work{Recipe: recipe.Recipe{Method: method, Seed: 11, Size: 120, Pictures: []recipe.Picture{
		{Role: recipe.Photo, Gallery: samplePhoto}, {Role: recipe.Painting, Gallery: samplePainting},
	}}}
}

func fragmentOf(t *testing.T, work stored.Work) string {
	t.Helper()
	link, err := work.Link()
	if err != nil {
		t.Fatal(err)
	}
	return "#" + link
}

func workOf(t *testing.T, link string) stored.Work {
	t.Helper()
	work, err := stored.ParseLink(link)
	if err != nil {
		t.Fatal(err)
	}
	return work
}

// shared presses Share, then any choices, and returns the link's fragment.
func (v visit) shared(choices ...string) string {
	for _, control := range append([]string{"#share"}, choices...) {
		v.Click(control)
	}
	v.Until(`$("#link").value`)
	defer v.Press(kb.Escape)
	return strings.TrimPrefix(browser.Eval[string](v.Tab, `$("#link").value`), v.host.URL)
}

// marksFor uses each of a method's tools once, each in a place of its own.
func marksFor(spec recipe.Spec) (marks []recipe.Mark) {
	for i, tool := range spec.Tools {
		x := float64(20+7*i) / 100
		points := []recipe.Point{{X: x, Y: 0.3}, {X: x + 0.125, Y: 0.35}, {X: x + 0.125, Y: 0.6}, {X: x, Y: 2.0 / 3}}
		count := map[recipe.Gesture]int{recipe.Brush: 2, recipe.Arrow: 2, recipe.Curve: 4, recipe.Lasso: 4}[tool.Gesture]
		mark := recipe.Mark{Tool: tool.Name, Points: points[:max(1, count)]}
		mark.Size = map[recipe.Gesture]float64{recipe.Brush: 0.04, recipe.Square: 0.25, recipe.Circle: 0.1, recipe.Place: 0.5}[tool.Gesture]
		if tool.Grouping != "" {
			mark.Group = 1
		}
		marks = append(marks, mark)
	}
	return marks
}

func TestLinksAndProjectsRoundTripWithMarks(t *testing.T) {
	author, friend := prepare(t, barePage), prepare(t, barePage)
	for _, spec := range core.Methods() {
		work := sampleWork(spec.Name)
		work.Recipe.Pictures, work.Recipe.Marks = work.Recipe.Pictures[:len(spec.Needs())], marksFor(spec)
		author.Visit(author.host.URL + fragmentOf(t, work))
		author.Until(`$("[name=method]:checked")?.value === %s && $("#seed").value === "11"`, spec.Name)
		author.Set("seed", 12)
		want, link := author.Save(), author.shared()
		_, project := author.Download(func() { author.choose("#save-project") })
		if got := workOf(t, link).Recipe; len(got.Marks) != len(spec.Tools) || got.Seed != 12 || len(link) > 1000 {
			t.Errorf("%s: a link of %d characters holds %+v", spec.Name, len(link), got)
		}

		friend.Visit(friend.host.URL + link)
		friend.Until(`$("[name=method]:checked")?.value === %s && $("#seed").value === "12"`, spec.Name)
		wantSame(t, spec.Name+" by link", friend.Save(), want)
		friend.Set("seed", 13)
		friend.Drop("#stage", writeFile(t, "work.impasto", project))
		friend.Until(`$("#seed").value === "12"`)
		wantSame(t, spec.Name+" by project", friend.Save(), want)
	}
}

func TestOwnPicturesGoAsCopiesSettingsOrProject(t *testing.T) {
	photo, painting := smallPair(t)
	page := openPair(t, photo, painting, browser.Options{Phone: true})
	page.Set("seed", 5)
	want := page.Save()

	page.Tap("#share")
	page.Until(`$("#link").value`)
	link := browser.Eval[string](page.Tab, `$("#link").value`)
	remark := browser.Eval[string](page.Tab, `$("#link-remark").textContent.replace(",", "")`)
	wantText(t, "the remark", remark, fmt.Sprint(len(link), " characters. Many chat apps cut"))
	_, project := page.Download(func() { page.Tap("#share-project") })
	page.Press(kb.Escape)
	wantSame(t, "the project", fromCLI(t, "render", writeFile(t, "p.impasto", project)), want)

	friend := follow(t, strings.TrimPrefix(link, page.host.URL))
	friend.Done()
	if got := friend.Save(); got.Rect != want.Rect || seedOn(friend.Tab) != "5" || workOf(t, link).Recipe.Pictures[0].Name != "" {
		t.Errorf("small copies give a picture of %v, another seed, or the file's name", got.Rect)
	}

	alone := page.shared("#settings-alone")
	if slices.ContainsFunc(workOf(t, alone).Files, func(file []byte) bool { return file != nil }) {
		t.Error("the settings alone carry a picture")
	}
	friend.Visit("about:blank")
	friend.Visit(friend.host.URL + alone)
	friend.Done()
	wantText(t, "the notice", friend.Notice(), "Choose your own photo and painting")
	friend.Pair(photo, painting)
	wantSame(t, "the settings on the same pictures", friend.Save(), want)
}

func TestSavedPNGRestoresItsSettings(t *testing.T) {
	photo, painting := smallPair(t)
	page := openPair(t, photo, painting)
	page.Set("brush", 2)
	_, saved := page.Download(func() { page.Click("#save") })
	page.Method("mingle")
	page.Drop("#stage", writeFile(t, "saved.png", saved))
	page.Until(`$("#notice .offer")`)
	page.Done()
	page.Pick("#photo-guide", photo) // The offer outlives this notice.
	page.Until(`$("#notice p").textContent.includes("guide")`)
	page.Click("#notice .offer")
	wantSame(t, "the restored picture", page.Save(), decodePicture(t, saved))
}

func TestBadLinksSaySoAndThePageWorks(t *testing.T) {
	good := fragmentOf(t, sampleWork("paint"))
	lost := sampleWork("paint")
	lost.Recipe.Pictures[0].Gallery = "photos/lost.jpg"
	page := prepare(t, barePage)
	for fragment, want := range map[string]string{
		good[:len(good)/2]:                     "cut short",
		good[:20] + good[24:]:                  "damaged",
		strings.Replace(good, "=1.", "=2.", 1): "newer",
		fragmentOf(t, lost):                    "photos/lost.jpg",
	} {
		page.Visit("about:blank")
		page.Visit(page.host.URL + fragment)
		page.Settle()
		wantText(t, "the alert", page.Alert(), want)
	}
	page.Set("seed", 1)
	page.Done()
}

func TestPicturesFromTheWebNeedConsent(t *testing.T) {
	photo, _ := smallPair(t)
	var requests atomic.Int32
	elsewhere := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if requests.Add(1); r.URL.Path == "/open.png" {
			w.Header().Set("Access-Control-Allow-Origin", "*")
		}
		if r.URL.Path == "/broken.png" {
			panic(http.ErrAbortHandler)
		}
		http.ServeFile(w, r, photo)
	}))
	defer elsewhere.Close()

	page := follow(t, fragmentOf(t, sampleWork("paint")))
	page.Done()
	for _, c := range [][2]string{{"/closed.png", "CORS"}, {"/broken.png", "can't be reached"}, {"/open.png", ""}} {
		page.choose("#from-web")
		page.Exec(`$("#address").value = %s; $("#address").focus()`, elsewhere.URL+c[0])
		page.Press(kb.Enter)
		page.Settle()
		wantText(t, "the alert", page.Alert(), c[1])
	}
	page.Done()
	want, link := page.Save(), page.shared()

	requests.Store(0)
	friend := follow(t, link)
	friend.Done()
	wantText(t, "the question", browser.Eval[string](friend.Tab, `$("#consent[open]").textContent`), elsewhere.URL+"/open.png")
	if requests.Load() != 0 {
		t.Error("the picture was fetched before the visitor agreed")
	}
	friend.Click("#consent [value=agree]")
	friend.Until(`$(".slot[data-role=photo] span").textContent === "open.png"`)
	wantSame(t, "the fetched picture", friend.Save(), want)
}
