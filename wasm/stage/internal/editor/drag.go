package editor

import (
	"fmt"
	"strings"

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
		return intent{"move", func() *drag {
			e.choose(i)
			return e.reshaping(at, e.figure(e.marks[i]).Move(at))
		}}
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
		if d := at.To(handle.At); d <= reach {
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

// drawing makes a new mark, which the page hears of when it is whole.
func (e *Editor) drawing(at plane.Vec) *drag {
	blank, before := e.blank(), e.marks
	if e.tool().Grouping == recipe.CurrentGroup && blank.Group == 0 {
		e.report.Remark = fmt.Sprintf("There is no %s yet. Make one with “%s”.",
			strings.ToLower(e.scene.Spec.Group), e.starter().Label)
		return nil
	}
	blank.Size = e.hand.Radius / e.frame().Short()
	extend := e.gestureOf(blank).Begin(e.figure(blank), at)
	sound := false
	d := &drag{cancel: func() { e.marks, e.selected = before, none }}
	d.move = func(to plane.Vec) {
		var mark recipe.Mark
		mark, sound = extend(to)
		e.marks, e.selected = e.with(before, mark), none
	}
	d.end = func() {
		if !sound {
			d.cancel()
			return
		}
		e.choose(len(e.marks) - 1)
		if e.tool().Gesture == recipe.Brush {
			e.selected = none
		}
		e.commit(e.marks)
	}
	d.move(at)
	return d
}

// reshaping changes the selected mark, and the paint follows as it goes.
func (e *Editor) reshaping(from plane.Vec, change gesture.Drag) *drag {
	const tremor = 3 // pixels that a press may slip and still only select
	i, before, moved := e.selected, e.marks, false
	d := &drag{cursor: "move"}
	d.move = func(to plane.Vec) {
		if mark, sound := change(to); sound && (moved || from.To(to) >= tremor) {
			e.marks, moved = e.replaced(before, i, mark), true
			e.report.Edit = &Edit{Marks: e.marks, Live: true}
		}
	}
	d.end = func() {
		if moved {
			e.commit(e.marks)
		}
	}
	d.cancel = func() {
		e.marks = before
		d.end()
	}
	return d
}

// erasing removes each mark that the pointer touches.
func (e *Editor) erasing(at plane.Vec) *drag {
	before := e.marks
	e.selected = none
	d := &drag{cursor: "cell", cancel: func() { e.marks = before }}
	d.move = func(to plane.Vec) {
		if i := e.markAt(to, func(recipe.Mark) bool { return true }); i != none {
			e.marks = e.dropped(func(j int, _ recipe.Mark) bool { return j == i })
		}
	}
	d.end = func() {
		if len(e.marks) < len(before) {
			e.commit(e.marks)
		}
	}
	d.move(at)
	return d
}
