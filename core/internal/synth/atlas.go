package synth

import (
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// An atlas stacks the sheets of all exemplars into one pyramid, so that a match is just a point.
// Every sheet starts on a whole pixel at every level. Whatever lies on no sheet is transparent.
type atlas struct {
	exemplars []Exemplar
	sheets    []Sheet
	size      image.Point
	// packed says that the exemplars are layers of guides, whose alpha is a channel like the others.
	packed bool
	// levels has two more than are searched; a pixel of those tells whether a whole site is opaque.
	levels []scheduler.Local[*image.NRGBA]
}

func newAtlas(exemplars []Exemplar, poses []Pose, levels int) *atlas {
	a := &atlas{exemplars: exemplars, levels: make([]scheduler.Local[*image.NRGBA], levels+2)}
	unit := SiteSide << (levels - 1)
	var next image.Point // the place beside the last sheet
	for i, e := range exemplars {
		for _, pose := range append([]Pose{{}}, poses...) {
			s := newSheet(pose, i, e.Picture.Value().Rect.Max)
			if !pose.Halved || next.X+s.Area.Dx() >= a.size.X {
				next = image.Pt(0, a.size.Y)
			}
			s.Area = s.Area.Add(next)
			a.sheets, next.X = append(a.sheets, s), raster.RoundUp(s.Area.Max.X+1, 1<<levels)
			// The width is an odd multiple, or a patch's rows would compete for one set of the processor's cache.
			a.size = image.Pt(max(a.size.X, raster.RoundUp(s.Area.Max.X, unit)|unit), max(a.size.Y, raster.RoundUp(s.Area.Max.Y+1, 1<<levels)))
		}
	}
	a.size.Y = raster.RoundUp(a.size.Y, unit)
	for i := range a.levels {
		a.levels[i].Bytes = 4 * raster.Area(a.size) >> (2 * i)
	}
	return a
}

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
	// copies has the last exemplar as it is and sharpened, then both at half the size.
	var copies [4]*image.NRGBA
	var copyOf func(n int) *image.NRGBA
	copyOf = func(n int) *image.NRGBA {
		if copies[n] == nil && n == 2 {
			copies[n] = a.halve(raster.EvenPart(copies[0]))
		} else if copies[n] == nil {
			copies[n] = raster.Crisp(copyOf(n - 1))
		}
		return copies[n]
	}
	for _, s := range a.sheets {
		place := raster.Moved(raster.Crop(out, image.Rectangle{Max: s.Area.Size().Div(1 << level)}.Add(s.Area.Min.Div(1<<level))), image.Point{})
		if s.Pose == (Pose{}) {
			e := a.exemplars[s.Exemplar]
			picture := e.Picture.Value()
			if level == 1 {
				picture = a.halve(raster.EvenPart(picture))
			}
			copies = [4]*image.NRGBA{place}
			raster.Copy(place, picture)
			if e.Filter != nil {
				e.Filter.Apply(place)
			}
			continue
		}
		n := 0
		if s.Halved {
			n = 2
		}
		if !s.square() && !a.packed { // Or the search would favour turned sheets for their softness.
			n++
		}
		s.draw(place, copyOf(n))
	}
	return out
}
