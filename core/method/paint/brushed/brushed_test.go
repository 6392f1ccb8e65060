package brushed

import (
	"context"
	"image"
	"math"
	"slices"
	"testing"

	"impasto/core/internal/brush"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/run/job"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/recipe"
)

// composed returns a photo's composition at the usual settings, with its sheets.
func composed(t *testing.T, photo *image.NRGBA) (c composition, s sheets) {
	t.Helper()
	m := job.Method{Spec: recipe.Spec{Name: "brushed", Canvas: recipe.Photo, Takes: map[recipe.Role]int{recipe.Painting: 1}}}
	for name, value := range map[string]float64{"brush": 1, "detail": 0.5, "colours": 0, "tones": 0.5, "turn": 0.5} {
		m.Settings = append(m.Settings, recipe.Setting{Name: name, Kind: recipe.Number, Default: value, Max: 1})
	}
	for name, value := range map[string]string{"look": "brushed", "medium": "paint"} {
		m.Settings = append(m.Settings, recipe.Setting{Name: name, Kind: recipe.Choice, Default: value, Choices: []string{value}})
	}
	m.Paint = func(ctx context.Context, j *job.Job) error {
		next, err := Compose(ctx, j)
		if err == nil {
			next, err = next.Repaint(ctx, nil)
		}
		if c, _ = next.(composition); err == nil {
			s, err = c.sheets(ctx, wishes{})
		}
		j.Deliver(photo)
		return err
	}
	methodtest.Case{Method: m, Pictures: []*image.NRGBA{photo, methodtest.Painting(300, 240)}}.Paint(t)
	return c, s
}

// dotted is a grey of the usual canvas's size, with a dot in the middle.
func dotted(ground, dot int, radius float64) *image.NRGBA {
	return methodtest.Draw(500, 400, func(x, y int) (r, g, b int) {
		if math.Hypot(float64(x-250), float64(y-200)) < radius {
			return dot, dot, dot
		}
		return ground, ground, ground
	})
}

func TestALampGetsAThickDabOfItsOwn(t *testing.T) {
	c, _ := composed(t, dotted(15, 240, 2))
	if !slices.ContainsFunc(c.layers[2+len(oil.subject)], func(s brush.Stroke) bool {
		return s.Path.Middle().Minus(geometry.V(250, 200)).Length() < 2 && s.Colour.Luma() > 180
	}) {
		t.Error("it has none")
	}
}

func TestADarkSpotIsPaintedAsFinelyAsAnEye(t *testing.T) {
	_, s := composed(t, dotted(170, 20, 4))
	if at, away := cellOn(&s.whole, geometry.V(255, 200)), cellOn(&s.whole, geometry.V(100, 200)); at.Fine > 15 || at.Slip > 0 || away.Fine < 40 {
		t.Errorf("the cells are %+v at the spot, and %+v away from it", at, away)
	}
}

func TestOnlyWhatStandsOutIsSubdued(t *testing.T) {
	if got := subdued([]float64{8, 10, 12, 10, 120}); slices.Min(got[:4]) != 1 || got[4] > 0.3 {
		t.Errorf("the factors are %v", got)
	}
}
