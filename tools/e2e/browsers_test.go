package e2e

import (
	"bytes"
	"net/http"
	"testing"

	"impasto/core/recipe/stored"
	"impasto/tools/internal/browser"
)

func TestFirefox(t *testing.T) { tour(t, launchFirefox(t)) }
func TestWebKit(t *testing.T)  { tour(t, launchWebKit(t)) }

func TestFirefoxThatResistsFingerprinting(t *testing.T) {
	d := launchFirefox(t, "privacy.resistFingerprinting")
	tour(t, d)
	if d.eval(`document.createElement("canvas").getContext("2d").getImageData(0, 0, 8, 8).data.every((value) => value === 0)`) == true {
		t.Error("this Firefox lets a canvas be read, so the test shows nothing")
	}
}

// tour takes a browser through each part of the page that leans on the browser: decoders, the stage, a tool,
// Save, a link's copies and storage.
func tour(t *testing.T, d driver) {
	needSite(t)
	host := browser.Serve(smallSite(t))
	t.Cleanup(host.Close)
	host.Intercept("full-worker.wasm", http.NotFound) // It would only paint the methods' thumbnails.
	host.Intercept("sw.js", http.NotFound)
	photo, painting := toolPair(t)
	d.call("SetWindowRect", fields{"width": 1000, "height": 700})
	d.visit(host.URL)
	d.pick("#photo", photo)
	d.pick("#painting", painting)
	result := decodePicture(t, d.save())
	wantSame(t, "the result", result, fromCLI(t, "paint", photo, painting))

	d.until(`["live", "none"].includes($("#stage").dataset.stage)`)
	d.click(command("fit"))
	d.shows("the result", result, 0.1, 0.9)
	d.traceUntil(`$("[name=tool-divider]").value > 45`, spot{0.005, 0.5}, spot{0.3, 0.5}, spot{0.5, 0.5})
	d.shows("the photo left of the divider", readPicture(t, photo), 0.05, 0.4)
	if d.eval(`$("#stage").dataset.stage`) == "live" {
		d.click(tool("keep"))
		d.traceUntil(`$("#toolbar [value=clear]").ariaDisabled === "false"`, spot{0.3, 0.4}, spot{0.5, 0.5}, spot{0.7, 0.4})
		d.done()
		if work, err := stored.Open("saved", bytes.NewReader(d.save())); err != nil || len(work.Recipe.Marks) == 0 || work.Recipe.Marks[0].Tool != "keep" {
			t.Errorf("a stroke gives %+v, %v", work.Recipe.Marks, err)
		}
	} else {
		t.Log("this browser has no WebGL here, so the tools were not tried")
	}

	d.click("#share")
	d.until(`$("#link").value`)
	link := workOf(t, d.eval(`$("#link").value`).(string))
	if off := difference(decodePicture(t, link.Files[0]), readPicture(t, photo)); off > 5 {
		t.Errorf("the link's copy of the photo is %.1f levels off", off)
	}

	before := decodePicture(t, d.save())
	d.visit(host.URL)
	wantSame(t, "the kept work", decodePicture(t, d.save()), before)

	d.run(`Object.assign($("[name=strength]"), {value: 0}).dispatchEvent(new Event("change", {bubbles: true}))`)
	for _, name := range []string{"cutout/alpha.heic", "cutout/alpha.avif", "square/hlg.avif", "colour/turned.webp", "colour/subsampled-cmyk.jpg"} {
		path, want := kind(t, name)
		d.pick("#photo", path)
		if got := decodePicture(t, d.save()); got.Rect != want.Rect || difference(got, want) > 4 {
			t.Errorf("%s gives %v, %.1f levels off", name, got.Rect, difference(got, want))
		}
	}
}
