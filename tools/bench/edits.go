package main

import (
	"fmt"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"os"
	"time"

	"github.com/chromedp/chromedp"

	"impasto/tools/internal/browser"
)

// edits measures how soon the page answers a change to a finished picture.
func (b *bench) edits() {
	table("edit", "time", "ratio")
	b.visit("insert", 0, func(_ *browser.Browser, tab *browser.Tab) {
		project := b.path("insert.impasto")
		run(b.command("insert", b.object(312, 338), b.resized(b.painting, 600, 425), "--scale", fmt.Sprint(338.0/425), "--project", project))
		tab.Drop("#stage", project)
		tab.Idle()
		tab.Click("[name=tool][value=place]")
		step := 0.0
		b.against("insert: moving a 312×338 object, against G'MIC", medianTime(func() time.Duration {
			step++
			return gesture(tab, 0.5, 0.5, 7*step)
		}))
	})
	b.visit("paint", 0, func(_ *browser.Browser, tab *browser.Tab) {
		full := medianDrop(tab, b.photo, b.painting).Done
		tab.Click("[name=tool][value=again]")
		x := 0.3
		dab := medianTime(func() time.Duration {
			x += 0.07
			return gesture(tab, x, 0.5, 0)
		})
		row("paint: a brush dab, against a full run", dab, fmt.Sprintf("%.2f", ratioOf(dab, full)))
		for _, slider := range []string{"strength", "brush", "detail", "colours"} {
			gap := slide(tab, slider)
			row("paint: between pictures while dragging "+slider, gap, fmt.Sprintf("%.1f a second", ratioOf(time.Second, gap)))
		}
	})
}

// object writes an oval cut from the photo.
func (b *bench) object(width, height int) string {
	source := must(os.Open(b.resized(b.photo, width, height)))
	photo, oval := must(jpeg.Decode(source)), image.NewNRGBA(image.Rect(0, 0, width, height))
	check(source.Close())
	for i := range width * height {
		x, y := 2*float64(i%width)/float64(width-1)-1, 2*float64(i/width)/float64(height-1)-1
		if x*x+y*y <= 1.01 {
			oval.Set(i%width, i/width, color.NRGBAModel.Convert(photo.At(i%width, i/width)))
		}
	}
	file := must(os.Create(b.path("object.png")))
	check(png.Encode(file, oval))
	check(file.Close())
	return file.Name()
}

// gesture presses on the stage, drags to the right and lets go. The job may start before that, so
// the longer of its own time and the time after the release counts.
func gesture(tab *browser.Tab, x, y, distance float64) time.Duration {
	tab.Idle()
	at := tab.Place(".stage-surface", x, y)
	tab.Exec(`performance.clearMeasures("paint")`)
	timing := tab.Time(func() {
		tab.Do(chromedp.MouseEvent(chromedp.MousePressed, at.X, at.Y, chromedp.ButtonLeft),
			chromedp.MouseEvent(chromedp.MouseMoved, at.X+distance, at.Y, chromedp.ButtonLeft),
			chromedp.MouseEvent(chromedp.MouseReleased, at.X+distance, at.Y, chromedp.ButtonLeft))
		tab.Until(`performance.getEntriesByName("paint").length > 0`)
	})
	return max(timing.Done, browser.Eval[time.Duration](tab, `Math.round(1e6 * performance.getEntriesByName("paint").at(-1).duration)`))
}

// slide moves a slider a step every 50 ms for three seconds, and returns the mean time between drafts.
func slide(tab *browser.Tab, name string) time.Duration {
	const duration = 3 * time.Second
	tab.Idle()
	drafts := browser.Eval[int](tab, `new Promise((resolve) => {
		const slider = document.getElementsByName(%s)[0], start = slider.value;
		const steps = Math.round((slider.max - slider.min) / slider.step);
		let drafts = 0, step = 0;
		const observer = new PerformanceObserver((list) => { drafts += list.getEntriesByName("draft").length });
		observer.observe({type: "measure"});
		const send = (value, type) => { slider.value = value; slider.dispatchEvent(new Event(type, {bubbles: true})) };
		const timer = setInterval(() => send(+slider.min + (1 + step++ %% steps) * slider.step, "input"), 50);
		setTimeout(() => { clearInterval(timer); observer.disconnect(); send(start, "input"); send(start, "change"); resolve(drafts) }, %s);
	})`, name, duration.Milliseconds())
	return duration / time.Duration(max(1, drafts))
}
