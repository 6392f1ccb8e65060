package e2e

import (
	"image"
	"image/color"
	"net/http"
	"testing"

	"github.com/chromedp/chromedp"

	"impasto/tools/internal/browser"
)

func TestALostContextComesBackWithTheWork(t *testing.T) {
	v := openStage(t, browser.Options{})
	m := mouse{v}
	m.press(tool("keep"))
	m.trace(spot{0.5, 0.5})
	v.Done()
	v.Exec(`window.lost = $(".stage-frame");
		lost.contentDocument.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context").loseContext()`)
	v.Until(`!lost.isConnected && $("#stage").dataset.stage === "live"`)

	m.trace(spot{0.2, 0.2})
	v.Done()
	if marks := savedMarks(t, v); len(marks) != 2 {
		t.Errorf("want a mark from before the loss and one from after, got %+v", marks)
	}
	m.press(tool(""))
	shows(t, v, "the result", v.Save(), 0.1, 0.9)
}

// Each zoom restarts the stage, as a loss does, and a fifth loss in a row would end it.
func TestZoomingTheBrowserKeepsTheStage(t *testing.T) {
	v := openStage(t, browser.Options{})
	for _, density := range []float64{0.9, 0.8, 0.75, 0.67, 0.5} {
		v.Exec(`window.old = $(".stage-frame")`)
		v.Do(chromedp.EmulateViewport(int64(900/density), int64(540/density), chromedp.EmulateScale(density)))
		v.Until(`!old.isConnected`)
		wantLiveStage(t, v)
	}
}

func TestWithoutWebGLAPlainCanvasShowsTheResult(t *testing.T) {
	b := launch(t, "disable-3d-apis")
	t.Cleanup(b.Close)
	v := prepareIn(t, b, smallWindow(noServiceWorker+noThumbnails)) // The offline copy would fetch the stage too.
	v.Visit(v.host.URL)
	photo, painting := toolPair(t)
	v.Pair(photo, painting)
	v.Until(`$("#stage").dataset.stage === "none" && $("#tool-hint").textContent.includes("WebGL")`)
	result := v.Save()
	wantSame(t, "the saved picture", result, fromCLI(t, "paint", photo, painting))

	middle := v.Place(".stage-plain", 0.5, 0.5)
	eventually(t, "the canvas shows the result", func() bool {
		seen := decodePicture(t, v.Screenshot()).NRGBAAt(int(middle.X), int(middle.Y))
		return difference(drawn(2, 2, func(int, int) color.NRGBA { return seen }), result.SubImage(image.Rect(99, 74, 101, 76)).(*image.NRGBA)) < 16
	})
	if v.host.Served("stage.wasm") {
		t.Error("the stage was downloaded in vain")
	}
}

func TestAFailedDownloadOfTheStageCanBeTriedAgain(t *testing.T) {
	v := prepare(t, smallWindow(noServiceWorker+noThumbnails))
	v.host.Intercept("stage.wasm", func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusServiceUnavailable) })
	v.Visit(v.host.URL)
	v.Until(`$("#tool-hint")?.textContent.includes("503")`)
	v.host.Intercept("stage.wasm", nil)
	v.Click(command("retry"))
	v.Until(`$("#stage").dataset.stage === "live"`)
	shows(t, v, "the result", v.Save(), 0.1, 0.9)
}
