package main

import (
	"fmt"
	"slices"
	"strings"

	"impasto/core/recipe"
)

// defaultScale is a placed object's long side, as a fraction of the painting's short side.
const defaultScale = 0.4

// markOptions are the flags for the tools whose one mark a few numbers describe. They act on the
// first object.
func (o *order) markOptions() (options []option) {
	const leastScale, mostScale, fullTurn = 0.01, 4, 360
	for _, tool := range o.spec.Tools {
		mark := func() *recipe.Mark { return o.mark(tool) }
		switch tool.Gesture {
		case recipe.Place:
			options = append(options,
				option{"at", "X,Y", "The object's centre, in fractions of the painting's width and height. The default is the middle.",
					func(value string) error { return setPoint(mark(), value) }},
				option{"scale", "S", fmt.Sprint("The object's long side, as a fraction of the painting's short side. The default is ", defaultScale, "."),
					func(value string) error { return number(&mark().Size, leastScale, mostScale)(value) }},
				option{"rotate", "DEG", "Turn the object clockwise by so many degrees.",
					func(value string) error { return number(&mark().Angle, -fullTurn, fullTurn)(value) }},
				option{"flip", "", "Mirror the object left to right.",
					func(value string) error { return toggle(&mark().Flip)(value) }},
			)
		case recipe.Circle:
			options = append(options, o.faceOptions()...)
		case recipe.Arrow:
			options = append(options, option{tool.Name, "X,Y", "Where the tip of the " + tool.Name + " falls, in fractions of the painting.",
				func(value string) error { return setPoint(mark(), value) }})
		default:
		}
	}
	return options
}

// mark finds the first object's mark of a tool, and adds one if there is none.
func (o *order) mark(tool recipe.Tool) *recipe.Mark {
	i := slices.IndexFunc(o.recipe.Marks, func(m recipe.Mark) bool { return m.Tool == tool.Name && m.Group == 1 })
	if i < 0 {
		m := recipe.Mark{Tool: tool.Name, Group: 1, Points: []recipe.Point{{X: 0.5, Y: 0.5}}}
		if tool.Gesture == recipe.Place {
			m.Size = defaultScale
		}
		i, o.recipe.Marks = len(o.recipe.Marks), append(o.recipe.Marks, m)
	}
	return &o.recipe.Marks[i]
}

// setPoint lets a point lie up to one picture outside the frame.
func setPoint(m *recipe.Mark, value string) error {
	var p recipe.Point
	x, y, _ := strings.Cut(value, ",")
	if number(&p.X, -1, 2)(x) != nil || number(&p.Y, -1, 2)(y) != nil {
		return fmt.Errorf("must be two fractions of the painting's sides, as in 0.3,0.75, not %.40q", value)
	}
	m.Points = []recipe.Point{p}
	return nil
}
