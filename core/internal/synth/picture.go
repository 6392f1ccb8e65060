package synth

import (
	"context"
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

const (
	// FieldReach is how far past its area a tile of a picture reads the field, in pixels.
	FieldReach = 24
	// SearchShare is the search's part of a synthesis's time.
	SearchShare = 0.7
)

// Synthesise solves a problem, and returns its picture.
func Synthesise(ctx context.Context, pool *scheduler.Pool, p Problem) (*image.NRGBA, error) {
	whole := p.Watcher
	p.Watcher = whole.Within(0, SearchShare)
	p.Watcher.Unshown = 1 // The finished tiles follow it too closely.
	solution, err := Solve(ctx, pool, p)
	if err != nil {
		return nil, err
	}
	p.Watcher = whole.Within(SearchShare, 1)
	return Picture(ctx, pool, p, solution)
}

// Picture returns the vote of a solution's last level in a problem's area, under its goal's constraint.
func Picture(ctx context.Context, pool *scheduler.Pool, p Problem, s Solution) (*image.NRGBA, error) {
	r := p.roundsOf(p.last())
	f := r.withMargin(&s[r.Number].Field)
	return Assemble(ctx, pool, p, pictureOp, func(area image.Rectangle) pictureTask {
		return pictureTask{p.Goal.constraint.part(r.Number, area), p.Source, area, f.Part(f.Patch.CellsOver(area.Inset(-FieldReach)))}
	})
}

// Assemble returns the picture of a problem's area at its last level, whose tiles an op makes, and has its watcher follow.
func Assemble[T any](ctx context.Context, pool *scheduler.Pool, p Problem, op scheduler.Op[T, *image.NRGBA], task func(area image.Rectangle) T) (*image.NRGBA, error) {
	picture := image.NewNRGBA(raster.Halved(p.Area, p.last().Number))
	tiles, done := scheduler.Grid(picture.Rect, scheduler.Side, 0), 0.0
	return picture, op.Run(ctx, pool, len(tiles), func(i int) T { return task(tiles[i]) }, func(_ int, part *image.NRGBA) {
		raster.Copy(picture, part)
		if p.Watcher.Finished != nil {
			p.Watcher.Finished(part)
		}
		done++
		p.Watcher.Report(done / float64(len(tiles)))
	})
}

type pictureTask struct {
	// pyramidPart is the constraint's.
	pyramidPart
	source Source
	area   image.Rectangle
	field  Field
}

var pictureOp = scheduler.Define("synth.picture", func(t pictureTask) *image.NRGBA {
	a := raster.NewArena()
	defer a.Free()
	t.field.Plane = t.field.Clone()
	t.source.validAt(t.field.Level).mend(&t.field)
	result := raster.Pad(Vote(a, &t.field, t.source.Level(t.field.Level), t.area), t.area)
	constrain(result, t.pixels(a))
	return result
})
