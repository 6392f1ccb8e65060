// Package editor is the stage without a browser: it turns pointers and keys into marks, and lists
// what to draw. It knows the methods only by their declarations.
package editor

import (
	"math"
	"reflect"
	"slices"
	"strconv"

	"impasto/core/recipe"
	"impasto/wasm/stage/internal/gesture"
	"impasto/wasm/stage/internal/plane"
	"impasto/wasm/stage/internal/sketch"
)

const result = "result"

// An Editor holds the state of the stage.
type Editor struct {
	scene    Scene
	hand     Hand
	viewport plane.Rect
	mostSide float64
	sizes    map[string]plane.Vec
	overlays []Overlay
	cameras  map[string]camera

	// marks are the scene's, with the drag in progress and a place for every object.
	marks []recipe.Mark
	// painted are the marks that the result shows.
	painted  []recipe.Mark
	selected int

	cursor  cursor
	fingers map[int]plane.Vec
	drag    *drag

	sketch *sketch.Sketch
	reply  Reply
}

// New returns an editor with nothing on its stage.
func New() *Editor {
	return &Editor{
		sizes: map[string]plane.Vec{}, cameras: map[string]camera{}, fingers: map[int]plane.Vec{}, selected: none,
	}
}

// Handle follows one message.
func (e *Editor) Handle(in Input) Reply {
	e.reply = Reply{}
	switch {
	case in.Scene != nil:
		e.show(*in.Scene)
	case in.Hand != nil:
		e.take(*in.Hand)
	case in.Viewport != nil:
		e.viewport = *in.Viewport
	case in.MostSide != nil:
		e.mostSide = *in.MostSide
	case in.Picture != nil:
		e.sizes[in.Picture.Name] = in.Picture.Size
	case in.Overlay != nil:
		e.keep(*in.Overlay)
	case in.Painted != nil:
		e.painted = e.withPlaces(in.Painted)
	case e.frame().Empty(): // there is nothing to point at yet
	case in.Pointer != nil:
		e.point(*in.Pointer)
	case in.Wheel != nil:
		e.zoom(in.Wheel.At, in.Wheel.Factor)
	case in.Step != nil:
		e.step(*in.Step)
	default:
		e.obey(in.Command)
	}
	before := e.sketch
	e.sketch = e.draw()
	e.reply.Redraw = in.Picture != nil && e.sketch.Shows(in.Picture.Name) || !reflect.DeepEqual(before, e.sketch)
	e.reply.Status = e.status()
	return e.reply
}

func (e *Editor) show(scene Scene) {
	old := e.scene
	e.scene = scene
	if scene.Spec.Name != old.Spec.Name {
		e.overlays, e.drag, e.selected = nil, nil, none
		clear(e.cameras)
	}
	if scene.Photos != old.Photos || scene.Paintings != old.Paintings {
		e.drag = nil // its marks may lie on a picture that is gone
	}
	if e.drag == nil {
		marks := e.withPlaces(scene.Marks)
		if !reflect.DeepEqual(marks, e.marks) {
			e.selected = none
		}
		e.marks = marks
	}
	if e.hasObjects() && old.Photos > 0 && scene.Photos > old.Photos {
		e.hand.Group = scene.Photos
	}
	e.settle()
}

func (e *Editor) take(hand Hand) {
	if hand.Tool != e.hand.Tool || hand.Group != e.hand.Group || hand.Painting != e.hand.Painting {
		e.cancel()
		e.selected = none
	}
	if origin := e.origin(hand.Group); hand.Group != e.hand.Group && origin != none {
		hand.Painting = e.marks[origin].Picture
	}
	e.hand = hand
	e.settle()
}

// settle keeps the hand to what the scene has.
func (e *Editor) settle() {
	e.hand.Painting = max(0, min(e.hand.Painting, e.scene.Paintings-1))
	if numbers := e.groupNumbers(); len(numbers) == 0 {
		e.hand.Group = 0
	} else if !slices.Contains(numbers, e.hand.Group) {
		e.hand.Group = slices.Max(numbers)
	}
	if e.tool().Gesture == recipe.Place {
		e.selected = e.placeOf(e.marks, e.hand.Group)
	}
}

func (e *Editor) keep(overlay Overlay) {
	e.overlays = append(slices.DeleteFunc(e.overlays, func(o Overlay) bool {
		return o.View == overlay.View && o.Group == overlay.Group
	}), overlay)
}

func (e *Editor) status() Status {
	status := Status{Hand: e.hand, Groups: e.groups(), Commands: e.commands(), Frame: e.frame(), Cursor: e.cursorShape(), Bare: e.isBare()}
	if !status.Frame.Empty() {
		status.Zoom = int(math.Round(100 * status.Frame.Size().X / e.sizes[e.surface()].X))
	}
	return status
}

// tool returns the tool in hand, which has no name while the user only looks.
func (e *Editor) tool() recipe.Tool { return e.toolNamed(e.hand.Tool) }

func (e *Editor) toolNamed(name string) recipe.Tool {
	return e.firstTool(func(t recipe.Tool) bool { return t.Name == name })
}

func (e *Editor) firstTool(match func(recipe.Tool) bool) recipe.Tool {
	if i := slices.IndexFunc(e.scene.Spec.Tools, match); i >= 0 {
		return e.scene.Spec.Tools[i]
	}
	return recipe.Tool{On: recipe.OnResult}
}

// blank returns the mark that the tool in hand would begin, without points.
func (e *Editor) blank() recipe.Mark {
	tool := e.tool()
	mark := recipe.Mark{Tool: tool.Name}
	switch tool.Grouping {
	case recipe.NewGroup:
		mark.Group = e.freeGroup()
	case recipe.CurrentGroup:
		mark.Group = e.hand.Group
	}
	switch {
	case tool.On == recipe.OnPainting:
		mark.Picture = e.hand.Painting
	case tool.On == recipe.OnPhoto && e.hasObjects():
		mark.Picture = max(0, e.hand.Group-1)
	}
	return mark
}

// surface names the picture on the stage: the one that the tool in hand draws on.
func (e *Editor) surface() string { return e.surfaceOf(e.blank()) }

// canvas names the picture that is painted on.
func (e *Editor) canvas() string { return string(e.scene.Spec.Canvas) + "0" }

func (e *Editor) surfaceOf(mark recipe.Mark) string {
	if on := e.toolNamed(mark.Tool).On; on != recipe.OnResult {
		return string(on) + strconv.Itoa(mark.Picture)
	}
	return result
}

// figure returns a mark as it lies on the stage.
func (e *Editor) figure(mark recipe.Mark) gesture.Figure {
	f := gesture.Figure{Mark: mark, Frame: e.frame()}
	if i := e.placeOf(e.marks, mark.Group); i != none {
		f.Shape, f.Object = e.shapeOf(mark.Group), e.marks[i]
	}
	return f
}

func (e *Editor) gestureOf(mark recipe.Mark) gesture.Gesture {
	return gesture.Of[e.toolNamed(mark.Tool).Gesture]
}
