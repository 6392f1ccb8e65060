package clip

import (
	"image"
	"math"
	"testing"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/video/opticalflow"
	"impasto/core/recipe"
)

func TestAFaceIsFollowedUntilItIsMissedForLong(t *testing.T) {
	size := image.Pt(400, 200)
	back := route{Flow: opticalflow.Still(size)}
	for i := range back.Pix {
		back.Pix[i].X = -20 * opticalflow.Pixel
	}
	searches := 0
	once := func(*image.NRGBA) []recipe.Mark {
		if searches++; searches > 1 {
			return nil
		}
		return []recipe.Mark{{Points: []recipe.Point{{X: 0.25, Y: 0.5}}, Size: 0.1}}
	}
	var followed faces
	at := func(number int) *frame {
		return &frame{number: number, grey: raster.Plane[uint8]{Rect: image.Rectangle{Max: size}}}
	}
	if arrived := followed.update(once, at(0), nil); len(arrived) != 1 {
		t.Fatalf("%d faces arrived", len(arrived))
	}
	for n := 1; n < 2*mostMisses; n++ {
		followed.update(once, at(n*searchGap/2), &back)
		if got := followed.after(nil); len(got) != 1 || math.Abs(got[0].Points[0].X-0.25-0.05*float64(n)) > 0.001 {
			t.Fatalf("at anchor %d the faces are %v", n, got)
		}
	}
	if followed.update(once, at(mostMisses*searchGap), &back); len(followed.all) > 0 || searches != 1+mostMisses {
		t.Errorf("after %d searches the faces are %v", searches, followed.all)
	}
}
