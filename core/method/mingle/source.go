package mingle

import (
	"image"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/material"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
)

// mostSource is how many times the result's pixels a source may have. With more, a shred holds less
// of a stroke.
const mostSource = 3

// A source is the painting's pixels and their indices. An origin is an offset into either.
type source struct {
	picture *image.NRGBA
	indices scheduler.Shared[raster.Plane[index]]
}

// newSource never resamples, which would make colours that the painting lacks. Of a painting far
// larger than the result it takes every second pixel, or every third, and so on.
func newSource(j *job.Job) (source, error) {
	painting, err := material.Filled(j, j.Painting())
	if err != nil {
		return source{}, err
	}
	step, grey := 1, j.Settings.Switch("grey")
	for painting.Rect.Dx()*painting.Rect.Dy() > step*step*mostSource*j.Size.X*j.Size.Y {
		step++
	}
	return job.Keep(j, job.Key("mingle source", painting.ID, step, grey), func() (source, error) {
		p := thin(painting.NRGBA, step)
		if grey {
			p = colour.Greys(p)
		}
		plane := indices(p, grey)
		markRim(&plane)
		return source{p, scheduler.Share(plane)}, nil
	})
}

// thin takes one pixel of every square of a side. It repeats the last ones until there is a 3×3
// neighbourhood.
func thin(p *image.NRGBA, step int) *image.NRGBA {
	size := p.Rect.Size()
	thinned := image.NewNRGBA(image.Rect(0, 0, max(3, size.X/step), max(3, size.Y/step)))
	for y := range thinned.Rect.Dy() {
		in, out := raster.Words(p, min(y*step+step/2, size.Y-1)), raster.Words(thinned, y)
		for x := range out {
			out[x] = in[min(x*step+step/2, size.X-1)]
		}
	}
	return thinned
}

// markRim flags the pixels that lack a 3×3 neighbourhood.
func markRim(p *raster.Plane[index]) {
	last := p.Rect.Max.Sub(image.Pt(1, 1))
	for x := range last.X + 1 {
		p.Row(0)[x] |= rim
		p.Row(last.Y)[x] |= rim
	}
	for y := range last.Y {
		p.Row(y)[0] |= rim
		p.Row(y)[last.X] |= rim
	}
}

// pixels returns the picture that origins stand for.
func (s source) pixels(origins raster.Plane[int32]) *image.NRGBA {
	p, all := image.NewNRGBA(origins.Rect), raster.AllWords(s.picture)
	for y := p.Rect.Min.Y; y < p.Rect.Max.Y; y++ {
		out := raster.Words(p, y)
		for x, origin := range origins.Row(y) {
			out[x] = all[origin]
		}
	}
	return p
}
