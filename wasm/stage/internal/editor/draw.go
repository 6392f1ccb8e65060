package editor

import (
	"cmp"
	"reflect"
	"slices"

	"impasto/core/recipe"
	"impasto/wasm/stage/internal/plane"
	"impasto/wasm/stage/internal/sketch"
)

// Sketch lists what the stage shows now.
func (e *Editor) Sketch() *sketch.Sketch { return e.sketch }

func (e *Editor) draw() *sketch.Sketch {
	s := &sketch.Sketch{}
	if e.frame().Empty() {
		return s
	}
	if e.hasDivider() {
		e.drawDivided(s)
	} else {
		s.Lay(e.surface(), e.frame(), plane.Whole)
	}
	if e.isTiled() {
		e.drawTiles(s)
	}
	if e.surface() == result {
		e.drawSprites(s)
	} else if e.drag == nil {
		e.inset(s, result)
	}
	e.drawOverlays(s)
	e.drawMarks(s)
	e.drawCursor(s)
	return s
}

func (e *Editor) isBare() bool {
	looking := e.hasDivider() && e.hand.Divider == 0 && len(e.hand.Views) == 0 && !e.cursor.keyed
	return looking && len(e.sketch.Pictures) == 1 && e.cameras[result] == camera{}
}

// drawSprites shows the cut-out of each object that the paint has yet to catch up with.
func (e *Editor) drawSprites(s *sketch.Sketch) {
	for object := 1; e.hasObjects() && object <= e.scene.Photos; object++ {
		now, then := e.marks[e.placeOf(e.marks, object)], e.placeOf(e.painted, object)
		if then != none && !samePlace(now, e.painted[then]) {
			s.Pictures = append(s.Pictures, e.figure(now).Sprite(e.pictureOf(object)))
		}
	}
}

func samePlace(a, b recipe.Mark) bool {
	a.Layer = b.Layer
	return reflect.DeepEqual(a, b)
}

func (e *Editor) drawMarks(s *sketch.Sketch) {
	for i, mark := range e.marks {
		if e.visible(mark) {
			look := e.look(mark)
			look.Selected, look.Hollow = i == e.selected, e.hasLeftPaint(mark)
			e.gestureOf(mark).Draw(e.figure(mark), look, s)
		}
	}
	for _, handle := range e.handles() {
		s.Knob(cmp.Or(handle.Colour, sketch.Ink), handle.At)
	}
}

// hasLeftPaint reports whether what a mark did can be seen beneath it. A tool with a view shows that there instead.
func (e *Editor) hasLeftPaint(mark recipe.Mark) bool {
	tool := e.toolNamed(mark.Tool)
	return tool.On == recipe.OnResult && tool.View == "" && (tool.Live ||
		slices.ContainsFunc(e.painted, func(m recipe.Mark) bool { return m.Tool == mark.Tool && slices.Equal(m.Points, mark.Points) }))
}

func (e *Editor) drawCursor(s *sketch.Sketch) {
	c := e.cursor
	if !c.present || c.touch && e.drag == nil {
		return
	}
	if e.tool().Gesture == recipe.Brush && !e.hand.Erasing {
		s.Trace(sketch.White, 0.6, plane.Circle(c.at, e.hand.Radius)...)
	}
	if !c.keyed || e.tool().Gesture == recipe.Place {
		return
	}
	for angle := 0.0; angle < 360; angle += 90 {
		arm := plane.Vec{X: 1}.Turned(angle)
		s.Trace(sketch.White, 1, c.at.Add(arm.Times(6)), c.at.Add(arm.Times(16)))
	}
	if e.drag != nil {
		s.Trace(sketch.White, 3, c.at)
	}
}

// inset shows a second picture, small, in a top corner that the cursor is not in, and returns its frame.
func (e *Editor) inset(s *sketch.Sketch, name string) plane.Rect {
	const share, margin = 0.3, 10
	if e.sizes[name] == (plane.Vec{}) {
		return plane.Rect{}
	}
	viewport := e.viewport.Grown(-margin)
	size := plane.Rect{Max: viewport.Size().Times(share)}.Fit(e.sizes[name]).Size()
	frame := plane.Rect{Min: viewport.Min, Max: viewport.Min.Add(size)}
	if e.cursor.present && frame.Grown(e.reach()).Holds(e.cursor.at) {
		frame = plane.Around(plane.Vec{X: viewport.Max.X - size.X/2, Y: frame.Centre().Y}, size)
	}
	s.Inset = &sketch.Sketch{}
	s.Inset.Lay(name, frame, plane.Whole)
	s.Inset.Outline(sketch.White, 1, frame)
	return frame
}
