package e2e

import (
	"image/color"
	"math"
	"net/http"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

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

	v.Click(command("fit"))
	fitted := width(v)
	shows(t, v, "the result", result, 0.1, 0.9)
	mouse{v}.trace(spot{0.01, 0.5}, spot{0.4, 0.5})
	v.Press(kb.ArrowRight + kb.ArrowRight + kb.ArrowRight)
	shows(t, v, "the photo left of the divider", readPicture(t, photo), 0.05, 0.42)
	finger{v}.trace(spot{0.4 + 30/fitted, 0.5}, spot{0.2, 0.5}, spot{0, 0.5})
	shows(t, v, "the result again", result, 0.1, 0.9)

	v.Press("++")
	before, _ := frame(v)
	mouse{v}.trace(spot{0.5, 0.5}, spot{0.55, 0.55})
	if after, _ := frame(v); math.Abs(width(v)/fitted-2.25) > 0.01 || after.Y <= before.Y {
		t.Errorf("zoom and a drag take the picture from %v to %v, %v times as wide", before, after, width(v)/fitted)
	}
	if seen := onScreen(t, v, spot{0.4, 0.4})[0]; difference(drawn(1, 1, func(int, int) color.NRGBA { return seen }),
		drawn(1, 1, func(int, int) color.NRGBA { return result.NRGBAAt(80, 60) })) > 24 {
		t.Errorf("the zoomed picture has %v for %v", seen, result.NRGBAAt(80, 60))
	}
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
