package synth

import (
	"image"

	"impasto/core/internal/exact"
	"impasto/core/internal/kernel"
	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
)

// A sheet is one exemplar at one angle, in its place in an atlas.
type sheet struct {
	exemplar int
	// area is the exemplar's own size, at its place in the atlas's finest level.
	area     image.Rectangle
	sin, cos float64
}

// source maps a point of the atlas's finest level to the exemplar.
func (s *sheet) source(x, y float64) (float64, float64) {
	cx, cy := float64(float64(s.area.Dx())/2), float64(float64(s.area.Dy())/2)
	x, y = x-cx, y-cy-float64(s.area.Min.Y)
	return float64(x*s.cos) - float64(y*s.sin) + cx, float64(x*s.sin) + float64(y*s.cos) + cy
}

// An atlas stacks the sheets of all exemplars into one pyramid, so that a match is just a point.
// Every sheet starts on a whole pixel at every level. Whatever lies on no sheet is transparent.
type atlas struct {
	exemplars []Exemplar
	sheets    []sheet
	size      image.Point
	// packed says that the exemplars are layers of guides, whose alpha is a channel like the others.
	packed bool
	// levels has two more than are searched; a pixel of those tells whether a whole site is opaque.
	levels []tile.Local[*image.NRGBA]
	finest tile.Local[*image.NRGBA]
}

func newAtlas(exemplars []Exemplar, turns []float64, levels int) *atlas {
	a := &atlas{exemplars: exemplars, levels: make([]tile.Local[*image.NRGBA], levels+2)}
	unit := siteSide << (levels - 1)
	for i, e := range exemplars {
		p := e.Picture.Value()
		for _, angle := range append([]float64{0}, turns...) {
			sin, cos := exact.Sincos(angle)
			a.sheets = append(a.sheets, sheet{i, p.Rect.Add(image.Pt(0, a.size.Y)), sin, cos})
			// The width is an odd multiple, or a patch's rows would compete for one set of the processor's cache.
			a.size = image.Pt(max(a.size.X, raster.RoundUp(p.Rect.Dx(), unit)|unit), a.size.Y+raster.RoundUp(p.Rect.Dy()+1, 1<<levels))
		}
	}
	a.size.Y = raster.RoundUp(a.size.Y, unit)
	for i := range a.levels {
		a.levels[i].Bytes = 4 * raster.Area(a.size) >> (2 * i)
	}
	return a
}

// limit returns the last position at which a level's patch can start.
func (a *atlas) limit(l Level) image.Point { return l.patch().limit(a.size.Div(1 << l.Number)) }

// level returns the atlas halved n times.
func (a *atlas) level(n int) *image.NRGBA {
	return a.levels[n].Get(func() *image.NRGBA {
		if n > 1 {
			return a.halve(a.level(n - 1))
		}
		return a.draw(n) // Level 1 is drawn too, so that a process without fine tasks skips level 0.
	})
}

func (a *atlas) halve(p *image.NRGBA) *image.NRGBA {
	if a.packed {
		return raster.HalveChannels(p)
	}
	return raster.Halve(p)
}

func (a *atlas) draw(level int) *image.NRGBA {
	out := image.NewNRGBA(image.Rectangle{Max: a.size.Div(1 << level)})
	var upright, crisp *image.NRGBA
	for _, s := range a.sheets {
		corner := s.area.Min.Div(1 << level)
		if s.sin == 0 {
			e := a.exemplars[s.exemplar]
			picture := e.Picture.Value()
			if level == 1 {
				picture = a.halve(raster.Crop(picture, image.Rectangle{Max: picture.Rect.Max.Div(2).Mul(2)}))
			}
			upright, crisp = raster.Moved(raster.Crop(out, picture.Rect.Add(corner)), image.Point{}), nil
			raster.Copy(upright, picture)
			SubtractBase(upright, raster.ViewOf(e.Base, upright.Rect.Max, upright.Rect))
			continue
		}
		if a.packed {
			crisp = upright
		} else if crisp == nil {
			crisp = raster.Crisp(upright) // Or the search would favour turned sheets for their softness.
		}
		turn(raster.Moved(raster.Crop(out, upright.Rect.Add(corner)), image.Point{}), crisp, s.sin, s.cos)
	}
	return out
}

// grain returns the finest band of level 0 alone, as differences from mid grey.
func (a *atlas) grain() *image.NRGBA {
	return a.finest.Get(func() *image.NRGBA {
		whole := a.level(0)
		band := raster.Pad(raster.MidGrey(whole.Rect), whole.Rect)
		raster.MixEvenly(band, whole, raster.Blur(whole, 1.5), 1)
		return band
	})
}

// turn draws src, turned about its centre, on dst of the same bounds.
func turn(dst, src *image.NRGBA, sin, cos float64) {
	s := sheet{area: src.Rect, sin: sin, cos: cos}
	fixed := func(x, y float64) image.Point { return image.Pt(int(x*kernel.Whole), int(y*kernel.Whole)) }
	// The margin leaves the kernel room to read whole vectors.
	inside := image.Rectangle{Max: src.Rect.Max.Sub(image.Pt(4, 1)).Mul(kernel.Whole)}
	step := fixed(cos, sin)
	for y := range dst.Rect.Dy() {
		sx, sy := s.source(0.5, float64(y)+0.5)
		start := fixed(sx-0.5, sy-0.5)
		first, last := 0, dst.Rect.Dx()
		for first < last && !start.Add(step.Mul(first)).In(inside) {
			first++
		}
		for first < last && !start.Add(step.Mul(last-1)).In(inside) {
			last--
		}
		kernel.Trace(raster.Row(dst, y)[4*first:4*last], raster.Rows(src), start.Add(step.Mul(first)), step)
	}
}
