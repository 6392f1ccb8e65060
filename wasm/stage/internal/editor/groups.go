package editor

import (
	"fmt"
	"image/color"
	"slices"
	"strconv"

	"impasto/core/recipe"
	"impasto/wasm/stage/internal/gesture"
	"impasto/wasm/stage/internal/plane"
)

// palette is bright enough for a dark number on it. Tools that come in opposites, such as keep and
// drop, get the first two.
var palette = []color.NRGBA{
	{R: 64, G: 220, B: 130, A: 255}, {R: 255, G: 100, B: 100, A: 255},
	{R: 80, G: 190, B: 255, A: 255}, {R: 255, G: 170, B: 50, A: 255},
	{R: 220, G: 140, B: 255, A: 255}, {R: 245, G: 235, B: 80, A: 255},
	{R: 90, G: 235, B: 225, A: 255}, {R: 255, G: 150, B: 200, A: 255},
}

func groupColour(number int) color.NRGBA {
	const opposites = 2
	return palette[opposites+(number-1)%(len(palette)-opposites)]
}

// look returns a mark's colour and number: its group's, or else its tool's own colour.
func (e *Editor) look(mark recipe.Mark) gesture.Look {
	if mark.Group > 0 && !e.hasObjects() {
		return gesture.Look{Colour: groupColour(mark.Group), Number: mark.Group}
	}
	tool, rank := e.toolNamed(mark.Tool), 0
	for _, earlier := range e.scene.Spec.Tools {
		if earlier.Name == tool.Name {
			break
		}
		if earlier.On == tool.On && earlier.Gesture == tool.Gesture {
			rank++
		}
	}
	return gesture.Look{Colour: palette[rank%len(palette)]}
}

// starter returns the tool whose marks start groups, which has no name if the method has none.
func (e *Editor) starter() recipe.Tool {
	return e.firstTool(func(t recipe.Tool) bool { return t.Grouping == recipe.NewGroup })
}

// hasOpenGroups reports whether groups are bare numbers, of which the user may take a new one.
func (e *Editor) hasOpenGroups() bool {
	return e.scene.Spec.Group != "" && !e.hasObjects() && e.starter().Name == ""
}

// origin returns the mark that started a group.
func (e *Editor) origin(group int) int {
	return slices.IndexFunc(e.marks, func(m recipe.Mark) bool {
		return m.Group == group && e.toolNamed(m.Tool).Grouping == recipe.NewGroup
	})
}

func (e *Editor) firstOnPainting(group int) int {
	return slices.IndexFunc(e.marks, func(m recipe.Mark) bool {
		return m.Group == group && e.toolNamed(m.Tool).On == recipe.OnPainting
	})
}

func (e *Editor) groupNumbers() (numbers []int) {
	for _, mark := range e.marks {
		if mark.Group > 0 {
			numbers = append(numbers, mark.Group)
		}
	}
	if e.hasOpenGroups() {
		numbers = append(numbers, max(1, e.hand.Group))
	}
	slices.Sort(numbers)
	return slices.Compact(numbers)
}

func (e *Editor) freeGroup() int {
	number := 1
	for _, mark := range e.marks {
		number = max(number, mark.Group+1)
	}
	return number
}

func (e *Editor) groups() []Group {
	groups := []Group{}
	for _, number := range e.groupNumbers() {
		c := groupColour(number)
		group := Group{Number: number, Colour: fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B), Part: plane.Whole}
		if i := e.origin(number); i != none {
			group.Picture, group.Part = e.thumbnail(e.marks[i])
		} else if e.hasObjects() {
			group.Picture = e.pictureOf(number)
		} else if i := e.firstOnPainting(number); i != none {
			group.Picture, group.Part = e.thumbnail(e.marks[i])
		}
		groups = append(groups, group)
	}
	return groups
}

// thumbnail returns a square of the picture under a mark.
func (e *Editor) thumbnail(mark recipe.Mark) (picture string, part plane.Rect) {
	picture = e.surfaceOf(mark)
	whole := plane.Rect{Max: e.sizes[picture]}
	if whole.Empty() {
		return "", plane.Whole
	}
	const least = 0.06 // of the short side
	bounds := plane.Bounds(gesture.Figure{Mark: mark, Frame: whole}.Path())
	side := min(whole.Short(), max(bounds.Short(), max(least, mark.Size)*whole.Short()))
	box := plane.Around(whole.Grown(-side/2).Nearest(bounds.Centre()), plane.Vec{X: side, Y: side})
	return picture, plane.Rect{Min: whole.Fraction(box.Min), Max: whole.Fraction(box.Max)}
}

// pictureOf names an object's cut-out, or its photo until there is one.
func (e *Editor) pictureOf(object int) string {
	if sprite := "sprite" + strconv.Itoa(object-1); e.sizes[sprite] != (plane.Vec{}) {
		return sprite
	}
	return string(recipe.Photo) + strconv.Itoa(object-1)
}
