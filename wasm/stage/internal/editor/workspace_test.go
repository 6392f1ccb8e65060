package editor

import (
	"math"
	"testing"

	"impasto/core/recipe"
	"impasto/wasm/stage/internal/plane"
)

// Between them the two methods have every gesture, surface and grouping.
var (
	steering = recipe.Spec{Name: "steering", Canvas: recipe.Photo, Group: "Pair", Tools: []recipe.Tool{
		{Name: "brush", Gesture: recipe.Brush, On: recipe.OnResult},
		{Name: "curve", Gesture: recipe.Curve, On: recipe.OnResult},
		{Name: "live", Gesture: recipe.Brush, On: recipe.OnResult, Live: true},
		{Name: "pin", Gesture: recipe.Click, On: recipe.OnResult},
		{Name: "lasso", Label: "Lasso", Gesture: recipe.Lasso, On: recipe.OnPainting, Grouping: recipe.NewGroup},
		{Name: "square", Gesture: recipe.Square, On: recipe.OnPainting, Grouping: recipe.NewGroup},
		{Name: "circle", Gesture: recipe.Circle, On: recipe.OnPhoto},
		{Name: "fill", Gesture: recipe.Click, On: recipe.OnResult, Grouping: recipe.CurrentGroup},
	}}
	placing = recipe.Spec{Name: "placing", Canvas: recipe.Painting, Group: "Object", Tools: []recipe.Tool{
		{Name: "place", Gesture: recipe.Place, On: recipe.OnResult, Grouping: recipe.CurrentGroup, Single: true},
		{Name: "keep", Gesture: recipe.Brush, On: recipe.OnPhoto},
		{Name: "shadow", Gesture: recipe.Arrow, On: recipe.OnResult, Grouping: recipe.CurrentGroup, Single: true},
		{Name: "curve", Gesture: recipe.Curve, On: recipe.OnResult, Grouping: recipe.CurrentGroup},
	}}
)

// A workspace plays the page's part. Its viewport is 1000 by 500, and every picture but a photo fills it.
type workspace struct {
	*Editor
	t       *testing.T
	scene   Scene
	last    Reply
	commits int
}

func newWorkspace(t *testing.T, spec recipe.Spec, photos int) *workspace {
	d := &workspace{Editor: New(), t: t, scene: Scene{Spec: spec, Photos: photos, Paintings: 2}}
	d.send(Input{Viewport: &plane.Rect{Max: at(1000, 500)}})
	for name, size := range map[string]plane.Vec{
		result: at(2000, 1000), "painting0": at(800, 400), "painting1": at(400, 200),
		"photo0": at(300, 300), "photo1": at(300, 300), "photo2": at(300, 300),
	} {
		d.send(Input{Picture: &Picture{Name: name, Size: size}})
	}
	d.send(Input{Scene: &d.scene})
	d.send(Input{Painted: []recipe.Mark{}})
	return d
}

func at(x, y float64) plane.Vec { return plane.Vec{X: x, Y: y} }

func (d *workspace) send(in Input) {
	d.last = d.Handle(in)
	if edit := d.last.Edit; edit != nil {
		d.scene.Marks = edit.Marks
		if !edit.Live {
			d.commits++
		}
		d.last.Status = d.Handle(Input{Scene: &d.scene}).Status
	}
}

func (d *workspace) change(change func(*Hand)) {
	hand := d.last.Status.Hand
	change(&hand)
	d.send(Input{Hand: &hand})
}

func (d *workspace) pick(tool string) { d.change(func(h *Hand) { h.Tool, h.Radius = tool, 25 }) }

func (d *workspace) do(commands ...Command) {
	for _, command := range commands {
		d.send(Input{Command: command})
	}
}

func (d *workspace) finger(id int, phase Phase, p plane.Vec) {
	d.send(Input{Pointer: &Pointer{Phase: phase, ID: id, At: p}})
}

func (d *workspace) trace(path ...plane.Vec) {
	d.finger(1, "down", path[0])
	for _, p := range path[1:] {
		d.finger(1, "move", p)
	}
	d.finger(1, "up", path[len(path)-1])
}

// place returns where a point of the i-th mark lies on the fitted picture.
func (d *workspace) place(i, point int) plane.Vec {
	return d.viewport.At(plane.Vec(d.scene.Marks[i].Points[point]))
}

func (d *workspace) near(what string, got, want plane.Vec) {
	d.t.Helper()
	if miss := got.To(want); miss > 0.5 || math.IsNaN(miss) {
		d.t.Errorf("%s is at %v, want %v", what, got, want)
	}
}

func (d *workspace) count(want int) {
	d.t.Helper()
	if len(d.scene.Marks) != want {
		d.t.Fatalf("want %d marks, got %+v", want, d.scene.Marks)
	}
}
