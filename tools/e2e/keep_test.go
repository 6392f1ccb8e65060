package e2e

import (
	"fmt"
	"testing"

	"github.com/chromedp/cdproto/storage"
	"github.com/chromedp/chromedp"

	"impasto/core"
	"impasto/core/recipe"
	"impasto/internal/digest"
	"impasto/tools/internal/browser"
)

// working opens the page on the small pair, with a seed.
func working(t *testing.T, seed int) visit {
	t.Helper()
	page := follow(t, fragmentOf(t, sampleWork("paint")))
	page.Pair(smallPair(t))
	page.Set("seed", seed)
	page.Done()
	return page
}

func wantSeed(t *testing.T, when string, tab *browser.Tab, want string) {
	t.Helper()
	if got := seedOn(tab); got != want {
		t.Errorf("%s the seed is %s, want %s", when, got, want)
	}
}

func TestReloadLosesNothingAndOneButtonForgets(t *testing.T) {
	work := sampleWork("paint")
	work.Recipe.Marks = marksFor(core.Methods()[0])
	photo, _ := smallPair(t)
	work.Recipe.Pictures[0].Gallery, work.Files = "", [][]byte{contentOf(t, photo)}
	page := follow(t, fragmentOf(t, work))
	page.Done()
	page.Set("brush", 1.5)
	want := page.Save()
	reload(page.Tab)
	wantSame(t, "after a reload", page.Save(), want)

	page.choose("#forget")
	page.Done()
	records := browser.Eval[int](page.Tab, `new Promise((resolve) => {
		indexedDB.open("impasto " + location.pathname).onsuccess = ({target: {result: database}}) => {
			const both = database.transaction(["works", "files"]);
			const counts = ["works", "files"].map((name) => both.objectStore(name).count());
			both.oncomplete = () => resolve(counts[0].result + counts[1].result);
		};
	})`)
	if reload(page.Tab); records != 0 || seedOn(page.Tab) != "0" {
		t.Errorf("%d records are left, and the seed is %s", records, seedOn(page.Tab))
	}
}

func TestALinkNeverOverwritesKeptWork(t *testing.T) {
	page := working(t, 5)
	want, link := page.Save(), page.host.URL+fragmentOf(t, sampleWork("mingle"))
	revisit(page.Tab, link)
	revisit(page.Tab, page.host.URL)
	wantSeed(t, "after a look at a link", page.Tab, "5")

	revisit(page.Tab, link)
	page.Set("seed", 6)
	page.Done()
	reload(page.Tab)
	wantSeed(t, "after a change to a link's work", page.Tab, "6")
	page.choose("#earlier")
	page.Until(`$$("#kept[open] li").length === 1`)
	page.Click("#kept li button")
	wantSame(t, "the earlier work", page.Save(), want)
	page.Press("z", chromedp.ModifierCtrl)
	page.Done()
	wantSeed(t, "after an undo, which must not write one work over the other,", page.Tab, "5")
}

func TestTwoTabsKeepTheirOwnWork(t *testing.T) {
	first := working(t, 5)
	second := visit{first.Sibling(barePage), first.host}
	defer second.Close()
	revisit(second.Tab, first.host.URL)
	wantSeed(t, "in a new tab", second.Tab, "5")
	second.Click("#photo-shelf button[value]")
	second.Set("seed", 6)
	second.Done()
	first.Set("seed", 7)
	first.Done()
	reload(second.Tab)
	wantSeed(t, "in the second tab", second.Tab, "6")

	second.choose("#forget")
	second.Done()
	reload(first.Tab)
	wantSeed(t, "in the first tab", first.Tab, "7")
	wantText(t, "its photo", browser.Eval[string](first.Tab, `$(".slot span").textContent`), "photo.png")
}

func TestFullOrBlockedStorageIsReported(t *testing.T) {
	const block = `Object.defineProperty(window, "indexedDB", {get() { throw new DOMException("denied", "SecurityError") }})`
	for want, script := range map[string]string{"storage is blocked": block, "storage is full": ""} {
		page := prepare(t, browser.Options{Script: bare + script})
		page.Visit(page.host.URL + "demos/")
		origin, quota := browser.Eval[string](page.Tab, `location.origin`), 20_000.0
		browser.Call(page.Tab, storage.OverrideQuotaForOrigin, storage.OverrideQuotaForOriginParams{Origin: origin, QuotaSize: &quota})
		revisit(page.Tab, page.host.URL+fragmentOf(t, sampleWork("paint")))
		page.Set("seed", 3)
		page.Done()
		page.Until(`$("#notice p").textContent`)
		wantText(t, "the notice", page.Notice(), want)
		if _, project := page.Download(func() { page.Click("#notice .offer") }); len(project) < 20_000 {
			t.Errorf("the offered project has %d bytes", len(project))
		}
	}
}

func TestStorageOfEveryVersionKeepsItsPixels(t *testing.T) {
	const pixels = "64x48 bad5124104c4d82e" // as 2097ab6 painted the work
	for version := 1; version <= recipe.Version; version++ {
		page := prepare(t, barePage)
		page.Visit(page.host.URL + "demos/")
		page.Exec(string(contentOf(t, fmt.Sprintf("testdata/storage-v%d.js", version))))
		revisit(page.Tab, page.host.URL)
		if got := digest.Of(page.Save()); got != pixels {
			t.Errorf("version %d has the pixels %s", version, got)
		}
		if got := workOf(t, page.shared()).Recipe.Settings; got["look"] != "faithful" || got["brush"] != 1.5 {
			t.Errorf("version %d is shared with the settings %v", version, got)
		}
	}
}

func TestStorageRecordsEverySetting(t *testing.T) {
	photo, painting := smallPair(t)
	page := openPair(t, photo, painting)
	page.Method("mingle")
	page.Done()
	got := browser.Eval[recipe.Recipe](page.Tab, `new Promise((resolve) => {
		indexedDB.open("impasto " + location.pathname).onsuccess = ({target: {result: database}}) => {
			database.transaction("works").objectStore("works").getAll().onsuccess = ({target}) => resolve(target.result[0].recipe);
		};
	})`)
	if want := core.Record(recipe.Recipe{Method: "mingle"}); got.Version != want.Version || fmt.Sprint(got.Settings) != fmt.Sprint(want.Settings) {
		t.Errorf("the browser keeps %+v", got)
	}
}
