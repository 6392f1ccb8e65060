package editor

import (
	"impasto/core/recipe"
	"impasto/wasm/stage/internal/gesture"
	"impasto/wasm/stage/internal/plane"
)

// A drag is what happens between a press and its release. Only move is never nil.
type drag struct {
	cursor      string
	move        func(to plane.Vec)
	end, cancel func()
}

// An intent is what a press at some place would do.
type intent struct {
	cursor string
	begin  func() *drag
}

func (e *Editor) press(at plane.Vec) { e.drag = e.intent(at).begin() }

func (e *Editor) release() {
	d := e.drag
	e.drag = nil
	if d != nil && d.end != nil {
		d.end()
	}
}

func (e *Editor) cancel() {
	d := e.drag
	e.drag = nil
	if d != nil && d.cancel != nil {
		d.cancel()
	}
}

func (e *Editor) intent(at plane.Vec) intent {
	tool := e.tool()
	if e.onDivider(at) {
		return intent{"ew-resize", func() *drag { return e.sliding(at) }}
	}
	if e.hand.Erasing && tool.Name != "" && tool.Gesture != recipe.Place {
		return intent{"cell", func() *drag { return e.erasing(at) }}
	}
	if handle, ok := e.handleAt(at); ok {
		grip := handle.At.Sub(at)
		return intent{"pointer", func() *drag {
			return e.reshaping(at, func(to plane.Vec) (recipe.Mark, bool) { return handle.Drag(to.Add(grip)) })
		}}
	}
	// A brush paints over its own marks; the other tools pick theirs up.
	if i := e.markAt(at, e.ofToolInHand); i != none && tool.Gesture != recipe.Brush {
		return intent{"move", func() *drag { return e.moving(i, at) }}
	}
	if tool.Name != "" && tool.Gesture != recipe.Place && e.frame().Grown(max(e.reach(), e.hand.Radius)).Holds(at) {
		return intent{"crosshair", func() *drag { return e.drawing(at) }}
	}
	return intent{"grab", func() *drag { return e.panning(at) }}
}

// handleAt returns the selected mark's nearest handle, if that is within reach.
func (e *Editor) handleAt(at plane.Vec) (nearest gesture.Handle, ok bool) {
	reach := e.reach()
	for _, handle := range e.handles() {
		// On a small mark the handles leave its middle to move it by.
		middle := plane.Bounds(e.figure(e.marks[e.selected]).Path()).Centre()
		if d := at.To(handle.At); d <= reach && d <= max(1, at.To(middle)) {
			nearest, ok, reach = handle, true, d
		}
	}
	return nearest, ok
}

func (e *Editor) handles() []gesture.Handle {
	if e.selected == none {
		return nil
	}
	mark := e.marks[e.selected]
	return e.gestureOf(mark).Handles(e.figure(mark))
}

func (e *Editor) panning(from plane.Vec) *drag {
	return &drag{cursor: "grabbing", move: func(to plane.Vec) {
		e.pan(to.Sub(from))
		from = to
	}}
}

func (e *Editor) sliding(from plane.Vec) *drag {
	grip := e.dividerX() - from.X
	return &drag{cursor: "ew-resize", move: func(to plane.Vec) { e.slideDivider(to.X + grip) }}
}
