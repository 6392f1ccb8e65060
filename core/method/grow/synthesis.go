package grow

import (
	"cmp"
	"context"
	"fmt"
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
)

const (
	// mostSource is the most pixels that patches are taken from, since each worker holds them all.
	mostSource = 2048 * 2048
	// heightWeight favours patches from the same height in a picture that is kept, so that sky stays above ground.
	// Much more, and a line that slants is not continued.
	heightWeight = 0.3
)

// A synthesis is one canvas to fill from one source.
type synthesis struct {
	job *job.Job
	// Both pictures are opaque where they are known, and clear black elsewhere. Kept has the canvas's size, or is nil.
	source, kept *image.NRGBA
	size         image.Point
	// origin is where the canvas starts in the source, if something is kept.
	origin   image.Point
	wrap     bool
	evenness float64
	report   func(float64)
	// coarsestGap is the least width, on the coarsest level, of what is not kept.
	coarsestGap int
	// shown says that the canvas is the whole result, and so worth showing as it grows.
	shown bool
}

// run returns the canvas. From too large a source it is grown smaller and enlarged, but for what is kept.
func (s *synthesis) run(ctx context.Context) (*image.NRGBA, error) {
	small := *s
	for raster.Area(small.source.Rect.Max) > mostSource || max(small.source.Rect.Dx(), small.source.Rect.Dy()) > mostSide {
		small.source, small.kept, small.origin = halved(small.source), halved(small.kept), small.origin.Div(2)
		small.size = raster.Halved(image.Rectangle{Max: small.size}, 1).Max
	}
	grown, err := small.solve(ctx)
	if err == nil && small.size != s.size {
		s.job.Notice(fmt.Sprintf("Grow draws on at most %.2g megapixels at a time, so the new part is grown smaller and enlarged.", mostSource/1e6))
		grown, err = s.enlarged(ctx, grown)
	}
	if err != nil || s.kept == nil {
		return grown, err
	}
	offsets, err := s.enlarged(ctx, membrane(grown, s.kept, s.wrap))
	if err != nil {
		return nil, err
	}
	raster.MixEvenly(grown, offsets, raster.MidGrey(grown.Rect), 1)
	for y := range s.size.Y {
		row := raster.Words(grown, y)
		for x, pixel := range raster.Words(s.kept, y) {
			row[x] = cmp.Or(pixel, row[x])
		}
	}
	return grown, nil
}

// enlarged returns a picture at the canvas's size.
func (s *synthesis) enlarged(ctx context.Context, p *image.NRGBA) (*image.NRGBA, error) {
	large := image.NewNRGBA(image.Rectangle{Max: s.size})
	return large, resizeTiles(ctx, s.job, p, s.size, s.wrap, func(part *image.NRGBA) { raster.Copy(large, part) })
}

// solve returns the canvas as patches cover it, also where it is kept.
func (s *synthesis) solve(ctx context.Context) (*image.NRGBA, error) {
	p, err := s.problem(ctx)
	if err != nil {
		return nil, err
	}
	if s.kept == nil {
		return synth.Synthesise(ctx, s.job.Pool, p)
	}
	solution, err := synth.Solve(ctx, s.job.Pool, p)
	if err != nil {
		return nil, err
	}
	p.Goal, p.Watcher = synth.Goal{Size: s.size}, synth.Watcher{}
	return synth.Picture(ctx, s.job.Pool, p, solution)
}

func (s *synthesis) problem(ctx context.Context) (p synth.Problem, err error) {
	j, levels := s.job, s.levels()
	if s.wrap && raster.ShortSide(s.size) < synth.LeastWrapped {
		return p, fmt.Errorf("%s: a seamless tile must be at least %d×%[2]d", j.Photo().Title(), synth.LeastWrapped)
	}
	p = synth.Problem{
		Goal: synth.Goal{Size: s.size}, Area: image.Rectangle{Max: s.size}, Wrap: s.wrap, Random: j.Random,
		Watcher: synth.Watcher{Fraction: s.report},
	}
	if s.shown && j.Watcher.Frame != nil {
		p.Watcher.Preview, p.Watcher.Finished = j.Show, func(part *image.NRGBA) { j.Show(s.size, part) }
	}
	s.align(1 << max(0, levels-1))
	if p.Source, err = synth.NewSource(ctx, j.Pool, s.exemplars(), nil, max(2, levels)); err != nil {
		return p, err
	}
	if p.Source.Levels == 1 && !synth.Offers(s.source, firstSide) {
		return p, noSource{j}
	}
	levels = max(1, min(levels, p.Source.Levels))
	if p.Schedule = schedule(levels, s.evenness); s.kept == nil {
		return p, nil
	}
	if err := p.Goal.Guide(ctx, j.Pool, p.Source, heights(s.size, s.origin.Y, s.source.Rect.Dy())); err != nil {
		return p, err
	}
	err = p.Goal.Constrain(ctx, j.Pool, s.kept, levels)
	return p, err
}

// align moves the source so that the canvas starts on a multiple of a unit. The coarse levels of both then have the
// same pixels, and a level or upright line goes on without a step.
func (s *synthesis) align(unit int) {
	if shift := s.origin.Mul(-1).Mod(image.Rect(0, 0, unit, unit)); shift != (image.Point{}) {
		moved := raster.Moved(s.source, shift)
		s.source, s.origin = image.NewNRGBA(image.Rectangle{Max: moved.Rect.Max}), s.origin.Add(shift)
		raster.Copy(s.source, moved)
	}
}

func (s *synthesis) exemplars() []synth.Exemplar {
	var guides []synth.Guide
	if size := s.source.Rect.Max; s.kept != nil {
		guides = []synth.Guide{{Picture: heights(size, 0, size.Y), Weight: heightWeight}}
	}
	all := []synth.Exemplar{{Picture: scheduler.Share(s.source), Guides: guides}}
	if s.job.Settings.Switch("mirror") {
		all = append(all, synth.Exemplar{Picture: scheduler.Share(mirrored(s.source)), Guides: guides})
	}
	return all
}

// heights returns a guide whose grey rises from black to white over the rows of a source. Its first row is the source's top-th.
// Past either end it turns back for a quarter of the way, or the last rows would repeat.
func heights(size image.Point, top, rows int) *image.NRGBA {
	guide := image.NewNRGBA(image.Rectangle{Max: size})
	for y := range size.Y {
		beyond := min(rows/4, max(0, -top-y)) - min(rows/4, max(0, top+y-rows))
		row, grey := raster.Words(guide, y), uint32(255*(max(0, min(rows, top+y))+beyond)/rows)
		for x := range row {
			row[x] = grey * 0x010101
		}
	}
	return guide
}
