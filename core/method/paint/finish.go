package paint

import (
	"image"

	"impasto/core/internal/chance"
	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
)

const (
	// washReach is how much further than bandReach the wash looks.
	washReach = 14
	// finishReach is how far past its area a finishing task reads the target and the field.
	finishReach = 32
)

// A finishTask turns one tile of a field into pixels. Every step depends only on what lies within
// finishReach, so tiles meet without a seam.
type finishTask struct {
	source tile.Shared[source]
	level  int
	area   image.Rectangle
	field  field
	target *image.NRGBA
	wishes tile.Shared[wishes]
	manner manner
	dice   chance.Dice
}

var finishOp = tile.Define("paint.finish", finish)

func finish(t finishTask) *image.NRGBA {
	b := takeScratch()
	defer b.giveBack()
	source, temper, cells := t.source.Value().level(t.level), t.source.Value().temper(t.level), cellsOver(t.area)
	wishes, banded := t.wishes.Value(), cover(cells, patchSide).Inset(-bandReach)
	photo := b.bands(b.padded(t.target, banded.Inset(-washReach)))
	paint := b.bands(b.vote(&t.field, patchSide, source, photo.sharp.Rect))

	// Small patches take over where the photo is busy.
	wide, last := t.field.Crop(cells.Inset(-2)), t.manner.lastPull(temper)
	needs := last.needs(photo, &wishes, wide.Rect, t.level)
	goal := b.padded(paint.sharp, cover(wide.Rect, patchSide))
	mix(goal, photo.soft, paint.soft, evenGain(t.manner.scaled(refineSoftPull), goal.Rect), 0)
	mix(goal, photo.sharp, paint.sharp, evenGain(t.manner.scaled(refineHighPull), goal.Rect), 0)
	fine := b.refine(paint.sharp, goal, needs, &wide, source, banded, t.dice)

	mix(fine, b.smooth(photo.broad, 4), b.smooth(paint.broad, 4), evenGain(t.manner.scaled(washPull), banded), 0)

	own := t.field.Crop(cells)
	inner := (&raster.Plane[need]{Pix: needs, Stride: wide.Rect.Dx(), Rect: wide.Rect}).Crop(cells)
	result := raster.Pad(b.pulled(&last, b.bands(fine), photo, inner.Clone().Pix, &own, source, t.area), t.area)
	t.source.Value().gamut.clip(result)
	return result
}
