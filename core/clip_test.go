package core_test

import (
	"context"
	"errors"
	"image"
	"iter"
	"runtime"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"impasto/core"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/pool"
	"impasto/core/recipe"
	"impasto/internal/abstract"
)

type frames = iter.Seq2[core.Frame, error]

var (
	frameArea    = image.Rect(0, 0, 150, 100)
	scenery      = methodtest.Painting(400, 100)
	otherScenery = abstract.Draw(8, 150, 100)
	clipPainting = methodtest.Painting(140, 110)
	clipRecipe   = recipe.Recipe{Method: "paint", Pictures: []recipe.Picture{{Role: recipe.Photo, Name: "walk"}, {Role: recipe.Painting}}}
	// faithfulClip is much the faster on tiny frames.
	faithfulClip = recipe.Recipe{Method: "paint", Settings: recipe.Values{"look": "faithful"}, Pictures: clipRecipe.Pictures}
)

// filmed returns n frames, ten a second.
func filmed(n int, draw func(i int) *image.NRGBA) frames {
	return func(yield func(core.Frame, error) bool) {
		for i := range n {
			if !yield(core.Frame{Picture: draw(i), Time: float64(i) / 10}, nil) {
				return
			}
		}
	}
}

// panned moves two pixels to the right each frame.
func panned(i int) *image.NRGBA { return raster.Crop(scenery, frameArea.Add(image.Pt(2*i, 0))) }

func collect(t *testing.T, painted frames) (all []*image.NRGBA) {
	t.Helper()
	for f, err := range painted {
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, f.Picture)
	}
	return all
}

func paintClip(t *testing.T, r recipe.Recipe, clip frames) []*image.NRGBA {
	t.Helper()
	return collect(t, new(core.Studio).RenderClip(t.Context(), r, clip, nil, clipPainting))
}

func paintAlone(t *testing.T, frame *image.NRGBA) *image.NRGBA {
	t.Helper()
	still, err := new(core.Studio).Render(t.Context(), clipRecipe, frame, clipPainting)
	if err != nil {
		t.Fatal(err)
	}
	return still
}

// slip returns how far a frame is from the one before it, moved along the pan.
func slip(before, after *image.NRGBA) float64 {
	return methodtest.Difference(raster.Moved(before, image.Pt(-2, 0)), after)
}

func TestStillSceneStaysStill(t *testing.T) {
	want := paintAlone(t, panned(0))
	for i, frame := range paintClip(t, clipRecipe, filmed(30, func(int) *image.NRGBA { return panned(0) })) {
		if !methodtest.Equal(frame, want) {
			t.Fatalf("frame %d differs from the still", i)
		}
	}
}

func TestStrokesMoveWithTheScene(t *testing.T) {
	alone, s := slip(paintAlone(t, panned(20)), paintAlone(t, panned(21))), new(core.Studio)
	for name, painted := range map[string]frames{
		"a clip":   s.RenderClip(t.Context(), clipRecipe, filmed(40, panned), nil, clipPainting),
		"a camera": s.RenderLive(t.Context(), clipRecipe, filmed(40, panned), nil, clipPainting),
	} {
		all, sum := collect(t, painted), 0.0
		for i := 1; i < len(all); i++ {
			sum += slip(all[i-1], all[i])
		}
		if mean := sum / 39; len(all) != 40 || mean > alone/3 {
			t.Errorf("%s has %d frames that slip by %.1f levels; painted alone they slip by %.1f", name, len(all), mean, alone)
		}
	}
}

func TestNothingCarriesOverACut(t *testing.T) {
	before := paintClip(t, clipRecipe, filmed(5, panned))
	all := paintClip(t, clipRecipe, filmed(8, func(i int) *image.NRGBA {
		if i < 5 {
			return panned(i)
		}
		return otherScenery
	}))
	if !methodtest.Equal(all[4], before[4]) || !methodtest.Equal(all[5], paintAlone(t, otherScenery)) {
		t.Error("one shot's paint depends on the other")
	}
}

func TestClipHasTheSamePixelsOnAnyPool(t *testing.T) {
	paint := func(p *pool.Pool) []*image.NRGBA {
		s := core.Studio{Pool: p}
		return append(collect(t, s.RenderClip(t.Context(), clipRecipe, filmed(15, panned), nil, clipPainting)),
			collect(t, s.RenderLive(t.Context(), clipRecipe, filmed(10, panned), nil, clipPainting))...)
	}
	want := paint(pool.Goroutines(1))
	for name, p := range methodtest.Pools() {
		for i, frame := range paint(p) {
			if !methodtest.Equal(frame, want[i]) {
				t.Fatalf("%s give another frame %d than 1", name, i)
			}
		}
	}
}

func TestClipIsTrimmedAndSized(t *testing.T) {
	r := clipRecipe
	r.From, r.To, r.Size = 0.3, 0.6, 60
	var times []float64
	for f, err := range new(core.Studio).RenderClip(t.Context(), r, filmed(99, panned), nil, clipPainting) {
		if times = append(times, f.Time); err != nil || f.Picture.Rect.Size() != image.Pt(60, 40) {
			t.Fatalf("got %v, %v", f.Picture.Bounds(), err)
		}
	}
	if len(times) != 3 || times[0] != 0.3 || times[2] != 0.5 {
		t.Errorf("got the frames at %v", times)
	}
}

func TestEveryMethodThatPaintsAPhotoPaintsTinyClips(t *testing.T) {
	for _, method := range []string{"paint", "energy", "mingle", "patchwork", "strokes"} {
		r := clipRecipe
		r.Method = method
		for _, size := range []image.Point{{1, 1}, {33, 17}} {
			clip := filmed(4, func(i int) *image.NRGBA { return raster.Crop(scenery, image.Rectangle{Max: size}.Add(image.Pt(i, 0))) })
			if all := paintClip(t, r, clip); len(all) != 4 || all[3].Rect.Size() != size {
				t.Errorf("%s gives %d frames for 4 of %v", method, len(all), size)
			}
		}
	}
}

func TestClipMemoryDoesNotGrowWithLength(t *testing.T) {
	var read atomic.Int64
	swaying := filmed(400, func(i int) *image.NRGBA {
		read.Add(1)
		return raster.Pad(panned(max(i%40, 40-i%40)), frameArea.Add(image.Pt(2*max(i%40, 40-i%40), 0)))
	})
	heap, n := map[int]uint64{}, 0
	for _, err := range new(core.Studio).RenderClip(t.Context(), faithfulClip, swaying, nil, clipPainting) {
		if n++; err != nil || read.Load() > int64(n+40) {
			t.Fatalf("%d frames were read for %d: %v", read.Load(), n, err)
		}
		if n == 36 || n == 360 {
			var stats runtime.MemStats
			runtime.GC()
			runtime.ReadMemStats(&stats)
			heap[n] = stats.HeapAlloc
		}
	}
	// Keeping a tenth of each frame would take more than this.
	if allowed := uint64(324 * 4 * raster.Area(frameArea.Size()) / 10); heap[360] > heap[36]+allowed {
		t.Errorf("the heap grew from %d to %d bytes", heap[36], heap[360])
	}
}

func TestClipEndsWithItsFault(t *testing.T) {
	broken, late, backward, insert := errors.New("the tape tore"), clipRecipe, clipRecipe, clipRecipe
	late.From, backward.From, backward.To, insert.Method = 9, 2, 1, "insert"
	for want, c := range map[string]struct {
		recipe.Recipe
		frames
	}{
		"the tape tore":              {clipRecipe, func(yield func(core.Frame, error) bool) { yield(core.Frame{}, broken) }},
		"walk has no frames from 9":  {late, filmed(3, panned)},
		"from 2 to 1 seconds":        {backward, filmed(3, panned)},
		"Grow works on pictures":     {recipe.Recipe{Method: "grow", Pictures: clipRecipe.Pictures[:1]}, filmed(3, panned)},
		"not on clips":               {insert, filmed(3, panned)},
		"frame 1 of walk is 400×100": {clipRecipe, filmed(2, func(i int) *image.NRGBA { return []*image.NRGBA{panned(0), scenery}[i] })},
		"frame 0 of walk has no pix": {clipRecipe, filmed(1, func(int) *image.NRGBA { return nil })},
	} {
		if last := faultOf(new(core.Studio).RenderClip(t.Context(), c.Recipe, c.frames, nil, clipPainting)); last == nil || !strings.Contains(last.Error(), want) {
			t.Errorf("got %v, want %q", last, want)
		}
	}
}

func TestClipStopsWhenAsked(t *testing.T) {
	var open atomic.Bool
	endless := func(yield func(core.Frame, error) bool) {
		open.Store(true)
		defer open.Store(false)
		filmed(1<<30, func(i int) *image.NRGBA { return panned(i % 100) })(yield)
	}
	next, stop := iter.Pull2(new(core.Studio).RenderClip(t.Context(), clipRecipe, endless, nil, clipPainting))
	if _, err, _ := next(); err != nil {
		t.Fatal(err)
	}
	stop()
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var last error
	for _, last = range new(core.Studio).RenderClip(ctx, clipRecipe, endless, nil, clipPainting) {
		cancel()
	}
	if open.Load() || !errors.Is(last, context.Canceled) {
		t.Errorf("still reading: %v; ended with %v", open.Load(), last)
	}
}

func faultOf(painted frames) error {
	for _, err := range painted {
		if err != nil {
			return err
		}
	}
	return nil
}

func TestAMaskStaysInItsPlace(t *testing.T) {
	r, kept := clipRecipe, image.Rect(0, 0, 60, 100)
	r.Pictures = append(slices.Clone(r.Pictures), recipe.Picture{Role: recipe.Mask})
	mask := methodtest.Draw(150, 100, func(x, _ int) (r, g, b int) { return 255 * (x / 75), 255 * (x / 75), 255 * (x / 75) })
	for i, frame := range collect(t, new(core.Studio).RenderClip(t.Context(), r, filmed(14, panned), nil, clipPainting, mask)) {
		given := raster.Moved(panned(i), image.Point{})
		if !methodtest.Equal(raster.Crop(frame, kept), raster.Crop(given, kept)) || methodtest.Difference(frame, given) < 5 {
			t.Fatalf("frame %d is painted under the mask's black, or not under its white", i)
		}
	}
}

func TestColoursAreNotFittedToAFadeIn(t *testing.T) {
	all := paintClip(t, clipRecipe, filmed(40, func(i int) *image.NRGBA {
		faded := raster.Pad(raster.Flat([4]byte{3: 255}, frameArea), frameArea)
		raster.MixEvenly(faded, panned(0), faded, min(1, float64(i)/16))
		return faded
	}))
	small := func(p *image.NRGBA) *image.NRGBA { return raster.Resize(p, image.Pt(15, 10)) }
	alone := small(paintAlone(t, panned(0)))
	if off, dark := methodtest.Difference(small(all[39]), alone), methodtest.Difference(small(all[0]), alone); off > dark/2 {
		t.Errorf("after the fade the clip is %.0f levels from the still, and before it %.0f", off, dark)
	}
}
