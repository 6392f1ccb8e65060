package editor

import (
	"slices"

	"impasto/core/recipe"
	"impasto/wasm/stage/internal/plane"
)

// none is the index of no mark.
const none = -1

// visible reports whether a mark shows with the tool in hand. On the result that is only the tool's
// own marks and those that they work with, so that the paint stays in view.
func (e *Editor) visible(mark recipe.Mark) bool {
	inHand, its := e.tool(), e.toolNamed(mark.Tool)
	switch {
	case inHand.Name == "" || its.Name == "" || e.surfaceOf(mark) != e.surface():
		return false
	case its.Name == inHand.Name:
		return true
	case its.On != recipe.OnResult:
		return !e.hasObjects() || its.Gesture == inHand.Gesture
	}
	return !e.hasObjects() && its.Grouping != "" && inHand.Grouping != ""
}

// markAt returns the topmost visible mark near a place that matches. Objects stack by layer.
func (e *Editor) markAt(at plane.Vec, match func(recipe.Mark) bool) int {
	found := none
	for i, mark := range e.marks {
		if e.visible(mark) && match(mark) && e.gestureOf(mark).Distance(e.figure(mark), at) <= e.reach() &&
			(found == none || mark.Layer >= e.marks[found].Layer) {
			found = i
		}
	}
	return found
}

func (e *Editor) ofToolInHand(mark recipe.Mark) bool { return mark.Tool == e.hand.Tool }

// choose selects a mark, and with it its group.
func (e *Editor) choose(i int) {
	e.selected = i
	if group := e.marks[i].Group; group != 0 {
		e.hand.Group = group
	}
}

// with returns the marks and a new one, which ousts its forerunner if its tool keeps only one.
func (e *Editor) with(marks []recipe.Mark, mark recipe.Mark) []recipe.Mark {
	single := e.toolNamed(mark.Tool).Single
	return append(without(marks, func(m recipe.Mark) bool {
		return single && m.Tool == mark.Tool && m.Group == mark.Group
	}), mark)
}

// replaced returns the marks with one changed. An object takes its shadow and its other marks along.
func (e *Editor) replaced(marks []recipe.Mark, i int, mark recipe.Mark) []recipe.Mark {
	marks = slices.Clone(marks)
	if e.toolNamed(mark.Tool).Gesture == recipe.Place {
		for j, other := range marks {
			switch tool := e.toolNamed(other.Tool); {
			case j == i || other.Group != mark.Group || tool.On != recipe.OnResult:
			case tool.Gesture == recipe.Arrow:
				marks[j] = e.figure(other).Cast(marks[i], mark)
			default:
				marks[j] = e.figure(other).Carried(marks[i], mark)
			}
		}
	}
	marks[i] = mark
	return marks
}

// dropped returns the marks but those that match. A mark that started a group takes the group with it.
func (e *Editor) dropped(match func(int, recipe.Mark) bool) []recipe.Mark {
	var kept []recipe.Mark
	var ended []int
	for i, mark := range e.marks {
		if !match(i, mark) {
			kept = append(kept, mark)
		} else if e.toolNamed(mark.Tool).Grouping == recipe.NewGroup {
			ended = append(ended, mark.Group)
		}
	}
	return without(kept, func(m recipe.Mark) bool { return slices.Contains(ended, m.Group) })
}

func (e *Editor) remove(match func(int, recipe.Mark) bool) {
	e.selected = none
	e.commit(e.dropped(match))
}

func (e *Editor) commit(marks []recipe.Mark) {
	e.marks = marks
	e.reply.Edit = &Edit{Marks: marks}
	e.settle()
}

// without returns a new list, which is never nil.
func without(marks []recipe.Mark, match func(recipe.Mark) bool) []recipe.Mark {
	return slices.DeleteFunc(append([]recipe.Mark{}, marks...), match)
}
