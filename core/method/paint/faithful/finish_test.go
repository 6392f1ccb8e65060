package faithful

import (
	"context"
	"image"
	"testing"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/recipe"
)

func TestFinishedTilesHaveNoSeam(t *testing.T) {
	area := image.Rect(201, 203, 333, 299) // It spans a corner of four tiles.
	var whole, part *image.NRGBA
	method := job.Method{Spec: recipe.Spec{Name: "paint", Canvas: recipe.Photo, Takes: map[recipe.Role]int{recipe.Painting: 1}}}
	method.Paint = func(ctx context.Context, j *job.Job) error {
		j.Settings = recipe.Values{"look": "faithful", "brush": 1.0, "detail": 0.5, "colours": 0.0, "turn": 0.5}
		composed, err := Compose(ctx, j)
		if err != nil {
			return err
		}
		c := composed.(composition)
		if whole, err = c.finished(ctx, j.Deliver); err == nil {
			part, err = c.finish(ctx, "", c.problem("", area, 0, nil), c.solution)
		}
		return err
	}
	methodtest.Case{Method: method, Pictures: []*image.NRGBA{methodtest.Photo(420, 310), methodtest.Painting(300, 240)}}.Paint(t)
	if !methodtest.Equal(part, raster.Crop(whole, area)) {
		t.Error("an area finished alone differs from its part of the whole")
	}
}
