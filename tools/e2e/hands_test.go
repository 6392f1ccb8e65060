package e2e

import (
	"math"
	"strings"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"impasto/tools/internal/browser"
)

const surface = ".stage-surface"

// A spot is a place on the stage's picture, in fractions of its sides.
type spot struct{ x, y float64 }

// A hand is one way to work the stage.
type hand interface {
	// press works a button, a radio button or a check box.
	press(selector string)
	// trace drags along a path. With one spot it clicks.
	trace(path ...spot)
}

func tool(name string) string    { return "[name=tool][value='" + name + "']" }
func command(name string) string { return "#toolbar button[value=" + name + "]" }

// frame returns the corners of the stage's picture in the window.
func frame(v visit) (least, most browser.Point) {
	v.Exec(`new Promise((laidOut) => requestAnimationFrame(() => setTimeout(laidOut)))`) // A tool may have resized the stage.
	corners := browser.Eval[[2]browser.Point](v.Tab, `const {x, y} = $(%s).getBoundingClientRect();
		const [left, top, right, bottom] = $(%[1]s).dataset.frame.split(" ").map(Number);
		[{x: x + left, y: y + top}, {x: x + right, y: y + bottom}]`, surface)
	return corners[0], corners[1]
}

func inWindow(v visit, path ...spot) (points []browser.Point) {
	least, most := frame(v)
	for _, s := range path {
		points = append(points, browser.Point{X: least.X + s.x*(most.X-least.X), Y: least.Y + s.y*(most.Y-least.Y)})
	}
	return points
}

type mouse struct{ visit }

func (m mouse) press(selector string) { m.Click(selector) }

func (m mouse) trace(path ...spot) {
	m.hold(path...)
	m.event("mouseReleased", "left", inWindow(m.visit, path[len(path)-1])[0])
}

// hold is trace without letting go.
func (m mouse) hold(path ...spot) {
	points := inWindow(m.visit, path...)
	m.event("mousePressed", "left", points[0])
	for _, p := range points[1:] {
		m.event("mouseMoved", "left", p)
	}
}

func (m mouse) hover(s spot) { m.event("mouseMoved", "none", inWindow(m.visit, s)[0]) }

func (m mouse) event(kind input.DispatchMouseEventType, button input.MouseButton, at browser.Point) {
	browser.Call(m.Tab, input.DispatchMouseEvent, input.DispatchMouseEventParams{Type: kind, X: at.X, Y: at.Y, Button: button})
}

type finger struct{ visit }

func (f finger) press(selector string) { f.Tap(selector) }

func (f finger) trace(path ...spot) {
	points := inWindow(f.visit, path...)
	f.touch("touchStart", points[0])
	for _, p := range points[1:] {
		f.touch("touchMove", p)
	}
	f.touch("touchEnd")
}

func (f finger) touch(kind input.DispatchTouchEventType, at ...browser.Point) {
	f.touchAt(time.Now(), kind, at...)
}

func (f finger) touchAt(when time.Time, kind input.DispatchTouchEventType, at ...browser.Point) {
	touches := []*input.TouchPoint{}
	for _, p := range at {
		touches = append(touches, &input.TouchPoint{X: p.X, Y: p.Y})
	}
	browser.Call(f.Tab, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: kind, TouchPoints: touches, Timestamp: input.TimeSinceEpoch(float64(when.UnixMicro()) / 1e6)})
}

// A keyboard steers the stage's cursor, to the nearest ten pixels.
type keyboard struct{ visit }

func (k keyboard) press(selector string) {
	k.Exec(`$(%s).focus()`, selector)
	k.Press(" ")
}

func (k keyboard) trace(path ...spot) {
	// The cursor starts in the middle whenever the picture gets the focus.
	k.Exec(`$("[name=tool]:checked").focus()`)
	k.Press(kb.Enter)
	cursor := k.Place(surface, 0.5, 0.5)
	for i, p := range inWindow(k.visit, path...) {
		cursor.X += k.step(p.X-cursor.X, kb.ArrowLeft, kb.ArrowRight)
		cursor.Y += k.step(p.Y-cursor.Y, kb.ArrowUp, kb.ArrowDown)
		if i == 0 && len(path) > 1 {
			k.Press(" ")
		}
	}
	k.Press(kb.Enter)
}

func (k keyboard) step(pixels float64, back, forth string) (moved float64) {
	key, tens := forth, int(math.Round(math.Abs(pixels)/10))
	if pixels < 0 {
		key = back
	}
	k.Press(strings.Repeat(key, tens/5), chromedp.ModifierShift)
	k.Press(strings.Repeat(key, tens%5))
	return math.Copysign(10*float64(tens), pixels)
}
