package synth

import (
	"context"
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// finishReach is how far past its area a finishing task reads the field, in pixels.
const finishReach = 24

// finish turns the last level's field into the pixels of the problem's area.
func (s *solver) finish(ctx context.Context, last *Field) (*image.NRGBA, error) {
	r := s.roundsOf(s.last)
	f, picture := r.withMargin(last), image.NewNRGBA(raster.Halved(s.Area, r.Number))
	tiles, done := scheduler.Grid(picture.Rect, scheduler.Side, 0), 0.0
	return picture, finishOp.Run(ctx, s.pool, len(tiles), func(i int) finishTask {
		goal := s.Goal.part(r.Number, usual.cover(usual.cellsOver(tiles[i]).Inset(-2)))
		goal.guides = nil
		return finishTask{
			rounds: r, goalPart: goal, finish: s.Finish, area: tiles[i],
			field: f.crop(f.patch.cellsOver(tiles[i].Inset(-finishReach))), base: s.Goal.base(r.Number, tiles[i]),
		}
	}, func(_ int, part *image.NRGBA) {
		raster.Copy(picture, part)
		if s.Watcher.Finished != nil {
			s.Watcher.Finished(part)
		}
		done++
		s.report(searchShare + float64((1-searchShare)*done/float64(len(tiles))))
	})
}

// A finishTask turns one tile of a field into pixels. Every step depends only on what lies within
// finishReach, so tiles meet without a seam.
type finishTask struct {
	rounds
	goalPart
	finish Finish
	area   image.Rectangle
	field  Field
	base   raster.View
}

var finishOp = scheduler.Define("synth.finish", func(t finishTask) *image.NRGBA {
	a := raster.NewArena()
	defer a.Free()
	src := t.source.Value()
	if t.needsRoom() {
		t.field.Plane = t.field.Clone()
		src.roomAt(t.Number).mend(&t.field)
	}
	var result *image.NRGBA
	if t.steered() {
		result = raster.Pad(t.refinedAndPulled(a), t.area)
	} else {
		result = raster.Pad(vote(a, &t.field, src.level(t.Number), t.area), t.area)
	}
	constrain(result, t.constraint.pixels(a))
	if AddBase(result, t.base); t.steered() {
		t.finish.Clip.Clip(result)
	}
	return result
})

func (t *finishTask) refinedAndPulled(a *raster.Arena) *image.NRGBA {
	src, cells := t.source.Value(), usual.cellsOver(t.area)
	patches, goal := src.level(t.Number), bandsOf(a, t.picture.pixels(a))
	wide := t.field.resampled(t.Number, usual, cells.Inset(-2).Intersect(usual.cellsOver(t.field.voted())), usual.limit(patches.Rect.Max))
	own, details := wide.crop(cells), t.steering.Value().details(goal, wide.Rect, t.Level, src)

	voted := vote(a, &t.field, patches, goal.sharp.Rect)
	wanted := a.Pad(voted, usual.cover(wide.Rect))
	raster.MixEvenly(wanted, goal.soft, a.Smooth(voted, 1), t.finish.SoftPull)
	raster.MixEvenly(wanted, goal.sharp, voted, t.finish.SharpPull)
	voted = refine(a, voted, wanted, details, &wide, patches, usual.cover(cells).Inset(-bandReach), t.random)

	pull := t.finish.Pull.on(src.statisticsAt(t.Number))
	return pulled(a, pull, bandsOf(a, voted), goal, &details, &own, patches, t.area)
}
