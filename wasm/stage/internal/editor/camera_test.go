package editor

import (
	"math"
	"testing"

	"impasto/wasm/stage/internal/plane"
)

func TestZoomKeepsThePlaceUnderThePointer(t *testing.T) {
	d := newWorkspace(t, steering, 1)
	d.send(Input{Wheel: &Wheel{At: at(200, 100), Factor: 3}})
	d.near("the place", d.frame().At(at(0.2, 0.2)), at(200, 100))
	d.near("the size", d.frame().Size(), at(3000, 1500))

	d.send(Input{Picture: &Picture{Name: result, Size: at(4000, 2000)}})
	d.near("the place in a finer result", d.frame().At(at(0.2, 0.2)), at(200, 100))
	d.do(Actual)
	d.near("the actual size", d.frame().Size(), at(4000, 2000))
	d.do(Fit)
	if d.frame() != d.viewport {
		t.Errorf("the fitted picture lies at %v", d.frame())
	}
}

func TestASmallResultRestsAtItsOwnSize(t *testing.T) {
	d := newWorkspace(t, steering, 1)
	d.send(Input{Picture: &Picture{Name: result, Size: at(300, 400)}})
	for side, want := range map[float64]plane.Vec{400: at(300, 400), 800: at(375, 500), 0: at(375, 500)} {
		d.send(Input{MostSide: &side})
		d.near("the size", d.frame().Size(), want)
		d.near("the middle", d.frame().Centre(), d.viewport.Centre())
	}
	d.send(Input{MostSide: new(400.0)})
	d.do(ZoomIn)
	d.near("the size after a zoom", d.frame().Size(), at(450, 600))
	d.pick("lasso")
	d.near("the size of a painting to draw on", d.frame().Size(), d.viewport.Size())
}

func TestPanningStopsAtThePicturesEdge(t *testing.T) {
	d := newWorkspace(t, steering, 1)
	d.do(Actual)
	d.trace(at(500, 250), at(600, 300))
	d.near("the corner", d.frame().Min, at(-400, -200))
	d.trace(at(500, 250), at(5000, 5000))
	d.near("the corner", d.frame().Min, at(0, 0))
}

func TestASecondFingerTurnsAStrokeIntoAPinch(t *testing.T) {
	d := newWorkspace(t, steering, 1)
	d.pick("brush")
	d.finger(1, "down", at(400, 250))
	d.finger(2, "down", at(600, 250))
	d.finger(1, "move", at(300, 250))
	d.finger(2, "move", at(700, 250))
	d.finger(1, "up", at(300, 250))
	d.finger(2, "up", at(700, 250))
	d.count(0)
	d.near("the first finger's place", d.frame().At(at(0.4, 0.5)), at(300, 250))
	d.near("the second finger's place", d.frame().At(at(0.6, 0.5)), at(700, 250))
}

func TestTheDividerSplitsPhotoAndResult(t *testing.T) {
	d := newWorkspace(t, steering, 1)
	d.send(Input{Picture: &Picture{Name: "photo0", Size: at(600, 300)}})
	d.trace(at(2, 250), at(292, 250))
	d.send(Input{Step: &plane.Vec{X: 10}})
	laid := d.Sketch().Pictures
	if len(laid) != 2 || laid[0].Name != "photo0" || laid[1].Name != result || laid[0].Part.Max.X != 0.3 || laid[1].Part.Min.X != 0.3 {
		t.Errorf("want the photo up to 0.3 and the result from there, got %+v", laid)
	}
}

func TestThePictureBeforeKeepsItsShape(t *testing.T) {
	d := newWorkspace(t, steering, 1)
	d.send(Input{Hand: &Hand{Divider: 0.5}})
	before := d.Sketch().Pictures[0]
	d.near("the square photo's size", before.Across.Add(before.Down), at(500, 500))
	d.near("the part of it in sight", before.Part.Max.Times(100), at(50, 100))
}

func TestATilesCopiesCoverTheRoomOnce(t *testing.T) {
	d := newWorkspace(t, steering, 1)
	d.scene.Tiled = true
	d.send(Input{Scene: &d.scene})
	for range 3 {
		area := 0.0
		for _, p := range d.Sketch().Pictures {
			seen := plane.Rect{Min: p.Corner, Max: p.Corner.Add(p.Across).Add(p.Down)}.Within(d.viewport).Size()
			area += seen.X * seen.Y
		}
		if math.Abs(area-1000*500) > 1 {
			t.Errorf("%d tiles cover %g pixels", len(d.Sketch().Pictures), area)
		}
		d.do(ZoomIn)
	}
	d.do(Fit)
	if d.pick("brush"); len(d.Sketch().Pictures) != 1 || d.frame() != d.viewport {
		t.Errorf("with a brush in hand, %d tiles show, the first at %v", len(d.Sketch().Pictures), d.frame())
	}
}

func TestHoveringDrawsOnlyUnderABrush(t *testing.T) {
	for tool, want := range map[string]bool{"": false, "pin": false, "brush": true} {
		d := newWorkspace(t, steering, 1)
		d.pick(tool)
		if d.finger(1, "move", at(500, 200)); d.last.Redraw != want {
			t.Errorf("with tool %q a hover's redraw is %t", tool, d.last.Redraw)
		}
	}
}

func TestOnlyAPictureInSightIsRedrawn(t *testing.T) {
	d := newWorkspace(t, steering, 1)
	for name, want := range map[string]bool{result: true, "photo0": false, "painting0": false} {
		if d.send(Input{Picture: &Picture{Name: name, Size: d.sizes[name]}}); d.last.Redraw != want {
			t.Errorf("the redraw for new pixels of %s is %t", name, d.last.Redraw)
		}
	}
}

func TestOnlyTheWholeResultAloneIsBare(t *testing.T) {
	for name, change := range map[string]func(*workspace){
		"a zoom":      func(d *workspace) { d.do(Actual) },
		"a tool":      func(d *workspace) { d.pick("brush") },
		"the divider": func(d *workspace) { d.send(Input{Hand: &Hand{Divider: 0.5}}) },
		"a view":      func(d *workspace) { d.send(Input{Hand: &Hand{Views: []string{"regions"}}}) },
	} {
		d := newWorkspace(t, steering, 1)
		before := d.last.Status.Bare
		if change(d); !before || d.last.Status.Bare {
			t.Errorf("bare is %v before %s and %v after", before, name, d.last.Status.Bare)
		}
	}
}
