package editor

import (
	"fmt"
	"slices"
	"strings"

	"impasto/core/recipe"
	"impasto/wasm/stage/internal/gesture"
	"impasto/wasm/stage/internal/plane"
)

// drawing makes a new mark, which the page hears of when it is whole or, with a live tool, as it grows.
func (e *Editor) drawing(at plane.Vec) *drag {
	blank, before := e.blank(), e.marks
	if e.tool().Grouping == recipe.CurrentGroup && blank.Group == 0 {
		e.reply.Remark = fmt.Sprintf("There is no %s yet. Make one with “%s”.",
			strings.ToLower(e.scene.Spec.Group), e.starter().Label)
		return nil
	}
	blank.Size = e.hand.Radius / e.frame().Short()
	extend := e.gestureOf(blank).Begin(e.figure(blank), at)
	sound, heard := false, false
	d := &drag{cancel: func() {
		if e.marks, e.selected = before, none; heard {
			e.commit(before)
		}
	}}
	d.move = func(to plane.Vec) {
		var mark recipe.Mark
		mark, sound = extend(to)
		e.marks, e.selected = e.with(before, mark), none
		if sound && e.tool().Live {
			e.reply.Edit, heard = &Edit{Marks: e.marks, Live: true}, true
		}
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

// moving picks up a mark. A pin that is clicked and not moved takes the click: it joins the group in
// hand, or goes if its tool has no groups.
func (e *Editor) moving(i int, from plane.Vec) *drag {
	pin, inHand := e.marks[i], e.hand.Group
	e.choose(i)
	d := e.reshaping(from, e.figure(pin).Move(from))
	if e.tool().Gesture != recipe.Click {
		return d
	}
	put := d.end
	d.end = func() {
		switch {
		case !slices.Equal(pin.Points, e.marks[i].Points):
			put()
		case pin.Group == 0:
			e.remove(func(j int, _ recipe.Mark) bool { return j == i })
		case pin.Group != inHand && !e.tool().Single:
			pin.Group, e.hand.Group = inHand, inHand
			e.commit(e.replaced(e.marks, i, pin))
		}
	}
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
			e.reply.Edit = &Edit{Marks: e.marks, Live: true}
		}
	}
	put := func() {
		if moved {
			e.commit(e.marks)
		}
	}
	d.end = put
	d.cancel = func() {
		e.marks = before
		put()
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
