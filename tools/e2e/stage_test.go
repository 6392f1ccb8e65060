package e2e

import (
	"image"
	"image/color"
	"math"
	"net/http"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp/kb"

	"impasto/tools/internal/browser"
)

// countFrames counts the animation frames of the page and of the stage in window.drawn.
const countFrames = `{
	const request = window.requestAnimationFrame.bind(window);
	window.requestAnimationFrame = (draw) => request((time) => { top.drawn = (top.drawn ?? 0) + 1; draw(time) });
}`

// onScreen returns the colours that the window shows at places of the stage's picture.
func onScreen(t *testing.T, v visit, places ...spot) (colours []color.NRGBA) {
	t.Helper()
	shot, density := decodePicture(t, v.Screenshot()), browser.Eval[float64](v.Tab, "devicePixelRatio")
	for _, p := range inWindow(v, places...) {
		colours = append(colours, shot.NRGBAAt(int(p.X*density), int(p.Y*density)))
	}
	return colours
}

// eventually waits for something that the page does not announce.
func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(90 * time.Second); !holds(); time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("it never came about that", what)
		}
	}
}

// shows waits until a part of the stage's picture, from one x to another, looks like that of m.
func shows(t *testing.T, v visit, what string, m *image.NRGBA, from, to float64) {
	t.Helper()
	var places []spot
	want := drawn(8, 8, func(i, j int) color.NRGBA {
		x, y := int((from+(to-from)*float64(i)/7)*float64(m.Rect.Dx())), (2*j+1)*m.Rect.Dy()/16
		places = append(places, spot{(float64(x) + 0.5) / float64(m.Rect.Dx()), (float64(y) + 0.5) / float64(m.Rect.Dy())})
		return m.NRGBAAt(x, y)
	})
	eventually(t, "the stage shows "+what, func() bool {
		seen := onScreen(t, v, places...)
		return difference(drawn(8, 8, func(i, j int) color.NRGBA { return seen[8*j+i] }), want) < 4
	})
}

func width(v visit) float64 {
	least, most := frame(v)
	return most.X - least.X
}

func TestLooking(t *testing.T) {
	v := openStage(t, browser.Options{Script: countFrames})
	m, fitted := mouse{v}, width(v)
	photo, _ := toolPair(t)
	result := v.Save()
	shows(t, v, "the result", result, 0.1, 0.9)

	m.trace(spot{0, 0.5}, spot{0.4, 0.5})
	v.Press(kb.ArrowRight + kb.ArrowRight + kb.ArrowRight)
	shows(t, v, "the photo left of the divider", readPicture(t, photo), 0.05, 0.42)
	shows(t, v, "the result right of it", result, 0.55, 0.95)

	under := inWindow(v, spot{0.7, 0.6})[0]
	browser.Call(v.Tab, input.DispatchMouseEvent, input.DispatchMouseEventParams{Type: "mouseWheel", X: under.X, Y: under.Y, DeltaX: 1, DeltaY: -150})
	v.Press("++")
	eventually(t, "the wheel and the keys zoom", func() bool { return math.Abs(width(v)/fitted-math.Sqrt2*1.5*1.5) < 0.01 })
	before, _ := frame(v)
	m.trace(spot{0.6, 0.55}, spot{0.6, 0.6})
	if after, _ := frame(v); after.Y < before.Y+10 {
		t.Errorf("a drag took the picture from %v to %v", before, after)
	}
	if m.press(command("actual")); math.Round(width(v)) != 200 {
		t.Errorf("at 100%% the picture is %g wide", width(v))
	}
	if m.press(command("fit")); width(v) != fitted {
		t.Errorf("fitted, the picture is %g wide, not %g", width(v), fitted)
	}

	v.Idle()
	eventually(t, "an idle page draws no frames", func() bool {
		return browser.Eval[bool](v.Tab, `const before = drawn; new Promise((over) => setTimeout(() => over(drawn === before), 1000))`)
	})
}

func TestAPictureWiderThanATextureHasNoSeam(t *testing.T) {
	const seam = 2032.0 / 2300
	v := openStage(t, browser.Options{Width: 2800, Height: 260})
	v.Set("strength", 0)
	wide := drawn(2300, 64, func(x, y int) color.NRGBA {
		return color.NRGBA{R: uint8(4 * (x % 64)), G: uint8(4 * y), B: uint8(x / 10), A: 255}
	})
	_, painting := toolPair(t)
	v.Drop(surface, writePNG(t, "wide.png", wide), painting)
	v.Until(`$(".stage-plain").width === 2300`)
	v.Done()
	shows(t, v, "both tiles", wide, 0.05, 0.99)
	shows(t, v, "the pixels where they meet", wide, seam-3.0/2300, seam+4.0/2300)
}

func TestPinchingWithABrushInHandLeavesNoMark(t *testing.T) {
	v := openStage(t, browser.Options{Phone: true})
	f := finger{v}
	f.press(tool("keep"))
	fitted := width(v)
	near, far := inWindow(v, spot{0.4, 0.5}, spot{0.6, 0.5}), inWindow(v, spot{0.2, 0.5}, spot{0.8, 0.5})
	f.touch("touchStart", near[0])
	f.touch("touchStart", near...)
	f.touch("touchMove", far...)
	f.touch("touchEnd")
	eventually(t, "the picture is three times as large", func() bool { return math.Abs(width(v)/fitted-3) < 0.05 })
	if marks := savedMarks(t, v); len(marks) > 0 {
		t.Errorf("the pinch left %+v", marks)
	}
}

func TestATapCountsRightAfterAQuickStroke(t *testing.T) {
	v := openStage(t, browser.Options{Phone: true})
	f, path := finger{v}, inWindow(v, spot{0.2, 0.5}, spot{0.4, 0.5}, spot{0.6, 0.5}, spot{0.8, 0.5})
	button := v.Place(tool("keep"), 0.5, 0.5)
	// The events bear their own times, so the stroke is quick however slow the machine is.
	now := time.Now()
	at := func(milliseconds time.Duration) time.Time { return now.Add(milliseconds * time.Millisecond) }
	f.touchAt(at(0), "touchStart", path[0])
	for i, p := range path[1:] {
		f.touchAt(at(time.Duration(10+10*i)), "touchMove", p)
	}
	f.touchAt(at(35), "touchEnd")
	f.touchAt(at(100), "touchStart", button)
	f.touchAt(at(130), "touchEnd")
	v.Patience = 10 * time.Second
	v.Until(`$(%s).checked`, tool("keep"))
}

func TestViewsAndDraggedObjectsAreDrawn(t *testing.T) {
	v := openStage(t, browser.Options{})
	m := mouse{v}
	// Only the picture is compared: the toolbar changes with every click.
	sight := func() *image.NRGBA {
		least, most := frame(v)
		return decodePicture(t, v.Screenshot()).SubImage(image.Rect(int(least.X)+20, int(least.Y), int(most.X), int(most.Y))).(*image.NRGBA)
	}
	for method, views := range map[string][]string{
		"patchwork": {"quadtree", "origins"}, "strokes": {"regions", "strokes"}, "insert": {"regions", "field"},
	} {
		v.Method(method)
		v.Done()
		m.press(tool(""))
		shows(t, v, method+"'s result", v.Save(), 0.1, 0.9)
		bare := sight()
		for _, view := range views {
			m.press("[name=tool-view][value=" + view + "]")
			m.hover(spot{0.7, 0.7})
			eventually(t, method+" shows its "+view, func() bool { return difference(sight(), bare) > 0.05 })
			m.press("[name=tool-view][value=" + view + "]")
			eventually(t, method+" hides its "+view, func() bool { return difference(sight(), bare) == 0 })
		}
	}

	v.Method("insert")
	v.Done()
	m.press(tool("place"))
	v.Exec(`Worker.prototype.postMessage = () => {}`) // The paint never catches up.
	m.hold(spot{0.5, 0.5}, spot{0.25, 0.7})
	eventually(t, "the cut-out's red half is under the pointer", func() bool {
		c := onScreen(t, v, spot{0.2, 0.7})[0]
		return c.R > 180 && c.G == 40 && c.B == 30
	})
}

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

func TestWithoutWebGLAPlainCanvasShowsTheResult(t *testing.T) {
	b := launch(t, "disable-3d-apis")
	t.Cleanup(b.Close)
	v := prepareIn(t, b)
	v.host.Intercept("sw.js", http.NotFound) // The offline copy would fetch the stage too.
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
	v := prepare(t)
	v.host.Intercept("stage.wasm", func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusServiceUnavailable) })
	v.Visit(v.host.URL)
	v.Pair(toolPair(t))
	v.Until(`$("#tool-hint").textContent.includes("503")`)
	v.host.Intercept("stage.wasm", nil)
	v.Click(command("retry"))
	v.Until(`$("#stage").dataset.stage === "live"`)
	shows(t, v, "the result", v.Save(), 0.1, 0.9)
}
