package insert

import (
	"image"
	"strings"
	"testing"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/progress"
	"impasto/core/recipe"
)

func TestBackgroundLeavesNoHalo(t *testing.T) {
	grey := methodtest.Draw(side, side, func(int, int) (int, int, int) { return 120, 120, 120 })
	result := inserting(disc(200, 40, 40), grey, recipe.Values{"feather": 4}).Paint(t)
	for i := 0; i < len(result.Pix); i += 4 {
		if r, g := int(result.Pix[i]), int(result.Pix[i+1]); g > r+2 {
			t.Fatalf("the green under the transparent part shows: %v", result.Pix[i:i+3])
		}
	}
}

func TestCutOut(t *testing.T) {
	photo := methodtest.Draw(160, 120, func(x, y int) (int, int, int) {
		switch {
		case image.Pt(x, y).In(image.Rect(60, 30, 100, 90)):
			return 220, 60, 40
		case image.Pt(x, y).In(image.Rect(10, 10, 40, 30)):
			return 240, 230, 40
		}
		return 60, 100 + y/4, 160
	})
	mask := methodtest.Draw(80, 60, func(x, _ int) (int, int, int) { return 255 * (x / 60), 255 * (x / 60), 255 * (x / 60) })
	for name, c := range map[string]struct {
		marks []recipe.Mark
		mask  *image.NRGBA
		want  image.Point
	}{
		"guess":     {want: image.Pt(40, 60)},
		"mask":      {mask: mask, want: image.Pt(40, 120)},
		"scribbles": {marks: []recipe.Mark{mark(keepTool, 0.02, 0.15, 0.17), mark(dropTool, 0.02, 0.5, 0.5, 0.8, 0.5)}, want: image.Pt(30, 20)},
	} {
		var got image.Point
		run := inserting(photo, stripes(), nil, c.marks...)
		run.Watcher.Sprite = func(s progress.Sprite) { got = s.Cutout.Rect.Size() }
		if c.mask != nil {
			run.Recipe.Pictures = []recipe.Picture{{Role: recipe.Photo}, {Role: recipe.Painting}, {Role: recipe.Mask}}
			run.Pictures = append(run.Pictures, c.mask)
		}
		if run.Paint(t); !got.Sub(c.want).In(image.Rect(-3, -3, 4, 4)) {
			t.Errorf("%s: the object is %v, want %v", name, got, c.want)
		}
	}
}

func TestAThinObjectIsFreedOfAGradedSky(t *testing.T) {
	mast := image.Rect(112, 40, 128, 150)
	photo := methodtest.Draw(240, 160, func(x, y int) (int, int, int) {
		if image.Pt(x, y).In(mast) {
			return 190, 180, 150
		}
		glow := y/2 + 60 - max(x-120, 120-x)/2
		return 20 + glow/2, 30 + glow/2, 60 + glow
	})
	segmentObject(photo, nil)
	if got := boundsOf(photo, solid); !got.In(mast.Inset(-2)) || !mast.Inset(2).In(got) {
		t.Errorf("the guess keeps %v of a mast at %v", got, mast)
	}
}

func TestACroppedObjectEndsInAnArch(t *testing.T) {
	p := image.NewNRGBA(image.Rect(0, 0, 200, 200))
	raster.Copy(p, raster.Moved(methodtest.Photo(120, 150), image.Pt(40, 0)))
	fray(p)
	column := func(x int) image.Rectangle { return boundsOf(raster.Crop(p, image.Rect(x, 0, x+1, 200)), solid) }
	if left, middle, right := column(40), column(100), column(159); left != right || middle.Min.Y == 0 || left.Min.Y < middle.Min.Y+10 || left.Max.Y != 150 {
		t.Errorf("the object spans %v, %v and %v at its left, middle and right", left, middle, right)
	}
}

func TestAMaskOfAnotherShapeIsRefused(t *testing.T) {
	c := inserting(methodtest.Photo(160, 120), stripes(), nil)
	c.Recipe.Pictures = []recipe.Picture{{Role: recipe.Photo}, {Role: recipe.Painting}, {Role: recipe.Mask}}
	c.Pictures = append(c.Pictures, methodtest.Photo(120, 160))
	if _, err := c.Try(t); err == nil || !strings.Contains(err.Error(), "120×160") {
		t.Errorf("got the error %v", err)
	}
}
