package stencil

import (
	"image"
	"math"
	"slices"
	"testing"

	"impasto/core/recipe"
)

var (
	size     = image.Pt(200, 100)
	dash     = recipe.Mark{Points: []recipe.Point{{X: 0.2, Y: 0.3}, {X: 0.4, Y: 0.6}}, Size: 0.1}
	triangle = recipe.Mark{Points: []recipe.Point{{X: 0.5, Y: 0.2}, {X: 0.9, Y: 0.2}, {X: 0.6, Y: 0.8}}}
)

func TestCoverageIsTheShapesArea(t *testing.T) {
	for _, soft := range []float64{0, 0.04} {
		for name, c := range map[string]struct {
			draw func(*Stencil, ...recipe.Mark)
			mark recipe.Mark
			area float64
		}{
			"brush": {(*Stencil).Brush, dash, 50*20 + math.Pi*100},
			"lasso": {(*Stencil).Lasso, triangle, 80 * 60 / 2},
		} {
			s := New(size, image.Rectangle{Max: size})
			s.Soft = soft
			c.draw(s, c.mark)
			area := 0.0
			for i, cover := range s.Pix {
				area += float64(cover) / 255
				if p := image.Pt(i%size.X, i/size.X); cover > 0 && !p.In(Bounds(c.mark, size, soft)) {
					t.Fatalf("the %s covers %v, outside its bounds", name, p)
				}
			}
			if math.Abs(area/c.area-1) > 0.01 {
				t.Errorf("the %s of softness %g covers %.0f pixels, want %.0f", name, soft, area, c.area)
			}
		}
	}
}

func TestAnAreaEqualsThatPartOfTheWhole(t *testing.T) {
	draw := func(area image.Rectangle) *Stencil {
		s := New(size, area)
		s.Soft = 0.1
		s.Brush(dash)
		s.Lasso(triangle)
		return s
	}
	whole := draw(image.Rectangle{Max: size})
	for _, area := range []image.Rectangle{image.Rect(70, 25, 131, 66), image.Rect(0, 95, 9, 100)} {
		if want := whole.Crop(area); !slices.Equal(draw(area).Pix, want.Clone().Pix) {
			t.Errorf("%v differs from the whole", area)
		}
	}
}
