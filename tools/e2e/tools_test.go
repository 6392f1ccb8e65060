package e2e

import (
	"bytes"
	"image/color"
	"math"
	"slices"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"impasto/core"
	"impasto/core/recipe"
	"impasto/core/recipe/stored"
	"impasto/internal/abstract"
	"impasto/tools/internal/browser"
)

// A use is one mark made with a tool.
type use struct {
	tool string
	path []spot
	// prepares says that the mark need not change the picture until a later one does.
	prepares bool
	// first is a command to give before drawing.
	first string
}

// uses has a mark for every tool of every method, in an order in which each has its effect on toolPair.
var uses = map[string][]use{
	"paint": {
		{tool: "keep", path: []spot{{0.15, 0.85}, {0.3, 0.85}}},
		{tool: "detail", path: []spot{{0.4, 0.4}, {0.6, 0.4}}},
		{tool: "bolder", path: []spot{{0.4, 0.7}, {0.7, 0.7}}},
		{tool: "again", path: []spot{{0.8, 0.5}}},
		{tool: "direction", path: []spot{{0.2, 0.5}, {0.4, 0.3}, {0.7, 0.3}}},
		{tool: "pair-painting", path: []spot{{0.3, 0.3}, {0.6, 0.3}}, prepares: true},
		{tool: "pair-photo", path: []spot{{0.3, 0.15}, {0.7, 0.15}}},
		{tool: "avoid", path: []spot{{0.2, 0.6}, {0.8, 0.6}}},
	},
	"insert": {
		{tool: "drop", path: []spot{{0.6, 0.4}, {0.6, 0.6}}},
		{tool: "keep", path: []spot{{0.3, 0.5}, {0.1, 0.5}}},
		{tool: "place", path: []spot{{0.5, 0.5}, {0.5, 0.45}}},
		{tool: "shadow", path: []spot{{0.5, 0.6}, {0.75, 0.85}}},
		{tool: "label", path: []spot{{0.15, 0.15}}},
		{tool: "direction", path: []spot{{0.4, 0.35}, {0.5, 0.45}, {0.6, 0.55}}},
		{tool: "part", path: []spot{{0.3, 0.25}, {0.55, 0.25}, {0.55, 0.5}, {0.3, 0.5}}},
		{tool: "lift", path: []spot{{0.5, 0.3}, {0.5, 0.6}}, prepares: true},
		{tool: "leave", path: []spot{{0.4, 0.45}}, prepares: true},
	},
	"analogy": {
		{tool: "label", path: []spot{{0.2, 0.3}, {0.5, 0.3}}, prepares: true},
		{tool: "label", path: []spot{{0.2, 0.75}, {0.8, 0.75}}, prepares: true, first: "new-group"},
		{tool: "layout", path: []spot{{0.4, 0.25}, {0.8, 0.25}}},
	},
	"grow": {{tool: "hole", path: []spot{{0.3, 0.5}, {0.45, 0.5}}}},
	"patchwork": {
		{tool: "pick", path: []spot{{0.3, 0.3}}, prepares: true},
		{tool: "drop", path: []spot{{0.6, 0.5}}},
	},
	"strokes": {
		{tool: "texture", path: []spot{{0.2, 0.2}, {0.5, 0.2}, {0.5, 0.5}, {0.2, 0.5}}, prepares: true},
		{tool: "fill", path: []spot{{0.4, 0.5}}},
		{tool: "outline", path: []spot{{0.5, 0.7}, {0.8, 0.7}}, prepares: true},
		{tool: "contour", path: []spot{{0.6, 0.5}}},
		{tool: "stroke", path: []spot{{0.2, 0.85}, {0.6, 0.85}}},
		{tool: "recolour", path: []spot{{0.85, 0.2}}},
		{tool: "merge", path: []spot{{0.4, 0.5}, {0.15, 0.5}}},
		{tool: "split", path: []spot{{0.25, 0.3}, {0.8, 0.7}}},
	},
}

// toolPair writes a photo of a disc in two colours on a plain ground, and a small painting.
func toolPair(t *testing.T) (photo, painting string) {
	t.Helper()
	disc := drawn(200, 150, func(x, y int) color.NRGBA {
		switch {
		case math.Hypot(float64(x-100), float64(y-75)) > 50:
			return color.NRGBA{R: 170, G: 200, B: uint8(250 - y/2), A: 255}
		case x < 100:
			return color.NRGBA{R: uint8(120 + y), G: 40, B: 30, A: 255}
		}
		return color.NRGBA{R: 30, G: uint8(y), B: 50, A: 255}
	})
	return writePNG(t, "photo.png", disc), writePNG(t, "painting.png", abstract.Draw(3, 200, 160))
}

// openStage visits the page with toolPair, and waits for the WebGL stage.
func openStage(t *testing.T, options browser.Options) visit {
	t.Helper()
	if !options.Phone && options.Width == 0 {
		options = smallWindow(options.Script)
	}
	options.Script += noServiceWorker + noThumbnails
	options.ReducedMotion = true // Each frame of a button's fade would redraw the stage.
	v := prepare(t, options)
	v.Visit(v.host.URL)
	v.Exec(`$("#notice").hidden = true`) // On a busy machine one about slow storage would cover the picture.
	v.Pair(toolPair(t))
	wantLiveStage(t, v)
	v.Exec(`$(%s).click()`, command("fit")) // At 100% these small pictures leave no room to draw.
	return v
}

// painted waits for the result and returns it in a form to compare.
func painted(v visit) string {
	v.Done()
	return browser.Eval[string](v.Tab, `$(".stage-plain").toDataURL()`)
}

// savedMarks returns the marks of the recipe in the saved picture.
func savedMarks(t *testing.T, v visit) []recipe.Mark {
	t.Helper()
	name, content := v.Download(func() { v.Click("#save") })
	work, err := stored.Open(name, bytes.NewReader(content))
	if err != nil {
		t.Fatal(err)
	}
	return work.Recipe.Marks
}

// eachHand runs a test by mouse, by touch on a phone, and by keyboard.
func eachHand(t *testing.T, test func(*testing.T, visit, hand)) {
	for _, name := range []string{"mouse", "touch", "keyboard"} {
		t.Run(name, func(t *testing.T) {
			v := openStage(t, browser.Options{Phone: name == "touch"})
			test(t, v, map[string]hand{"mouse": mouse{v}, "touch": finger{v}, "keyboard": keyboard{v}}[name])
		})
	}
}

func TestEveryToolByEveryHand(t *testing.T) {
	eachHand(t, func(t *testing.T, v visit, h hand) {
		for _, method := range core.Methods() {
			for _, tool := range method.Tools {
				isUsed := slices.ContainsFunc(uses[method.Name], func(u use) bool { return u.tool == tool.Name })
				if !isUsed && tool.Gesture != recipe.Circle { // Faces have a test of their own.
					t.Errorf("the test doesn't use %s's tool %s", method.Name, tool.Name)
				}
			}
			if len(method.Tools) == 0 {
				continue
			}
			v.Method(method.Name)
			for _, u := range uses[method.Name] {
				apply(t, v, h, method.Name, u)
			}
			marks := savedMarks(t, v)
			for _, u := range uses[method.Name] {
				wantMark(t, marks, u)
			}
			if method.Name == "insert" {
				arrange(t, v, h)
			}
		}
	})
}

func apply(t *testing.T, v visit, h hand, method string, u use) {
	t.Helper()
	before := painted(v)
	h.press(tool(u.tool))
	if u.first != "" {
		h.press(command(u.first))
	}
	h.trace(u.path...)
	after := painted(v)
	if after == before && !u.prepares {
		t.Errorf("%s: %s changed nothing", method, u.tool)
	}
	if _, isMouse := h.(mouse); !isMouse {
		return
	}
	if v.Press("z", chromedp.ModifierCtrl); painted(v) != before {
		t.Errorf("%s: undo does not take %s back", method, u.tool)
	}
	if h.press("#redo"); painted(v) != after {
		t.Errorf("%s: redo does not bring %s again", method, u.tool)
	}
}

func wantMark(t *testing.T, marks []recipe.Mark, u use) {
	t.Helper()
	const slack = 0.04 // the keyboard's ten pixels
	end := u.path[len(u.path)-1]
	if !slices.ContainsFunc(marks, func(m recipe.Mark) bool {
		last := m.Points[len(m.Points)-1]
		return m.Tool == u.tool && math.Hypot(last.X-end.x, last.Y-end.y) < slack
	}) {
		t.Errorf("no mark of %s ends at %v: %+v", u.tool, end, marks)
	}
}

// arrange scales, turns, flips, restacks and deletes an object, on a painting of which a part is lifted.
func arrange(t *testing.T, v visit, h hand) {
	t.Helper()
	h.press(tool("place"))
	_, hasKeys := h.(keyboard)
	obey := func(name, key string) {
		before := painted(v)
		if hasKeys {
			v.Exec(`$(%s).focus()`, surface)
			v.Press(key)
		} else {
			h.press(command(name))
		}
		if painted(v) == before {
			t.Errorf("%s changed nothing", name)
		}
	}
	obey("larger", "]")
	obey("turn-right", "r")
	obey("flip", "f")
	obey("lower", kb.PageDown)
	marks := savedMarks(t, v)
	place := marks[slices.IndexFunc(marks, func(m recipe.Mark) bool { return m.Tool == "place" })]
	if place.Size != 0.44 || place.Angle != -5 || !place.Flip || place.Layer != -1 {
		t.Errorf("the object's place is %+v", place)
	}

	alone := painted(v)
	if hasKeys {
		v.Exec(`$(%s).focus()`, surface)
		for _, kind := range []input.DispatchKeyEventType{"keyDown", "keyDown", "keyDown", "keyUp"} {
			browser.Call(v.Tab, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: kind, Key: "ArrowLeft", AutoRepeat: new(true)})
		}
		moved := painted(v)
		if v.Press("z", chromedp.ModifierCtrl); moved == alone || painted(v) != alone {
			t.Error("a held arrow is not one step to undo")
		}
	}
	second, _ := smallPair(t)
	v.Pick("#more-photos", second)
	v.Until(`$("[name=tool-group]:checked")?.value === "2"`)
	if obey("delete", kb.Delete); painted(v) != alone {
		t.Error("deleting the second object does not leave the first as it was")
	}
}
