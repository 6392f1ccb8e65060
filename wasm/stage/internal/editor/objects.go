package editor

import (
	"cmp"
	"slices"

	"impasto/core/recipe"
	"impasto/wasm/stage/internal/plane"
)

// restingSize is the size of an object that has not been placed, and lies in the middle.
const restingSize = 0.4

// hasObjects reports whether the photos are objects that are placed in the painting.
func (e *Editor) hasObjects() bool { return e.scene.Spec.Canvas == recipe.Painting }

func (e *Editor) placer() recipe.Tool {
	return e.firstTool(func(t recipe.Tool) bool { return t.Gesture == recipe.Place })
}

func (e *Editor) placeOf(marks []recipe.Mark, object int) int {
	name := e.placer().Name
	return slices.IndexFunc(marks, func(m recipe.Mark) bool { return m.Tool == name && m.Group == object })
}

// withPlaces returns the marks, with a place for each object that has none.
func (e *Editor) withPlaces(marks []recipe.Mark) []recipe.Mark {
	marks = append([]recipe.Mark{}, marks...)
	for object := 1; e.hasObjects() && object <= e.scene.Photos; object++ {
		if e.placeOf(marks, object) == none {
			middle := []recipe.Point{{X: 0.5, Y: 0.5}}
			marks = append(marks, recipe.Mark{Tool: e.placer().Name, Group: object, Points: middle})
		}
		place := &marks[e.placeOf(marks, object)]
		place.Size = cmp.Or(place.Size, restingSize)
	}
	return marks
}

func (e *Editor) shapeOf(object int) plane.Vec {
	return cmp.Or(e.sizes[e.pictureOf(object)], plane.Whole.Max)
}

// stack returns the objects' places from the bottom up, as indices of marks. Among them, none
// stands for the parts lifted from the painting.
func (e *Editor) stack() []int {
	stack := []int{none}
	for object := 1; object <= e.scene.Photos; object++ {
		stack = append(stack, e.placeOf(e.marks, object))
	}
	height := func(i int) float64 {
		if i == none {
			return -0.5
		}
		return float64(e.marks[i].Layer)
	}
	slices.SortStableFunc(stack, func(i, j int) int { return cmp.Compare(height(i), height(j)) })
	return stack
}

// canRestack reports whether the selected object has a neighbour above (1) or below (−1) it.
func (e *Editor) canRestack(by int) bool {
	stack := e.stack()
	to := slices.Index(stack, e.selected) + by
	return to >= 0 && to < len(stack)
}

// restack swaps the selected object with that neighbour.
func (e *Editor) restack(by int) {
	stack, marks := e.stack(), slices.Clone(e.marks)
	from := slices.Index(stack, e.selected)
	stack[from], stack[from+by] = stack[from+by], stack[from]
	lifted := slices.Index(stack, none)
	for layer, i := range slices.Delete(stack, lifted, lifted+1) {
		marks[i].Layer = layer - lifted
	}
	e.commit(marks)
}

// removeObject asks the page to drop an object's photo, which takes its marks along.
func (e *Editor) removeObject(object int) {
	if e.scene.Photos == 1 {
		e.reply.Remark = "This is the only object. Drop another photo to replace it."
		return
	}
	e.reply.Removed = object
}
