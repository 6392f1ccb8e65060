package editor

import (
	"slices"
	"testing"

	"impasto/wasm/stage/internal/sketch"
)

// An object that has not been placed is a square of 200 about (500, 250).

func TestHandlesScaleAndTurnAnObject(t *testing.T) {
	d := newWorkspace(t, placing, 1)
	d.pick("place")
	d.trace(at(600, 350), at(550, 300))
	d.trace(at(500, 174), at(700, 252))
	if place := d.scene.Marks[0]; place.Size != 0.2 || place.Angle != 90 {
		t.Errorf("want half the size and a right angle, got %+v", place)
	}
}

func TestAnObjectCarriesItsCurvesAndItsShadow(t *testing.T) {
	const curve, shadow = 1, 2
	d := newWorkspace(t, placing, 1)
	d.pick("curve")
	d.trace(at(520, 200), at(580, 200))
	d.pick("shadow")
	d.trace(at(650, 380))
	d.pick("place")

	d.trace(at(500, 250), at(300, 200))
	d.near("the moved curve", d.place(curve, 0), at(320, 150))
	d.near("the moved shadow", d.place(shadow, 0), at(450, 330))
	d.do(Flip)
	d.near("the flipped curve", d.place(curve, 0), at(280, 150))
	d.trace(at(300, 74), at(300, 400))
	d.near("the upturned curve", d.place(curve, 0), at(320, 250))
	d.near("the shadow, whose light stayed", d.place(shadow, 0), at(450, 330))
}

func TestTheCutOutLeadsUntilThePaintCatchesUp(t *testing.T) {
	d := newWorkspace(t, placing, 1)
	d.pick("place")
	d.send(Input{Picture: &Picture{Name: "sprite0", Size: at(50, 50)}})
	sprite := func() int {
		return slices.IndexFunc(d.Sketch().Pictures, func(p sketch.Picture) bool { return p.Name == "sprite0" })
	}
	d.finger(1, "down", at(500, 250))
	d.finger(1, "move", at(700, 250))
	if sprite() == none || !d.last.Edit.Live {
		t.Fatal("a drag shows no cut-out, or asks for no paint")
	}
	d.near("the cut-out's corner", d.Sketch().Pictures[sprite()].Corner, at(600, 150))
	if d.send(Input{Painted: d.scene.Marks}); sprite() != none {
		t.Error("the cut-out hides the finished paint")
	}
}

func TestLayersPassOtherObjectsAndThenTheLiftedParts(t *testing.T) {
	d := newWorkspace(t, placing, 2)
	d.pick("place")
	for _, want := range [][2]int{{1, 0}, {0, -1}, {0, -1}} {
		d.do(Lower)
		if got := [2]int{d.scene.Marks[0].Layer, d.scene.Marks[1].Layer}; got != want {
			t.Fatalf("the layers are %v, want %v", got, want)
		}
	}
}

func TestAnyObjectButTheOnlyOneCanBeDeleted(t *testing.T) {
	for photos, want := range map[int]int{3: 3, 1: 0} {
		d := newWorkspace(t, placing, photos)
		d.pick("place")
		if d.do(Delete); d.last.Removed != want || (d.last.Remark == "") != (want > 0) {
			t.Errorf("of %d objects, number %d was removed, with the remark %q", photos, d.last.Removed, d.last.Remark)
		}
	}
}
