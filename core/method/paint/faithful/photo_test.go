package faithful

import (
	"image"
	"testing"

	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/method/paint/internal/analysis"
)

func TestSkinMaskFindsSkinWithFeaturesOfAnyShade(t *testing.T) {
	for _, skin := range [][3]int{{240, 200, 175}, {190, 135, 100}, {105, 70, 52}} {
		mask := skinMask(methodtest.Draw(160, 100, func(x, y int) (r, g, b int) {
			switch face := (x-30)*(x-30)+(y-50)*(y-50) < 144; {
			case face && (y == 46 || y == 47) && x%8 < 4, face && y == 55:
				return 30, 20, 20
			case face, x > 100:
				return skin[0], skin[1], skin[2]
			}
			return 90, 130, 200
		}))
		if face, wall, sky := mask.At(30, 50), mask.At(130, 50), mask.At(70, 50); face < 128 || wall > 0 || sky > 0 {
			t.Errorf("with skin %v, the mask is %d in the face, %d on a wall of that colour and %d in the sky", skin, face, wall, sky)
		}
	}
}

func TestSkinMaskFindsAFaceInAGreyPhoto(t *testing.T) {
	mask := skinMask(methodtest.Draw(160, 100, func(x, y int) (r, g, b int) {
		if x > 20 && x < 40 && (y == 46 || y == 47 || y == 55) && x%8 < 5 {
			return 30, 30, 30
		}
		return 170, 170, 170
	}))
	if face, wall := mask.At(30, 50), mask.At(130, 50); face < 128 || wall > 0 {
		t.Errorf("the mask is %d in the face and %d on a wall", face, wall)
	}
}

func TestOnlyLinesOnPaperAreADrawing(t *testing.T) {
	for name, picture := range map[string]*image.NRGBA{"drawing": methodtest.Drawing(), "photo": methodtest.Photo(400, 320), "painting": methodtest.Painting(400, 320)} {
		if got := (thinLines{}).IsDrawing(colourmap.Sample(nil, picture)[0], raster.Resize(picture, analysis.SketchSize(picture.Rect.Size()))); got != (name == "drawing") {
			t.Errorf("for the %s, isDrawing is %t", name, got)
		}
	}
}
