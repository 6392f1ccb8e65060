package analogy

import (
	"context"
	"image"
	"testing"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/internal/video/opticalflow"
	"impasto/core/recipe"
)

// repainted paints a frame from a key and the frame that it shows.
func repainted(t *testing.T, frame, key, original *image.NRGBA, c job.Carried) *image.NRGBA {
	t.Helper()
	m := Method
	m.Paint = func(ctx context.Context, j *job.Job) error { return repaint(ctx, j, c) }
	r := recipe.Recipe{Pictures: []recipe.Picture{{Role: recipe.Photo}, {Role: recipe.Painting}, {Role: recipe.Original}}}
	result, err := job.Render(t.Context(), m, r, []*image.NRGBA{frame, key, original}, job.Setup{Cache: new(job.Cache)})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// The scene is plain, so only the motion says where in the key a place belongs. The key has another size than the frame,
// so that the search does not start from there.
func TestPaintComesFromWhereTheMotionLeads(t *testing.T) {
	plain := func(width, height int) *image.NRGBA {
		return methodtest.Draw(width, height, func(_, _ int) (r, g, b int) { return 120, 120, 120 })
	}
	key := methodtest.Draw(96, 64, func(x, _ int) (r, g, b int) { return 90 + 80*(x/48), 120, 170 - 80*(x/48) })
	mirror := opticalflow.Still(image.Pt(144, 96))
	for i := range mirror.Pix {
		mirror.Pix[i].X = int32((144 - 2*opticalflow.Spacing*(i%mirror.Stride)) * opticalflow.Pixel)
	}
	got := repainted(t, plain(144, 96), key, plain(96, 64), job.Carried{ToKey: &mirror})
	want := methodtest.Draw(144, 96, func(x, _ int) (r, g, b int) { return 170 - 80*(x/72), 120, 90 + 80*(x/72) })
	for _, side := range []image.Rectangle{image.Rect(0, 0, 56, 96), image.Rect(88, 0, 144, 96)} {
		if off := methodtest.Difference(raster.Crop(got, side), want); off > 12 { // The two sides are 53 levels apart.
			t.Errorf("%v is %.0f levels from the other side of the key", side, off)
		}
	}
}
