package grow

import (
	"context"
	"fmt"
	"image"

	"impasto/core/internal/job"
	"impasto/core/internal/raster"
	"impasto/core/internal/synth"
	"impasto/core/internal/tile"
	"impasto/core/recipe"
)

// mostSource is the most pixels that patches are taken from, since each worker holds them all.
const mostSource = 2048 * 2048

// A synthesis is one canvas to fill from one source.
type synthesis struct {
	job *job.Job
	// Both pictures are opaque where they are known, and clear black elsewhere. Kept has the canvas's size, or is nil.
	source, kept *image.NRGBA
	size         image.Point
	wrap         bool
	report       func(float64)
	// shown says that the canvas is the whole result, and so worth showing as it grows.
	shown bool
}

// run returns the canvas. From too large a source it is grown smaller and enlarged, but for what is kept.
func (s synthesis) run(ctx context.Context) (*image.NRGBA, error) {
	small := s
	for raster.Area(small.source.Rect.Max) > mostSource || max(small.source.Rect.Dx(), small.source.Rect.Dy()) > mostSide {
		small.source, small.kept, small.size = halved(small.source), halved(small.kept), raster.Halved(image.Rectangle{Max: small.size}, 1).Max
	}
	grown, err := small.solve(ctx)
	if err != nil || small.size == s.size {
		return grown, err
	}
	s.job.Notice(fmt.Sprintf("Grow draws on at most %.2g megapixels at a time, so the new part is grown smaller and enlarged.", mostSource/1e6))
	large := image.NewNRGBA(image.Rectangle{Max: s.size})
	if err := resizeTiles(ctx, s.job, grown, s.size, s.wrap, func(part *image.NRGBA) { raster.Copy(large, part) }); err != nil || s.kept == nil {
		return large, err
	}
	for y := range s.size.Y {
		row := raster.Words(large, y)
		for x, pixel := range raster.Words(s.kept, y) {
			if pixel != 0 {
				row[x] = pixel
			}
		}
	}
	return large, nil
}

func (s synthesis) solve(ctx context.Context) (*image.NRGBA, error) {
	j := s.job
	if least := synth.LeastWrapped; s.wrap && raster.ShortSide(s.size) < least {
		return nil, fmt.Errorf("%s: a seamless tile must be at least %d×%[2]d", j.Photo().Title(), least)
	}
	levels := levelsOf(s.source.Rect.Max, s.size)
	exemplars := []synth.Exemplar{{Picture: tile.Share(s.source)}}
	if j.Settings.Switch("mirror") {
		exemplars = append(exemplars, synth.Exemplar{Picture: tile.Share(mirrored(s.source))})
	}
	source, err := synth.NewSource(ctx, j.Pool, exemplars, 1, nil, max(2, levels))
	if err != nil {
		return nil, err
	}
	if source.Levels == 1 && !synth.Offers(s.source, firstSide) {
		return nil, noSource{j}
	}
	levels = max(1, min(levels, source.Levels))
	p := synth.Problem{
		Source: source, Goal: synth.Goal{Size: s.size}, Area: image.Rectangle{Max: s.size}, Wrap: s.wrap,
		Schedule: schedule(levels, j.Settings.Number("evenness")), Random: j.Random, Watcher: synth.Watcher{Fraction: s.report},
	}
	if s.shown && j.Watcher.Frame != nil {
		p.Watcher.Preview, p.Watcher.Finished = j.Show, func(part *image.NRGBA) { j.Show(s.size, part) }
	}
	if s.kept != nil {
		if err := p.Goal.Constrain(ctx, j.Pool, s.kept, levels); err != nil {
			return nil, err
		}
	}
	solution, err := synth.Solve(ctx, j.Pool, p)
	return solution.Picture, err
}

// noSource is the error of a job whose picture has no room for one patch.
type noSource struct{ job *job.Job }

func (e noSource) Error() string {
	need := fmt.Sprintf("at least %d×%[1]d pixels in one piece to grow from", firstSide)
	picture := e.job.Photo()
	switch masks := e.job.Pictures(recipe.Mask); {
	case raster.ShortSide(picture.Rect.Max) < firstSide:
		return fmt.Sprintf("%s is %d×%d; it needs %s", picture.Title(), picture.Rect.Dx(), picture.Rect.Dy(), need)
	case len(masks) > 0:
		return fmt.Sprintf("%s leaves too little of %s; white is filled, and there must be %s", masks[0].Title(), picture.Title(), need)
	}
	return fmt.Sprintf("too much of %s is transparent or marked as a hole; there must be %s", picture.Title(), need)
}
