package brushed

import (
	"context"
	"image"
	"slices"

	"impasto/core/internal/brush"
	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/pixel/stencil"
	"impasto/core/internal/synth"
	"impasto/core/method/paint/internal/look"
	"impasto/core/recipe"
)

// A ground has a stroke for each cell of the synthesis.
type ground struct{ raster.Plane[brush.Stroke] }

func cellCentre(x, y int) vec { return geometry.V(float64(x*groundStep), float64(y*groundStep)) }

func (m *materials) cells() image.Rectangle {
	return image.Rectangle{Max: m.Size.Div(groundStep).Add(image.Pt(2, 2))}
}

// layGround returns the ground of the whole canvas, with other ones in the areas that are paired or to be tried again.
func (c *composition) layGround(ctx context.Context, dabs []recipe.Mark, w wishes) (ground, error) {
	whole, err := c.synthesise(ctx, c.Bounds(), 0, c.Watcher().Within(0, groundShare))
	if err != nil {
		return whole, err
	}
	whole.Pix = slices.Clone(whole.Pix)
	replace := func(m *materials, area image.Rectangle, variant uint8, chosen func(at vec) bool) error {
		other, err := m.synthesise(ctx, area, variant, synth.Watcher{})
		for i := range other.Pix {
			if x, y := other.Rect.Min.X+i%other.Stride, other.Rect.Min.Y+i/other.Stride; chosen(cellCentre(x, y)) {
				whole.Pix[y*whole.Stride+x] = other.Pix[i]
			}
		}
		return err
	}
	if c.paired.Canvas != c.Canvas {
		if err := replace(&c.paired, c.Bounds(), 0, func(at vec) bool { return int(c.labelAt(at)) >= len(c.Labels.Firmness) }); err != nil {
			return whole, err
		}
	}
	for n, dab := range dabs {
		if area := stencil.Bounds(dab, c.Size, look.SoftEdge).Intersect(c.Bounds()); dab.Tool == look.Again && !area.Empty() {
			if err := replace(&c.paired, area, variantOf(n), func(at vec) bool { return w.at(at).variant == variantOf(n) }); err != nil {
				return whole, err
			}
		}
	}
	return whole, nil
}

func (c *composition) labelAt(at vec) uint8 {
	if labels := &c.paired.Labels.Photo; !labels.Rect.Empty() {
		return labels.Nearest(int(at.X), int(at.Y))
	}
	return 0
}

// underpainting returns what shows between the strokes.
func (g ground) underpainting() *image.NRGBA {
	return raster.Crop(g.picture(func(s *brush.Stroke) brush.Colour { return s.Colour }), image.Rectangle{Max: g.Rect.Max.Sub(image.Pt(1, 1))})
}

// wayAt returns the direction of the nearest stroke.
func (g ground) wayAt(at vec) orientation.Vector {
	x, y := max(0, min(g.Rect.Max.X-1, int(at.X+groundStep/2)/groundStep)), max(0, min(g.Rect.Max.Y-1, int(at.Y+groundStep/2)/groundStep))
	path := &g.Pix[y*g.Stride+x].Path
	way := path[brush.Joints-1].Minus(path[0])
	return orientation.Along(way.X, way.Y)
}

// turn bends the strokes along a flow, as far as that is coherent, and widens those that are to be bolder.
func (g ground) turn(flow func(at vec) orientation.Vector, w wishes) {
	for i := range g.Pix {
		s := &g.Pix[i]
		middle, half := s.Path.Middle(), s.Path.Length()/2
		firmness, bold := exact.Clamped(flow(middle).Coherence()), exact.Clamped(-float64(w.at(middle).emphasis))
		if firmness < 0.01 && bold == 0 {
			continue
		}
		growth := 1 + float64(0.8*bold)
		s.Width, half = s.Width*growth, half*growth*(1+float64(0.4*firmness))
		way := brush.Continued(flow(middle), s.Path[brush.Joints-1].Minus(middle).Unit(), firmness)
		end := func(way vec) vec {
			halfway := middle.Plus(half/2, way)
			return halfway.Plus(half/2, brush.Continued(flow(halfway), way, firmness))
		}
		s.Path = brush.PathAlong(end(way.Times(-1)), middle, end(way))
	}
}
