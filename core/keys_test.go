package core_test

import (
	"image"
	"strings"
	"testing"

	"impasto/core"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/recipe"
)

// restyled is the pan's frame as an artist might paint it: with its channels swapped, and strokes of a seed's own.
func restyled(frame, seed int) *image.NRGBA {
	return methodtest.Draw(frameArea.Dx(), frameArea.Dy(), func(x, y int) (r, g, b int) {
		c, stroke := scenery.NRGBAAt(x+2*frame, y), ((x+2*frame+seed*y)/4+y/5*seed)%3*30-30
		return int(c.B) + stroke, int(c.R) + stroke, int(c.G) + stroke
	})
}

func withKeys(keys map[int]*image.NRGBA) (r recipe.Recipe, pictures []*image.NRGBA) {
	r, pictures = recipe.Recipe{Method: "analogy", Pictures: []recipe.Picture{{Role: recipe.Photo, Name: "walk"}}}, []*image.NRGBA{nil}
	for frame, key := range keys {
		r.Pictures, pictures = append(r.Pictures, recipe.Picture{Role: recipe.Key, Frame: frame}), append(pictures, key)
	}
	return r, pictures
}

// contrastOf returns how far a picture is from itself, moved by a stroke's width.
func contrastOf(p *image.NRGBA) float64 {
	return methodtest.Difference(p, raster.Moved(p, image.Pt(4, 0)))
}

func TestAKeyReachesForwardAndBackward(t *testing.T) {
	r, pictures := withKeys(map[int]*image.NRGBA{20: restyled(20, 1)})
	all := collect(t, new(core.Studio).RenderClip(t.Context(), r, filmed(40, panned), pictures...))
	if !methodtest.Equal(all[20], pictures[1]) {
		t.Error("the key's own frame is not the key")
	}
	r.From, r.To = 3, 3.2 // The key lies outside this stretch.
	all = append(all, collect(t, new(core.Studio).RenderClip(t.Context(), r, filmed(40, panned), pictures...))...)
	onePixelOff := methodtest.Difference(pictures[1], raster.Moved(pictures[1], image.Pt(1, 0)))
	for i, frame := range map[int]int{0: 0, 13: 13, 27: 27, 39: 39, 41: 31} {
		shared := frameArea.Intersect(frameArea.Add(image.Pt(2*(20-frame), 0))).Inset(8)
		if off := methodtest.Difference(raster.Crop(all[i], shared), restyled(frame, 1)); off > onePixelOff*2/3 {
			t.Errorf("where frame %d shows what the key does, it is %.1f levels from that", frame, off)
		}
	}
}

func TestTwoKeysMeetWithoutLosingContrast(t *testing.T) {
	first, last := restyled(0, 1), restyled(0, 2)
	r, pictures := withKeys(map[int]*image.NRGBA{0: first, 24: last})
	all := collect(t, new(core.Studio).RenderClip(t.Context(), r, filmed(25, func(int) *image.NRGBA { return panned(0) }), pictures...))
	if !methodtest.Equal(all[0], first) || !methodtest.Equal(all[24], last) {
		t.Error("the keys' own frames are not the keys")
	}
	faded := raster.Pad(first, frameArea)
	raster.MixEvenly(faded, last, first, 0.5)
	whole := min(contrastOf(first), contrastOf(last))
	for i, frame := range all {
		if loss, fade := whole-contrastOf(frame), whole-contrastOf(faded); loss > fade/2 {
			t.Errorf("frame %d loses %.1f of a contrast of %.1f; a cross-fade loses %.1f", i, loss, whole, fade)
		}
		if i > 0 && methodtest.Difference(frame, all[i-1]) > methodtest.Difference(first, last)/4 {
			t.Errorf("frame %d jumps", i)
		}
	}
}

func TestBadKeys(t *testing.T) {
	for want, keys := range map[string]map[int]*image.NRGBA{
		"the last frame of walk is 4":  {5: restyled(0, 1)},
		"the key is 400×100, but walk": {1: scenery},
		"so there is no frame -1":      {-1: scenery},
		"the key has no pixels":        {0: nil},
		"needs a photo and a painting": {},
	} {
		r, pictures := withKeys(keys)
		if err := faultOf(new(core.Studio).RenderClip(t.Context(), r, filmed(5, panned), pictures...)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
