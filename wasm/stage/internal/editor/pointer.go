package editor

import (
	"cmp"
	"maps"
	"slices"

	"impasto/wasm/stage/internal/plane"
)

// A cursor is where the user points, by whatever means.
type cursor struct {
	at      plane.Vec
	present bool
	touch   bool
	// keyed is true when the keyboard put it there, so the stage has to draw it.
	keyed bool
}

// reach is how far from a thing the user may press and still get it, in pixels.
func (e *Editor) reach() float64 {
	if e.cursor.touch {
		return 20
	}
	return 9
}

func (e *Editor) point(p Pointer) {
	_, held := e.fingers[p.ID]
	switch p.Phase {
	case PointerDown:
		e.cursor = cursor{at: p.At, present: true, touch: p.Touch}
		e.fingers[p.ID] = p.At
		// A second finger turns whatever the first began into a pinch.
		e.cancel()
		if p.Pan {
			e.drag = e.panning(p.At)
		} else if len(e.fingers) == 1 {
			e.press(p.At)
		}
	case PointerMove:
		e.cursor = cursor{at: p.At, present: true, touch: p.Touch}
		switch {
		case !held: // a hover
		case e.drag != nil:
			e.fingers[p.ID] = p.At
			e.drag.move(p.At)
		default:
			e.pinch(p.ID, p.At)
		}
	case PointerUp:
		if held {
			e.release()
		}
		delete(e.fingers, p.ID)
	case PointerCancel:
		e.cancel()
		delete(e.fingers, p.ID)
	case PointerLeave:
		// What a finger last touched stays pointed at, since it cannot hover.
		e.cursor.present = p.Touch || e.cursor.keyed
	}
}

// pinch keeps the picture under the fingers as one of them moves.
func (e *Editor) pinch(id int, to plane.Vec) {
	span := func() plane.Rect { return plane.Bounds(slices.Collect(maps.Values(e.fingers))) }
	before := span()
	e.fingers[id] = to
	after := span()
	if len(e.fingers) > 1 {
		e.zoom(before.Centre(), max(1, after.Size().Len())/max(1, before.Size().Len()))
	}
	e.pan(after.Centre().Sub(before.Centre()))
}

// cursorShape is the CSS cursor that tells what a press would do.
func (e *Editor) cursorShape() string {
	switch {
	case e.drag != nil:
		return cmp.Or(e.drag.cursor, "crosshair")
	case e.frame().Empty():
		return "default"
	}
	return e.intent(e.cursor.at).cursor
}
