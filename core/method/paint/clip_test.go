package paint

import (
	"context"
	"image"
	"testing"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/internal/video/opticalflow"
)

// A frame whose paint all stays is drawn from the last composition alone, so it shows where that was moved to.
func TestACompositionMovesWithTheMotion(t *testing.T) {
	for _, name := range []string{"brushed", "painted"} {
		t.Run(name, func(t *testing.T) { movesWithTheMotion(t, withLook(name)) })
	}
}

func movesWithTheMotion(t *testing.T, m method) {
	t.Helper()
	const shift = 24
	c := m.scene(500, 400)
	repaint, carried := Method.Shot(), job.Carried{}
	c.Method.Paint = func(ctx context.Context, j *job.Job) error { return repaint(ctx, j, carried) }
	first := c.Paint(t)

	back := opticalflow.Still(first.Rect.Max)
	for i := range back.Pix {
		back.Pix[i].X = -shift * opticalflow.Pixel
	}
	moved := raster.Pad(raster.Moved(first, image.Pt(shift, 0)), first.Rect)
	carried = job.Carried{Paint: moved, Back: &back}
	c.Pictures[0] = raster.Pad(raster.Moved(c.Pictures[0], image.Pt(shift, 0)), first.Rect)
	second := raster.Crop(c.Paint(t), first.Rect.Inset(2*shift))
	if off, unmoved := methodtest.Difference(second, moved), methodtest.Difference(second, first); off > unmoved/4 {
		t.Errorf("the frame is %.1f levels from the moved paint, and %.1f from the unmoved", off, unmoved)
	}
}
