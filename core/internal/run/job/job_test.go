package job_test

import (
	"context"
	"errors"
	"image"
	"image/color"
	"slices"
	"testing"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/recipe"
)

// backwards delivers the photo as tiles, the last one first.
var backwards = job.Method{Spec: recipe.Spec{Canvas: recipe.Photo}, Paint: func(_ context.Context, j *job.Job) error {
	picture := raster.Resize(j.Photo().NRGBA, j.Size)
	raster.SetAlpha(picture, 7)
	for _, area := range slices.Backward(scheduler.Grid(picture.Rect, 16, 0)) {
		j.Deliver(raster.Crop(picture, area))
	}
	return nil
}}

var pair = recipe.Recipe{Pictures: []recipe.Picture{{Role: recipe.Photo}, {Role: recipe.Painting}}}

func TestBandsComeInOrderWithThePhotosTransparency(t *testing.T) {
	photo, next := methodtest.Photo(50, 40), 0
	photo.SetNRGBA(20, 20, color.NRGBA{1, 2, 3, 99})
	err := job.Stream(t.Context(), backwards, pair, []*image.NRGBA{photo, photo}, job.Setup{}, func(band *image.NRGBA) error {
		if band.Rect.Min.Y != next || !methodtest.Equal(band, raster.Crop(photo, image.Rect(0, next, 50, band.Rect.Max.Y))) {
			t.Errorf("band %v is not the photo from row %d on", band.Rect, next)
		}
		next = band.Rect.Max.Y
		return nil
	})
	if err != nil || next != 40 {
		t.Errorf("%d rows were written (%v)", next, err)
	}
}

func TestAFailedWriteEndsTheJob(t *testing.T) {
	photo, full, writes := methodtest.Photo(50, 40), errors.New("disk full"), 0
	err := job.Stream(t.Context(), backwards, pair, []*image.NRGBA{photo, photo}, job.Setup{}, func(*image.NRGBA) error { writes++; return full })
	if !errors.Is(err, full) || writes != 1 {
		t.Errorf("the job ended with %v after %d writes", err, writes)
	}
}

func TestAResultPastTheLimitIsEnlargedWithANotice(t *testing.T) {
	photo, notices := methodtest.Photo(200, 160), 0
	c := methodtest.Case{Method: backwards, Pictures: []*image.NRGBA{photo, photo}}
	c.Method.Limit, c.Watcher.Notice = 100*80, func(string) { notices++ }
	if want := raster.Resize(raster.Resize(photo, image.Pt(100, 80)), image.Pt(200, 160)); !methodtest.Equal(c.Paint(t), want) || notices != 1 {
		t.Errorf("the result is not the enlarged one, or there were %d notices", notices)
	}
}

func TestTheCacheKeepsWhatWasUsedLastAndNoFailure(t *testing.T) {
	j, built := &job.Job{Cache: &job.Cache{}}, ""
	for _, key := range "abacdab!!" { // Three fit.
		_, _ = job.Keep(j, string(key), func() ([]byte, error) {
			if built += string(key); key == '!' {
				return nil, context.Canceled
			}
			return make([]byte, 30<<20), nil
		})
	}
	if built != "abcdb!!" {
		t.Errorf("built %s", built)
	}
}

func TestKeysTellTypesAndPicturesApart(t *testing.T) {
	j, builds := &job.Job{Cache: &job.Cache{}}, 0
	keys := []string{
		job.Key("a b"), job.Key("a", "b"), job.Key("1"), job.Key(1), job.Key(1.0),
		job.Key("photo1"), job.Key(job.Key("x", []any{"photo1", 0.5})), job.Key("photo12"),
	}
	keepAll := func() (built int) {
		builds = 0
		for _, key := range keys {
			_, _ = job.Keep(j, key, func() (int, error) { builds++; return 0, nil })
			_, _ = job.Keep(j, key, func() (bool, error) { builds++; return false, nil })
		}
		return builds
	}
	first, again := keepAll(), keepAll()
	j.Cache.Forget("photo1")
	if forgotten := keepAll(); first != 2*len(keys) || again != 0 || forgotten != 4 {
		t.Errorf("%d values were built, then %d, and %d once a picture was forgotten", first, again, forgotten)
	}
}

func TestADraftGetsSmallInputs(t *testing.T) {
	m, small := backwards, pair
	m.Paint, small.Size = func(ctx context.Context, j *job.Job) error {
		if photo, painting := j.Photo().Rect.Max, j.Painting().Rect.Max; photo != image.Pt(100, 80) || painting != image.Pt(256, 64) {
			t.Errorf("the photo is %v and the painting %v", photo, painting)
		}
		return backwards.Paint(ctx, j)
	}, 100
	photo := methodtest.Photo(500, 400)
	got, err := job.Render(t.Context(), m, small, []*image.NRGBA{photo, methodtest.Painting(400, 100)}, job.Setup{Cache: &job.Cache{}, Draft: true})
	if err != nil || methodtest.Difference(got, raster.Resize(photo, got.Rect.Max)) > 3 {
		t.Errorf("the small photo is not the photo (%v)", err)
	}
}
