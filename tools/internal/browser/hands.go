package browser

import (
	"errors"
	"path/filepath"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// A Point is a place in the window, in CSS pixels.
type Point struct {
	X float64 `json:"x"`
	Y float64 `json:"y"`
}

// Place scrolls an element into view, and returns the place at the given fractions of its box.
func (t *Tab) Place(selector string, x, y float64) Point {
	t.reporter.Helper()
	place := Eval[*Point](t, `const e = $(%s); e?.scrollIntoView({block: "nearest"}); const box = e?.getBoundingClientRect();
		box?.width ? {x: box.x + %s * box.width, y: box.y + %s * box.height} : null`, selector, x, y)
	if place == nil {
		t.check("finding "+selector, errors.New("it is not on show"))
	}
	return *place
}

// Click clicks the middle of an element with the mouse.
func (t *Tab) Click(selector string) {
	t.reporter.Helper()
	at := t.Place(selector, 0.5, 0.5)
	t.Do(chromedp.MouseClickXY(at.X, at.Y))
}

// Tap touches the middle of an element.
func (t *Tab) Tap(selector string) {
	t.reporter.Helper()
	at := t.Place(selector, 0.5, 0.5)
	t.Do(chromedp.TapXY(at.X, at.Y))
}

// Press types keys, which chromedp's package kb names, while the modifiers are held.
func (t *Tab) Press(keys string, held ...chromedp.Modifier) {
	t.reporter.Helper()
	t.Do(chromedp.KeyEvent(keys, chromedp.KeyModifiers(held...)))
}

// Pick chooses files in a file input.
func (t *Tab) Pick(selector string, paths ...string) {
	t.reporter.Helper()
	t.Do(chromedp.SetUploadFiles(chromedp.CSS(selector), t.absolute(paths), chromedp.NodeReady))
}

// Drop drags files in from outside the window, and drops them on an element. That may be one which
// shows only during a drag.
func (t *Tab) Drop(selector string, paths ...string) {
	t.reporter.Helper()
	t.Hold(selector, paths...)()
}

// Hold is Drop up to the moment of letting go.
func (t *Tab) Hold(selector string, paths ...string) (letGo func()) {
	t.reporter.Helper()
	const copying = 1
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: t.absolute(paths), DragOperationsMask: copying}
	drag := func(kind input.DispatchDragEventType, at Point) {
		Call(t, input.DispatchDragEvent, input.DispatchDragEventParams{Type: kind, X: at.X, Y: at.Y, Data: data})
	}
	drag("dragEnter", Point{5, 5})
	drag("dragOver", Point{6, 6})
	at := t.Place(selector, 0.5, 0.5)
	drag("dragOver", at)
	drag("dragOver", at) // The first only enters the element.
	return func() { drag("drop", at) }
}

func (t *Tab) absolute(paths []string) (all []string) {
	t.reporter.Helper()
	for _, path := range paths {
		path, err := filepath.Abs(path)
		t.check("finding "+path, err)
		all = append(all, path)
	}
	return all
}
