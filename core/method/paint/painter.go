package paint

import (
	"context"
	"image"

	"impasto/core/internal/chance"
	"impasto/core/internal/job"
	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
	"impasto/core/recipe"
)

const (
	// tileCells is about the side of a search task. Smaller tiles spread over more workers, and spend more
	// on their halos.
	tileCells = 40
	// finishSide is the side of a finishing task, in pixels.
	finishSide = 256
	// searchShare is the search's part of a coat's time.
	searchShare = 0.7
)

// A painter works from coarse to fine, on the whole canvas or on a part of it.
type painter struct {
	plan
	job *job.Job
	// key names all that the first coat depends on.
	key string
	// photo is at the canvas's size, and target is the pyramid of what the paint should look like.
	photo  *image.NRGBA
	target []*image.NRGBA
	source tile.Shared[source]
	wishes tile.Shared[wishes]
	manner manner
	dice   chance.Dice
	// retouching is set for a dab, which leaves prices as they are and shows no steps.
	retouching bool
}

// newPainter prepares the pictures. Each step is kept for later jobs under a key that extends the
// keys of the steps that it builds on.
func newPainter(ctx context.Context, j *job.Job) (p painter, err error) {
	p = painter{job: j, dice: j.Dice}
	if p.plan, err = newPlan(j); err != nil {
		return p, err
	}
	p.manner = newManner(j.Settings, p.breadth)
	if p.photo, err = j.Resized(ctx, j.Photo(), p.canvas); err != nil {
		return p, err
	}
	seen, _ := job.Keep(j, job.Key("paint study", j.Photo().ID, p.canvas), func() (study, error) { return newStudy(p.photo), nil })
	pairs, err := newPairing(j, p.plan)
	if err != nil {
		return p, err
	}
	curves := j.MarksOf(directionTool)
	prepared, err := prepare(ctx, j, p.plan, p.photo, pairs, p.manner.turn > 0 || len(curves) > 0)
	if err != nil {
		return p, err
	}
	p.source, p.levels = prepared.source, prepared.levels
	p.finest = min(p.finest, p.levels-2)

	key := job.Key(prepared.key, j.Photo().ID, p.canvas, j.MarksOf(pairPhotoTool), ids(j, recipe.PhotoGuide))
	if p.target, err = job.Keep(j, key, func() ([]*image.NRGBA, error) { return p.aim(ctx, seen, prepared, pairs) }); err != nil {
		return p, err
	}
	key = job.Key(key, curves)
	p.wishes, err = job.Keep(j, key, func() (tile.Shared[wishes], error) {
		return tile.Share(newWishes(p.canvas, seen, pairs, curves)), nil
	})
	p.key = job.Key(key, p.manner, p.dice, p.finest)
	return p, err
}

// share is the first coat's part of the job's time. Delivering a pixel costs a tenth of painting one.
func (p painter) share() float64 {
	return 1 / (1 + float64(area(p.job.Size))/float64(10*area(p.canvas)))
}

// A stage is where the search stands at the end of a level.
type stage struct {
	field  field
	market market
}

// A coat is a finished picture at the finest level, and the stages that led to it.
type coat struct {
	picture *image.NRGBA
	stages  []stage
}

// firstCoat paints the whole canvas, and passes on its tiles as they are finished.
func (p painter) firstCoat(ctx context.Context, finished func(*image.NRGBA)) (c coat, err error) {
	whole := image.Rectangle{Max: p.canvas}
	readyOp.Broadcast(p.job.Pool, readyTask{p.source, p.finest})
	c.stages = make([]stage, p.levels)
	at := stage{market: newMarket(len(p.paintings))}
	for level := p.levels - 1; level >= p.finest; level-- {
		if at, err = p.solve(ctx, level, whole, at); err != nil {
			return c, err
		}
		c.stages[level] = at
		p.job.Report(searchShare * p.share() / float64(int(1)<<(level-p.finest)))
	}
	c.picture, err = p.finish(ctx, whole, &at.field, finished)
	return c, err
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
			tariff: at.market.tariff(level, p.manner), manner: p.manner,
			downward: pass%2 == 0, dice: p.dice.At(level, pass),
		}
		if p.job.Watcher.Frame != nil && !p.retouching && level > p.finest && pass == passes-1 {
			common.show = image.Rectangle{Max: p.sizeAt(level)}
		}
		next, sales := raster.NewPlane[spot](all), newSales(at.market)
		err := improveOp.Run(ctx, p.job.Pool, len(tiles), func(i int) improveTask {
			return common.on(tiles[i], &at.field, p.target[level])
		}, func(_ int, done improvement) {
			next.Paste(done.field)
			sales.add(done.sales)
			if done.picture != nil {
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

// smallLevel is the number of pixels below which a pass is one task, since messages would cost more
// than workers save.
const smallLevel = 16_000

// finish turns the finest field into the pixels of an area of the canvas.
func (p painter) finish(ctx context.Context, area image.Rectangle, f *field, finished func(*image.NRGBA)) (*image.NRGBA, error) {
	picture, target := image.NewNRGBA(shrunk(area, p.finest)), p.target[p.finest]
	tiles, done := tile.Grid(picture.Rect, finishSide, 0), 0.0
	return picture, finishOp.Run(ctx, p.job.Pool, len(tiles), func(i int) finishTask {
		reach := tiles[i].Inset(-finishReach).Intersect(target.Rect)
		return finishTask{p.source, p.finest, tiles[i], f.Crop(cellsOver(reach)), raster.Crop(target, reach), p.wishes, p.manner, p.dice}
	}, func(_ int, part *image.NRGBA) {
		raster.Copy(picture, part)
		finished(part)
		done++
		p.job.Report(p.share() * (searchShare + float64((1-searchShare)*done/float64(len(tiles)))))
	})
}
