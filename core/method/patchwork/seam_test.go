package patchwork

import (
	"image"
	"testing"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/testkit/methodtest"
)

func TestCutFollowsWhereThePiecesAgree(t *testing.T) {
	valley := []int{0, 1, 2, 3, 3, 2, 1, 0, -1, -2, -2, -1}
	// The piece before the seam is black, and the one after it black only along the valley.
	painting := methodtest.Draw(80, len(valley), func(x, y int) (r, g, b int) {
		if x < 40 || x == 60+valley[y] {
			return 0, 0, 0
		}
		return 200, 200, 200
	})
	s, n := seam{start: image.Pt(20, 0), across: image.Pt(1, 0)}, cutter{}
	before, after := s.strip(painting, image.Point{}), s.strip(painting, image.Pt(40, 0))
	n.findCut(len(valley), &before, &after)
	for y, want := range valley {
		if n.cut[y] != want {
			t.Fatalf("the cut is %v, want %v", n.cut, valley)
		}
	}
}

// filled returns the usual scene once each square has chosen for the first time.
func filled(t *testing.T) *work {
	t.Helper()
	c := scene(nil)
	j := &job.Job{
		Random: random.New(0), Size: image.Pt(300, 200), Settings: spec.Complete(nil), Pool: scheduler.Goroutines(1), Cache: &job.Cache{},
		Inputs: []job.Picture{{NRGBA: c.Pictures[0]}, {NRGBA: c.Pictures[1]}},
	}
	j.Inputs[0].Role, j.Inputs[1].Role = "photo", "painting"
	w, err := prepare(t.Context(), j)
	for level := 0; err == nil && level < w.levels; level++ {
		err = w.fill(t.Context(), level)
	}
	if err != nil {
		t.Fatal(err)
	}
	return w
}

func TestStitchingInTilesEqualsStitchingWhole(t *testing.T) {
	w := filled(t)
	for _, w.result = range []image.Point{w.plan, {412, 275}} {
		painting := scheduler.Share(raster.Pad(w.painting.pixels.Value(), w.rectangle(w.painting.pixels.Value().Rect)))
		whole := stitch(stitchTask{painting: painting, quilt: *w.quilt, zoom: w.zoom, area: image.Rectangle{Max: w.result}})
		for _, area := range scheduler.Grid(whole.Rect, 57, 0) {
			part := stitch(stitchTask{painting: painting, quilt: w.around(w.inverse().rectangle(area)), zoom: w.zoom, area: area})
			if !methodtest.Equal(part, raster.Crop(whole, area)) {
				t.Fatalf("at %v the tile %v differs from the whole", w.result, area)
			}
		}
	}
}
