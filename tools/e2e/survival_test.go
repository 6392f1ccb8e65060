package e2e

import (
	"fmt"
	"image"
	"net/http"
	"testing"

	"impasto/tools/internal/browser"
)

func TestAPageInThePlaceOfCodeIsNotKeptAndAReloadIsOffered(t *testing.T) {
	page := prepare(t, browser.Options{Script: noWebGL + noThumbnails})
	page.Visit(page.host.URL)
	page.Done()
	page.Set("seed", 7)
	page.Set("strength", 0)
	page.Done()
	page.Until(`navigator.serviceWorker.controller`)
	tiff, want := kind(t, "colour/jpeg.tif")
	welcome := func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "<!doctype html><title>Welcome</title>") }
	for i, missing := range []http.HandlerFunc{http.NotFound, welcome, welcome} {
		name := []string{"decoder.js", "decoder.js", "decoder.wasm"}[i]
		page.host.Intercept(name, missing)
		page.Pick("#photo", tiff)
		page.Settle()
		wantText(t, "the alert", page.Alert(), "new release")
		page.host.Intercept(name, nil)
		page.Exec(`window.isOld = true`)
		page.Click("#fault .offer")
		page.Until(`!window.isOld`)
		page.Done()
		wantText(t, "the seed after the reload", seedOn(page.Tab), "7")
	}
	page.Pick("#photo", tiff)
	page.Done()
	if off := difference(page.Save(), want); off > 4 {
		t.Errorf("once the host has its decoder, the picture is %.1f levels off", off)
	}
}

func TestAVisitAfterAKilledTabPaintsSmallerAndLosesNothing(t *testing.T) {
	// A killed tab hears no event and runs no more code. Here one only stops taking its notes away.
	page := prepare(t, browser.Options{Script: bare + `
		const {removeItem} = Storage.prototype;
		Storage.prototype.removeItem = function (key) { if (!window.isDead) removeItem.call(this, key) };
		StorageManager.prototype.persist = async () => { window.hasAsked = true };`})
	page.Visit(page.host.URL)
	page.Set("strength", 0)
	page.Done()
	if browser.Eval[bool](page.Tab, `"hasAsked" in window`) {
		t.Error("lasting storage was asked for with nothing to lose")
	}
	size := image.Rect(0, 0, 2200, 1500)
	page.Pick("#photo", writePNG(t, "large.png", image.NewGray(size)))
	page.Done()
	page.Until(`window.hasAsked`)
	page.Exec(`$("#reseed").click()`)
	reload(page.Tab)
	if notice := page.Notice(); notice != "" {
		t.Fatal("after a reload in the midst of a job:", notice)
	}

	page.Exec(`window.isDead = true; $("#reseed").click()`)
	page.Until(`Object.keys(localStorage).some((key) => key.includes(" job "))`)
	reload(page.Tab)
	wantText(t, "the notice", page.Notice(), "3 megapixels")
	wantText(t, "the size", browser.Eval[string](page.Tab, `$("#size").textContent`), "2097 ×")
	page.Exec(`window.isOld = true`)
	page.Click("#notice .offer")
	page.Until(`!window.isOld`)
	page.Done()
	wantText(t, "the size", browser.Eval[string](page.Tab, `$("#size").textContent`), "2200 × 1500")
}
