package paint

import (
	"context"
	"image"

	"impasto/core/internal/random"
	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
)

// finishReach is how far past its area a finishing task reads the target and the field.
const finishReach = 24

// finish turns the finest field into the pixels of an area of the canvas.
func (p painter) finish(ctx context.Context, area image.Rectangle, f *field, finished func(*image.NRGBA)) (*image.NRGBA, error) {
	picture, target := image.NewNRGBA(shrunk(area, p.finest)), p.target.levels[p.finest]
	tiles, done := tile.Grid(picture.Rect, tileSide, 0), 0.0
	return picture, finishOp.Run(ctx, p.job.Pool, len(tiles), func(i int) finishTask {
		reach := tiles[i].Inset(-finishReach).Intersect(target.Rect)
		return finishTask{
			source: p.source, level: p.finest, area: tiles[i], field: f.Crop(cellsOver(reach)),
			target: raster.Crop(target, reach), under: p.under(p.finest, tiles[i]),
			wishes: p.wishes, manner: p.manner, rng: p.rng,
		}
	}, func(_ int, part *image.NRGBA) {
		raster.Copy(picture, part)
		finished(part)
		done++
		p.job.Report(p.share() * (searchShare + float64((1-searchShare)*done/float64(len(tiles)))))
	})
}

// A finishTask turns one tile of a field into pixels. Every step depends only on what lies within
// finishReach, so tiles meet without a seam.
type finishTask struct {
	source tile.Shared[source]
	level  int
	area   image.Rectangle
	field  field
	target *image.NRGBA
	under  view
	wishes tile.Shared[wishes]
	manner manner
	rng    random.Stream
}

var finishOp = tile.Define("paint.finish", finishTile)

func finishTile(t finishTask) *image.NRGBA {
	b := takeScratch()
	defer b.giveBack()
	src, cells := t.source.Value(), cellsOver(t.area)
	painting, own, wide := src.level(t.level), t.field.Crop(cells), t.field.Crop(cells.Inset(-2))
	photo := b.bands(b.padded(t.target, cover(cells.Inset(-2), patchSide).Inset(-bandReach)))
	needs := t.wishes.Value().needs(photo, wide.Rect, t.level, t.manner.halfBusy(src.temper(t.level)))

	paint := b.vote(&t.field, patchSide, painting, photo.sharp.Rect)
	goal := b.padded(paint, cover(wide.Rect, patchSide))
	mix(goal, photo.soft, b.smooth(paint, 1), evenGain(t.manner.scaled(refineSoftPull), goal.Rect), 0)
	mix(goal, photo.sharp, paint, evenGain(t.manner.scaled(refineHighPull), goal.Rect), 0)
	paint = b.refine(paint, goal, needs, &wide, painting, cover(cells, patchSide).Inset(-bandReach), t.rng)

	result := raster.Pad(b.pulled(t.manner.lastPull(src.temper(t.level)), b.bands(paint), photo, &needs, &own, painting, t.area), t.area)
	lay(result, t.under)
	src.gamut.clip(result)
	return result
}
