package main

import (
	"fmt"
	"slices"
	"time"

	"impasto/core/pool"
	"impasto/tools/internal/browser"
)

// settling is how long a loaded page is left alone, so that its service worker has its files.
const settling = 1500 * time.Millisecond

// visit starts a browser, and calls use with a tab that has painted its samples by a method.
func (b *bench) visit(method string, workers int, use func(*browser.Browser, *browser.Tab)) {
	chromium := must(browser.Launch())
	defer chromium.Close()
	tab := chromium.NewTab(b, browser.Options{Workers: workers})
	tab.Visit(b.host.URL)
	tab.Idle()
	tab.Method(method)
	tab.Idle()
	time.Sleep(settling)
	use(chromium, tab)
}

// drop times a pair from its drop to the end. Each drop is read and prepared anew, since the page
// takes every file for a new one.
func drop(tab *browser.Tab, photo, painting string) browser.Timing {
	tab.Idle()
	return tab.Time(func() { tab.Drop("#stage", photo, painting) })
}

func medianDrop(tab *browser.Tab, photo, painting string) browser.Timing {
	return median(func() browser.Timing { return drop(tab, photo, painting) }, doneOf)
}

func doneOf(t browser.Timing) time.Duration { return t.Done }

func (b *bench) paint() {
	table("paint", "time", "faster than G'MIC")
	b.against("command line", medianTime(func() time.Duration {
		took, _ := run(b.command("paint", b.photo, b.painting))
		return took
	}))
	b.against("page, the first drop after loading", medianTime(func() (took time.Duration) {
		b.visit("paint", 0, func(_ *browser.Browser, tab *browser.Tab) { took = drop(tab, b.photo, b.painting).Done })
		return took
	}))
	b.visit("paint", 0, func(chromium *browser.Browser, tab *browser.Tab) {
		usual := medianDrop(tab, b.photo, b.painting)
		b.against("page, later drops", usual.Done)
		b.against("page, to the first picture", usual.First)
		peak := must(chromium.Usage()).Peak
		tab.Set("look", "painted")
		b.against("page, later drops, painted", medianDrop(tab, b.photo, b.painting).Done)
		tab.Set("look", "faithful")
		faithful := medianDrop(tab, b.photo, b.painting)
		b.against("page, later drops, faithful", faithful.Done)
		fmt.Printf("\nThe tab's peak memory: %s. A job's messages: %s, or faithful %s.\n", megabytes(peak), messages(usual.Passes...), messages(faithful.Passes...))
		profile(usual)
	})
}

// profile prints a job's passes, joining those of one op.
func profile(t browser.Timing) {
	table("pass", "tasks", "busy", "messages")
	var joined []pool.Pass
	for _, p := range t.Passes {
		i := slices.IndexFunc(joined, func(sum pool.Pass) bool { return sum.Op == p.Op })
		if i < 0 {
			i, joined = len(joined), append(joined, pool.Pass{Op: p.Op})
		}
		sum := &joined[i]
		sum.Tasks, sum.Busy, sum.Bytes = sum.Tasks+p.Tasks, sum.Busy+p.Busy, sum.Bytes+p.Bytes
	}
	for _, p := range joined {
		row(p.Op, p.Tasks, p.Busy, messages(p))
	}
}

func messages(passes ...pool.Pass) string {
	bytes := 0
	for _, p := range passes {
		bytes += p.Bytes
	}
	return fmt.Sprintf("%.1f MB", float64(bytes)/1e6)
}

func (b *bench) methods() {
	table("on the page", "time", "faster than G'MIC")
	for _, method := range []string{"energy", "mingle", "patchwork", "strokes"} {
		label, photo := method, b.photo
		if method == "energy" {
			label, photo = "energy, at 400×300", b.resized(photo, 400, 300)
		}
		b.visit(method, 0, func(_ *browser.Browser, tab *browser.Tab) { b.against(label, medianDrop(tab, photo, b.painting).Done) })
	}
}
