package e2e

import (
	"image"
	"image/color"
	"math"
	"testing"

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

// samplesOf returns 8 by 8 places of a picture, from one x to another, and their colours.
func samplesOf(m *image.NRGBA, from, to float64) (places []spot, colours *image.NRGBA) {
	colours = drawn(8, 8, func(i, j int) color.NRGBA {
		x, y := int((from+(to-from)*float64(i)/7)*float64(m.Rect.Dx())), (2*j+1)*m.Rect.Dy()/16
		places = append(places, spot{(float64(x) + 0.5) / float64(m.Rect.Dx()), (float64(y) + 0.5) / float64(m.Rect.Dy())})
		return m.NRGBAAt(x, y)
	})
	return places, colours
}

// shows waits until a part of the stage's picture, from one x to another, looks like that of m.
func shows(t *testing.T, v visit, what string, m *image.NRGBA, from, to float64) {
	t.Helper()
	places, want := samplesOf(m, from, to)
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

	v.Done()
	eventually(t, "an idle page draws no frames", func() bool {
		return browser.Eval[bool](v.Tab, `const before = drawn; new Promise((over) => setTimeout(() => over(drawn === before), 1000))`)
	})
}

func TestASmallResultIsEnlargedOnlyOnRequest(t *testing.T) {
	v := openStage(t, browser.Options{})
	fitted := width(v)
	photo, _ := smallPair(t)
	v.Pick("#photo", photo)
	v.Done()
	if plain := browser.Eval[string](v.Tab, `$(".stage-plain").style.maxWidth`); width(v) != 240 || plain != "240px" {
		t.Errorf("a result of 240 pixels is shown %g wide, and at most %s on the plain canvas", width(v), plain)
	}
	shows(t, v, "the result", v.Save(), 0.15, 0.9)
	v.Press("s")
	if v.Done(); width(v) != 240 {
		t.Errorf("after an edit it is %g wide", width(v))
	}
	if v.Click(command("fit")); width(v) != fitted {
		t.Errorf("fitted, it is %g wide, not %g", width(v), fitted)
	}
}

func TestWithoutAGPUThePlainCanvasShowsAJobUntilTheUserZooms(t *testing.T) {
	const (
		software = `WebGL2RenderingContext.prototype.getParameter = new Proxy(WebGL2RenderingContext.prototype.getParameter, {
			apply: (get, gl, [name]) => name === 0x9246 ? "SwiftShader" : get.call(gl, name),
		});` // 0x9246 asks for the renderer's name.
		plainInSight = `$(".stage-plain").checkVisibility()`
	)
	v := openStage(t, browser.Options{Script: software})
	v.Exec(`const slider = $("[name=detail]"); let step = 0;
		window.sliding = setInterval(() => { slider.value = step++ % 10 / 10; slider.dispatchEvent(new Event("input", {bubbles: true})) }, 50)`)
	v.Until(plainInSight)
	mouse{v}.press(command("actual"))
	v.Until("!" + plainInSight)
	mouse{v}.press(command("fit"))
	v.Until(plainInSight)

	v.Exec(`clearInterval(sliding)`)
	v.Set("detail", 0.5)
	v.Done()
	v.Until("!" + plainInSight)
	shows(t, v, "the result", v.Save(), 0.1, 0.9)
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
