package core_test

import (
	"image"
	"testing"

	"impasto/core"
	"impasto/core/internal/pixel/raster"
	"impasto/core/recipe"
	"impasto/internal/digest"
)

// stacked returns frames of one size as one picture.
func stacked(all []*image.NRGBA) *image.NRGBA {
	size := all[0].Rect.Size()
	whole := image.NewNRGBA(image.Rect(0, 0, size.X, len(all)*size.Y))
	for i, frame := range all {
		raster.Copy(whole, raster.Moved(frame, image.Pt(0, i*size.Y)))
	}
	return whole
}

// crossed is the pan, with a card that moves the other way before it.
func crossed(i int) *image.NRGBA {
	frame := raster.Moved(raster.Pad(panned(i), panned(i).Rect), image.Point{})
	raster.Copy(frame, raster.Moved(raster.Crop(otherScenery, image.Rect(40, 20, 90, 70)), image.Pt(20+3*i, 25)))
	return frame
}

// TestPinnedClips holds stored clips to their pixels.
func TestPinnedClips(t *testing.T) {

	paintedClip := clipRecipe
	paintedClip.Settings = recipe.Values{"look": "painted"}
	keyed, keys := withKeys(map[int]*image.NRGBA{2: restyled(2, 1), 15: restyled(15, 2)})
	for _, pin := range []struct {
		name, pixels string
		recipe       recipe.Recipe
		pictures     []*image.NRGBA
	}{
		{"faithful", "150x1600 bcc564b17b1107f4", faithfulClip, []*image.NRGBA{nil, clipPainting}},
		{"painted", "150x1600 18b399745240019f", paintedClip, []*image.NRGBA{nil, clipPainting}},
		{"keys", "150x1600 032c126a6115783b", keyed, keys},
	} {
		all := collect(t, new(core.Studio).RenderClip(t.Context(), pin.recipe, filmed(16, crossed), pin.pictures...))
		if got := digest.Of(stacked(all)); got != pin.pixels {
			t.Errorf("the %s clip has the pixels %s, not %s", pin.name, got, pin.pixels)
		}
	}
}
