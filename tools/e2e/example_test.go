package e2e

import (
	"image"
	"image/color"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"impasto/internal/abstract"
	"impasto/tools/internal/browser"
)

func wantCards(t *testing.T, v visit, want string) {
	t.Helper()
	if got := browser.Eval[string](v.Tab, `$$(".slot b, #further .setting > span").filter((e) => e.checkVisibility()).map((e) => e.textContent).join()`); got != want {
		t.Errorf("the cards are %q, not %q", got, want)
	}
}

// enter types into a field in the place of what it holds.
func (v visit) enter(selector, text string) {
	v.Exec(`$(%s).focus(); $(%[1]s).select()`, selector)
	v.Press(text + kb.Enter)
}

func TestAnalogyTakesAnOriginalAndWeightedGuides(t *testing.T) {
	photo, painting := smallPair(t)
	original := writePNG(t, "original.png", abstract.Draw(5, 200, 160))
	overPainting, overPhoto := writePNG(t, "key.png", abstract.Draw(6, 200, 160)), writePNG(t, "map.png", abstract.Draw(6, 240, 180))
	v := openPair(t, photo, painting)
	wantCards(t, v, "Photo,Painting")
	v.Method("analogy")
	wantCards(t, v, "Photo,Painting,Original,Guides")

	v.Drop("#original", original)
	v.Pick("#painting-guide", overPainting)
	v.Pick("#photo-guide", overPhoto)
	v.wantPictures(t, "photo.png", "painting.png", "original.png", "key.png", "map.png")
	v.enter("#original-options input", "2")
	v.enter("#extras input", "0.5")
	want := fromCLI(t, "analogy", photo, painting, "--original", original, "--weight", "2", "--guide", overPainting+","+overPhoto+",0.5")
	wantSame(t, "the analogy", v.Save(), want)

	v.Pick("#original", writePNG(t, "narrow.png", abstract.Draw(4, 60, 180)))
	v.Settle()
	wantText(t, "the alert", v.Alert(), "narrow.png")
	wantSame(t, "after a bad original", v.Save(), want)
	reload(v.Tab)
	wantSame(t, "after a reload", v.Save(), want)
	auditor(t, v)("analogy")

	v.Click(`[aria-label="Remove original.png"]`)
	v.wantPictures(t, "photo.png", "painting.png", "key.png", "map.png")
}

func TestALayoutIsFilledFromItsLabelWhileItIsDrawn(t *testing.T) {
	v := openStage(t, browser.Options{})
	m := mouse{v}
	v.Pick("#painting", writePNG(t, "halves.png", drawn(200, 150, func(x, y int) color.NRGBA {
		grain := uint8((x*x + 3*y*x) % 40)
		if y < 75 {
			return color.NRGBA{grain, grain, 200, 255}
		}
		return color.NRGBA{200, grain, grain, 255}
	})))
	v.Method("analogy")
	v.Done()
	m.press(tool("label"))
	m.trace(spot{0.1, 0.25}, spot{0.9, 0.25})
	m.press(command("new-group"))
	m.trace(spot{0.1, 0.75}, spot{0.9, 0.75})
	v.Until(`$$(".tools-chips canvas").length === 2`)
	v.Done()

	const isRed = `(({width, height}) => $(".stage-plain").getContext("2d").getImageData(width / 2, height / 5, 1, 1).data[0] > 150)($(".stage-plain"))`
	m.press(tool("layout"))
	v.Until("!" + isRed)
	m.hold(spot{0.3, 0.2}, spot{0.5, 0.2}, spot{0.7, 0.2})
	v.Until(isRed)
	m.event("mouseReleased", "left", inWindow(v, spot{0.7, 0.2})[0])
	v.Done()
	v.Click("#undo")
	v.Done()
	v.Until("!" + isRed)
}

func TestGrowMakesATileAndShowsItTiled(t *testing.T) {
	v := openStage(t, browser.Options{})
	_, painting := toolPair(t)
	v.Method("grow")
	wantCards(t, v, "Picture,Hole mask")
	v.untilText("#notice", "nothing to grow")
	v.Click(".own")
	v.wantPictures(t, "painting.png")
	v.enter("[name=width]", "120")
	v.enter("[name=height]", "100")
	v.Click("[name=seamless]")
	tile := v.Save()
	if strings.Contains(v.Notice(), "nothing to grow") {
		t.Error("a notice outlives its cause")
	}
	wantSame(t, "the tile", tile, fromCLI(t, "grow", painting, "--width", "120", "--height", "100", "--seamless"))
	eventually(t, "the tile's neighbours show it again", func() bool {
		c := onScreen(t, v, spot{0.5, 0.3}, spot{1.5, 0.3}, spot{-0.5, -0.7})
		at := func(i int) *image.NRGBA { return drawn(1, 1, func(_, _ int) color.NRGBA { return c[i] }) }
		return difference(at(0), at(1)) < 3 && difference(at(0), at(2)) < 3
	})

	v.Click("[name=extend]")
	v.Settle()
	wantText(t, "the alert", v.Alert(), "painting.png is 200×160")
	wantSame(t, "after a size that can't be", v.Save(), tile)
	auditor(t, v)("grow")
}

func TestAPaintingIsMendedAndThenPaintedWith(t *testing.T) {
	photo, painting := smallPair(t)
	hole := writePNG(t, "hole.png", drawn(200, 160, func(x, y int) color.NRGBA {
		if x > 150 && y > 130 {
			return color.NRGBA{255, 255, 255, 255}
		}
		return color.NRGBA{A: 255}
	}))
	v := openPair(t, photo, painting, browser.Options{Phone: true})
	v.Set("brush", 2)
	v.Method("grow")
	v.Tap(".own")
	v.Done()
	v.Pick("#mask", hole)
	v.Tap("#as-painting")
	v.Until(`$("[name=method]:checked").value === "paint"`)
	mended := writePNG(t, "mended.png", fromCLI(t, "grow", painting, "--mask", hole))
	wantSame(t, "the photo in the mended painting", v.Save(), fromCLI(t, "paint", photo, mended, "--brush", "2"))

	v.Method("grow")
	v.Done()
	reload(v.Tab) // No undo leads back to a painting now.
	v.Method("paint")
	v.wantPictures(t, "photo.png", "b #1 (&).png")
}
