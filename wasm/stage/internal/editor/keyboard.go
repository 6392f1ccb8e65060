package editor

import (
	"slices"

	"impasto/core/recipe"
	"impasto/wasm/stage/internal/gesture"
	"impasto/wasm/stage/internal/plane"
)

// The keyboard works a cursor of its own, which presses and drags as a mouse does. So every tool
// and handle answers to it, without knowing.

// focus is the place that keys act on.
func (e *Editor) focus() plane.Vec {
	if e.cursor.keyed {
		return e.cursor.at
	}
	return e.sight().Centre()
}

func (e *Editor) key(at plane.Vec) { e.cursor = cursor{at: at, present: true, keyed: true} }

// step follows an arrow key.
func (e *Editor) step(by plane.Vec) {
	viewport, frame := e.viewport, e.frame()
	zoomed := !viewport.Grown(1).Holds(frame.Min) || !viewport.Grown(1).Holds(frame.Max)
	switch {
	case len(e.fingers) > 0:
	case e.drag == nil && e.tool().Gesture == recipe.Place && e.selected != none:
		e.change(func(f gesture.Figure) recipe.Mark {
			mark, _ := f.Move(plane.Vec{})(by)
			return mark
		})
	case e.drag != nil || e.tool().Name != "" || e.showsOrigins():
		// At the edge of the viewport the picture moves instead.
		wanted := e.focus().Add(by)
		e.key(viewport.Nearest(wanted))
		e.pan(e.cursor.at.Sub(wanted))
		if e.drag != nil {
			e.drag.move(e.cursor.at)
		}
	case zoomed:
		e.pan(by.Times(-2))
	default:
		e.slideDivider(e.dividerX() + by.X)
	}
}

// keyPress ends the drag, if there is one. Otherwise it starts one, and a tap ends that at once.
func (e *Editor) keyPress(tap bool) {
	if len(e.fingers) > 0 || e.tool().Name == "" {
		return
	}
	e.key(e.focus())
	if e.drag == nil {
		e.press(e.cursor.at)
		if !tap {
			return
		}
	}
	e.release()
}

// visitNext takes the cursor to the selected mark's next handle, or else selects the next mark.
func (e *Editor) visitNext() {
	if e.drag != nil {
		return
	}
	if handles := e.handles(); e.tool().Gesture != recipe.Place {
		next := 1 + slices.IndexFunc(handles, func(h gesture.Handle) bool { return h.At.To(e.cursor.at) < 1 })
		if next < len(handles) {
			e.key(handles[next].At)
			return
		}
	}
	for n := range e.marks {
		if i := (e.selected + 1 + n) % len(e.marks); e.clearable(e.marks[i]) {
			e.choose(i)
			e.key(e.figure(e.marks[i]).Path()[0])
			return
		}
	}
}

// putDown abandons the drag; failing that, a firm one drops the selection and then the tool.
func (e *Editor) putDown(firm bool) {
	switch {
	case !firm && e.cursor.keyed:
		e.cancel()
		e.cursor = cursor{}
	case !firm:
	case e.drag != nil:
		e.cancel()
	case e.selected != none && e.tool().Gesture != recipe.Place:
		e.selected = none
	default:
		e.hand.Tool, e.selected, e.cursor = "", none, cursor{}
	}
}
