package energy

import (
	"context"
	"image"

	"impasto/core/internal/pixel/material"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
)

// pyramid returns the levels, finest first. The painting is brought to the photo's area, so that
// their textures have one scale (§4).
func pyramid(ctx context.Context, j *job.Job) (levels []*level, err error) {
	radius, widening := j.Settings.Integer("patch")/2, 0
	if j.Settings.Switch("adaptive") {
		widening = len(flatness)
	}
	reach := radius + widening
	least := 2*reach + 2
	target, err := j.Resized(ctx, j.Photo(), j.Size)
	if err != nil {
		return nil, err
	}
	reference, err := material.Resized(ctx, j, material.Size(j.Painting().Rect.Size(), j.Size.X*j.Size.Y, least))
	if err != nil {
		return nil, err
	}
	if j.Settings.Switch("match-intensity") {
		target = matchIntensity(target, reference)
	}
	for k := range j.Settings.Integer("levels") {
		if k > 0 {
			if target, err = j.Resize(ctx, target, half(target, 1)); err != nil {
				return nil, err
			}
			if reference, err = j.Resize(ctx, reference, half(reference, least)); err != nil {
				return nil, err
			}
		}
		p := newProblem(target, reference, radii(target, radius, widening), reach, j.Settings.Number("alpha"))
		levels = append(levels, &level{j, k, scheduler.Share(p), raster.NewPlane[match](target.Rect)})
	}
	return levels, nil
}

func half(p *image.NRGBA, least int) image.Point {
	return image.Pt(max(least, (p.Rect.Dx()+1)/2), max(least, (p.Rect.Dy()+1)/2))
}

// scatter matches every pixel at random.
func (l *level) scatter() {
	p, rng := l.problem.Value(), l.job.Random
	for i := range l.matches.Pix {
		x := p.centres.Min.X + rng.Below(p.centres.Dx())
		l.matches.Pix[i] = p.matchAt(x, p.centres.Min.Y+rng.Below(p.centres.Dy()))
	}
}

// inherit carries the matches of the coarser level up, each to four pixels (Fig. 4).
func (l *level) inherit(coarser *level) {
	p, from := l.problem.Value(), coarser.problem.Value()
	for y := range l.matches.Rect.Dy() {
		row, parents := l.matches.Row(y), coarser.matches.Row(y/2)
		for x := range row {
			parent := from.centre(parents[x>>1])
			row[x] = p.matchAt(2*parent.X+x&1, 2*parent.Y+y&1)
		}
	}
}
