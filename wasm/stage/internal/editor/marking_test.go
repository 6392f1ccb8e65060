package editor

import (
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"impasto/core/recipe"
	"impasto/wasm/stage/internal/plane"
)

func TestMarksAreRelativeToThePicture(t *testing.T) {
	d := newWorkspace(t, steering, 1)
	d.pick("brush")
	d.send(Input{Wheel: &Wheel{Factor: 2}})
	d.trace(at(200, 100), at(300, 100), at(400, 100))
	want := []recipe.Mark{{Tool: "brush", Size: 0.025, Points: []recipe.Point{{X: 0.1, Y: 0.1}, {X: 0.2, Y: 0.1}}}}
	if !reflect.DeepEqual(d.scene.Marks, want) || d.commits != 1 {
		t.Errorf("%d commits gave %+v, want one with %+v", d.commits, d.scene.Marks, want)
	}
}

func TestTheKeyboardDrawsWhatTheMouseDraws(t *testing.T) {
	path := []plane.Vec{at(500, 250), at(550, 250), at(600, 300), at(550, 350)}
	for _, tool := range []string{"brush", "curve", "pin", "lasso", "square", "circle"} {
		mouse, keys := newWorkspace(t, steering, 1), newWorkspace(t, steering, 1)
		mouse.pick(tool)
		mouse.trace(path...)
		mouse.count(1)

		keys.pick(tool)
		keys.do(Hold)
		for i := 1; i < len(path); i++ {
			keys.send(Input{Step: new(path[i].Sub(path[i-1]))})
		}
		keys.do(Hold)
		if !reflect.DeepEqual(keys.scene.Marks, mouse.scene.Marks) {
			t.Errorf("the keyboard drew %+v, the mouse %+v", keys.scene.Marks, mouse.scene.Marks)
		}
	}
}

func TestACurveBendsByItsHandlesAndEscapeRestoresIt(t *testing.T) {
	d := newWorkspace(t, steering, 1)
	d.pick("curve")
	d.trace(at(100, 100), at(400, 100))
	d.trace(at(200, 100), at(200, 300))
	d.near("the dragged control", d.place(0, 1), at(200, 300))
	d.near("the other control", d.place(0, 2), at(300, 100))

	d.finger(1, "down", at(400, 100))
	d.finger(1, "move", at(450, 150))
	d.near("the end in the midst of a drag", d.place(0, 3), at(450, 150))
	d.do(Cancel)
	d.near("the end", d.place(0, 3), at(400, 100))
}

func TestACircleIsDrawnMovedResizedAndDeleted(t *testing.T) {
	d := newWorkspace(t, steering, 1)
	d.pick("circle")
	d.trace(at(300, 200), at(330, 240))
	d.trace(at(310, 210), at(410, 260))
	d.near("the centre", d.frame().At(plane.Vec(d.scene.Marks[0].Points[0])), at(400, 250))
	drawn := d.scene.Marks[0].Size
	d.trace(at(450, 250), at(500, 250))
	if got := d.scene.Marks[0].Size; drawn != 0.1 || got != 0.2 {
		t.Errorf("the radius was drawn as %g and dragged to %g, want 0.1 and 0.2", drawn, got)
	}
	d.do(Delete)
	d.count(0)
}

func TestTheKeyboardReachesMarksAndHandles(t *testing.T) {
	d := newWorkspace(t, steering, 1)
	d.pick("curve")
	d.trace(at(100, 100), at(400, 100))
	d.trace(at(100, 400), at(400, 400))
	d.do(Cancel, Next, Next, Hold)
	d.send(Input{Step: &plane.Vec{Y: 50}})
	d.do(Hold)
	d.near("the first curve's second control", d.place(0, 1), at(200, 150))
	d.do(Next, Next, Next, Delete)
	d.count(1)
	d.near("the curve that is left", d.place(0, 0), at(100, 100))
}

func TestAGroupLivesAsLongAsTheMarkThatStartedIt(t *testing.T) {
	d := newWorkspace(t, steering, 1)
	d.pick("fill")
	if d.finger(1, "down", at(100, 100)); !strings.Contains(d.last.Remark, "Lasso") {
		t.Errorf("the remark %q does not name the tool to begin with", d.last.Remark)
	}
	d.finger(1, "up", at(100, 100))
	for painting := range 2 {
		d.pick("square")
		d.change(func(h *Hand) { h.Painting = painting })
		d.trace(at(500, 250))
		d.pick("fill")
		d.trace(at(100+200*float64(painting), 100))
	}
	d.count(4)
	d.pick("square")
	d.change(func(h *Hand) { h.Group, h.Erasing = 1, true })
	d.trace(at(500, 250))
	d.count(2)
	if square, fill := d.scene.Marks[0], d.scene.Marks[1]; square.Picture != 1 || square.Group != 2 || fill.Group != 2 {
		t.Errorf("want the second painting's square and its fill, got %+v", d.scene.Marks)
	}
}

func TestClickingAPinAgain(t *testing.T) {
	d := newWorkspace(t, steering, 1)
	d.pick("pin")
	d.trace(at(100, 100))
	d.trace(at(101, 100))
	d.count(0)
	for _, x := range []float64{200, 600} {
		d.pick("square")
		d.trace(at(x, 250))
		d.pick("fill")
		d.trace(at(100, 100))
	}
	d.count(3)
	if fill := d.scene.Marks[1]; fill.Group != 2 {
		t.Errorf("the pin did not join the group in hand: %+v", fill)
	}
}

func TestNoInputMakesAnInvalidRecipe(t *testing.T) {
	commands := []Command{
		ZoomIn, ZoomOut, Fit, Actual, Hold, Tap, Next, Cancel, Blur, Smaller, Larger,
		TurnLeft, TurnRight, Flip, Lower, Raise, Delete, Clear, NewGroup, RemoveGroup,
	}
	phases := []Phase{"down", "down", "move", "move", "move", "up", "up", "up", "cancel", "leave"}
	for seed := range uint64(40) {
		random := rand.New(rand.NewPCG(seed, 0))
		spec := []recipe.Spec{steering, placing}[seed%2]
		spec.Takes = map[recipe.Role]int{recipe.Photo: 3, recipe.Painting: 2}
		d := newWorkspace(t, spec, 3)
		past := []Scene{d.scene}
		for range 1500 {
			switch p := at(1400*random.Float64()-200, 700*random.Float64()-100); random.IntN(16) {
			case 0:
				d.pick(spec.Tools[random.IntN(len(spec.Tools))].Name)
			case 1:
				d.change(func(h *Hand) { h.Group, h.Painting, h.Erasing = random.IntN(4), random.IntN(2), random.IntN(4) == 0 })
			case 2, 3, 4:
				d.do(commands[random.IntN(len(commands))])
			case 5:
				d.send(Input{Step: new(p.Sub(d.viewport.Centre()).Times(0.1))})
			case 6: // undo, even in the midst of a drag
				past = append(past, d.scene)
				d.scene = past[random.IntN(len(past))]
				d.send(Input{Scene: &d.scene})
			default:
				d.finger(random.IntN(8)/7, phases[random.IntN(len(phases))], p)
			}
			r := recipe.Recipe{Marks: d.scene.Marks, Pictures: []recipe.Picture{{Role: recipe.Painting}, {Role: recipe.Painting}}}
			for range d.scene.Photos {
				r.Pictures = append(r.Pictures, recipe.Picture{Role: recipe.Photo})
			}
			if err := spec.Validate(r); err != nil {
				t.Fatalf("seed %d: %v", seed, err)
			}
		}
	}
}

func TestOnlyALiveToolsMarkIsPaintedAsItGrows(t *testing.T) {
	for tool, meanwhile := range map[string]int{"brush": 0, "live": 1} {
		d := newWorkspace(t, steering, 1)
		d.pick(tool)
		d.finger(1, "down", at(200, 200))
		d.finger(1, "move", at(400, 200))
		d.count(meanwhile)
		d.do(Cancel)
		d.count(0)
		d.commits = 0
		d.trace(at(200, 200), at(300, 300), at(400, 200))
		if d.count(1); d.commits != 1 {
			t.Errorf("a mark of %s is %d steps to undo", tool, d.commits)
		}
	}
}
