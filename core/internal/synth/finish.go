package synth

import (
	"context"
	"image"

	"impasto/core/internal/random"
	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
)

// finishReach is how far past its area a finishing task reads the field, in pixels.
const finishReach = 24

// finish turns the last level's field into the pixels of the problem's area.
func (s *solver) finish(ctx context.Context, f *Field) (*image.NRGBA, error) {
	level := s.last.Number
	picture := image.NewNRGBA(raster.Halved(s.Area, level))
	tiles, done := tile.Grid(picture.Rect, tile.Side, 0), 0.0
	return picture, finishOp.Run(ctx, s.pool, len(tiles), func(i int) finishTask {
		reach := tiles[i].Inset(-finishReach)
		reach.Min = image.Pt(max(0, reach.Min.X), max(0, reach.Min.Y))
		return finishTask{
			goalPart: s.Goal.part(level, finishArea(tiles[i])), Finish: s.Finish, level: s.last, area: tiles[i],
			source: s.Source.shared, steering: s.Steering, field: f.Crop(cellsOver(reach)),
			base: s.Goal.base(level, tiles[i]), random: s.Random,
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

// finishArea returns the pixels of the goal that finishing an area reads.
func finishArea(area image.Rectangle) image.Rectangle { return goalArea(cellsOver(area).Inset(-2)) }

// A finishTask turns one tile of a field into pixels. Every step depends only on what lies within
// finishReach, so tiles meet without a seam.
type finishTask struct {
	goalPart
	Finish
	level    Level
	area     image.Rectangle
	source   tile.Shared[*source]
	steering tile.Shared[Steering]
	field    Field
	base     raster.View
	random   random.Stream
}

var finishOp = tile.Define("synth.finish", func(t finishTask) *image.NRGBA {
	a := raster.NewArena()
	defer a.Free()
	src, cells := t.source.Value(), cellsOver(t.area)
	patches, own, wide := src.level(t.level.Number), t.field.Crop(cells), t.field.Crop(cells.Inset(-2))
	goal := bandsOf(a, t.pixels(a, finishArea(t.area)))
	details := t.steering.Value().details(goal, wide.Rect, t.level, src)

	voted := vote(a, &t.field, patchSide, patches, goal.sharp.Rect)
	wanted := a.Pad(voted, cover(wide.Rect, patchSide))
	raster.MixEvenly(wanted, goal.soft, a.Smooth(voted, 1), t.SoftPull)
	raster.MixEvenly(wanted, goal.sharp, voted, t.SharpPull)
	voted = refine(a, voted, wanted, details, &wide, patches, goalArea(cells), t.random)

	pull := t.Pull.on(src.statisticsAt(t.level.Number))
	result := raster.Pad(pulled(a, pull, bandsOf(a, voted), goal, &details, &own, patches, t.area), t.area)
	addBase(result, t.base)
	t.Clip.Clip(result)
	return result
})
