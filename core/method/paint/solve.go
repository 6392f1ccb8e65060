package paint

import (
	"context"
	"image"

	"impasto/core/internal/raster"
)

const (
	// tileCells is about the side of a search task. Smaller tiles spread over more workers, and spend more
	// on their halos.
	tileCells = 40
	// smallLevel is the number of pixels below which a pass is one task, since messages would cost more
	// than workers save.
	smallLevel = 16_000
)

// A stage is where the search stands at the end of a level.
type stage struct {
	field  field
	market market
}

// solve runs one level's passes of vote, pull and search on an area of the canvas. It starts from
// the coarser level's stage, or afresh when that has no field.
func (p painter) solve(ctx context.Context, level int, area image.Rectangle, at stage) (stage, error) {
	all := cellsOver(shrunk(area, level))
	passes := p.manner.passes(level)
	if passes == 0 {
		at.field = doubled(&at.field, all, limitOf(p.source.Value().size))
	}
	for pass := range passes {
		tiles := split(all, pass%2)
		if at.field.Rect.Empty() || area.Dx()*area.Dy()>>(2*level) < smallLevel {
			tiles = []image.Rectangle{all}
		}
		common := improveTask{
			source: p.source, wishes: p.wishes, level: level, all: all, coarse: pass == 0 && !at.field.Rect.Empty(),
			tariff: at.market.tariff(level), manner: p.manner,
			downward: pass%2 == 0, rng: p.rng.At(level, pass),
		}
		// The finished tiles follow the last two levels too closely for those to be worth showing.
		if p.job.Watcher.Frame != nil && !p.retouching && level > p.finest+1 && pass == passes-1 {
			common.show = image.Rectangle{Max: p.sizeAt(level)}
		}
		next, sales := raster.NewPlane[spot](all), newSales(at.market)
		err := improveOp.Run(ctx, p.job.Pool, len(tiles), func(i int) improveTask {
			return common.on(tiles[i], &at.field, p.target.levels[level])
		}, func(_ int, done improvement) {
			next.Paste(done.field)
			sales.add(done.sales)
			if done.picture != nil {
				lay(done.picture, p.under(level, done.picture.Rect))
				p.job.Show(common.show.Max, done.picture)
			}
		})
		if err != nil {
			return at, err
		}
		if at.field = next; !p.retouching {
			at.market = at.market.after(sales)
		}
	}
	return at, nil
}

// split cuts cells into tiles of equal size. With one more along each side the borders move, so that
// no cell stays on one from pass to pass.
func split(all image.Rectangle, more int) (tiles []image.Rectangle) {
	size := all.Size()
	count := func(side int) int { return min(side/2, max(1, (side+tileCells/2)/tileCells)+more) }
	columns, rows := count(size.X), count(size.Y)
	for i := range columns * rows {
		x, y := i%columns, i/columns
		tiles = append(tiles, image.Rect(x*size.X/columns, y*size.Y/rows, (x+1)*size.X/columns, (y+1)*size.Y/rows).Add(all.Min))
	}
	return tiles
}
