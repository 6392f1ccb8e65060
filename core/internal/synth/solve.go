package synth

import (
	"context"
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

const (
	// tileSide is about the side of a search task, in pixels. Smaller tiles spread over more workers, and spend more
	// on their halos.
	tileSide = 160
	// smallLevel is the number of pixels below which a level is one task, since messages would cost more
	// than workers save.
	smallLevel = 16_000
	// areaMargin is how many pixels of each level around the area are searched too, so that its edge has neighbours.
	areaMargin = 12
)

// Solve finds the matches of the problem's area, from its coarsest level to its finest.
func Solve(ctx context.Context, pool *scheduler.Pool, p Problem) (Solution, error) {
	s, solution, at := solver{Problem: p, pool: pool}, make(Solution, p.Source.Levels), State{Field: p.First}
	for _, level := range p.Schedule {
		if err := s.optimise(ctx, level, &at); err != nil {
			return nil, err
		}
		solution[level.Number] = at
		p.Watcher.Report(1 / float64(int(1)<<(level.Number-p.last().Number)))
	}
	if s.prepared != nil {
		return solution, s.prepared()
	}
	return solution, nil
}

type solver struct {
	Problem
	pool *scheduler.Pool
	// prepared waits for the workers that were given a head start on the source.
	prepared func() error
}

// optimise runs a level's rounds of vote and search, starting from the coarser level's state.
func (s *solver) optimise(ctx context.Context, level Level, at *State) (err error) {
	r := s.roundsOf(level)
	if !at.Field.Rect.Empty() {
		at.Field = at.Field.Resampled(level.Number, level.Patch, r.all, s.Source.limit(level))
	}
	alone := 0 // how many rounds are one task
	switch {
	case raster.Area(s.searched(level).Size())>>(2*level.Number) < smallLevel:
		alone = level.Rounds
	case at.Field.Rect.Empty():
		alone = 1
	}
	if alone > 0 {
		err = s.roundsAlone(ctx, r, alone, at)
	}
	count := 1
	if level.InPlace {
		count = level.Rounds - alone
	}
	for round := alone; round < level.Rounds && err == nil; round += count {
		err = s.roundsInTiles(ctx, r, round, count, at)
	}
	return err
}

// searched returns the pixels of level 0 that are searched on a level.
func (p *Problem) searched(level Level) image.Rectangle {
	return p.Area.Inset(-areaMargin << level.Number).Intersect(image.Rectangle{Max: p.Goal.Size})
}

func (p *Problem) roundsOf(level Level) rounds {
	r := rounds{Level: level, source: p.Source, random: p.Random, all: level.Patch.CellsOver(raster.Halved(p.searched(level), level.Number))}
	whole := raster.Halved(image.Rectangle{Max: p.Goal.Size}, level.Number)
	if p.Wrap {
		r.period, r.all = whole.Max, whole
		r.all.Max = r.period.Div(level.Patch.Stride)
	}
	if p.Watcher.Preview != nil && level.Number > p.last().Number+p.Watcher.Unshown {
		r.preview = whole
	}
	return r
}

// roundsAlone runs a level's first rounds as one task. Beside the last such task, the other workers
// prepare the source for the finer levels.
func (s *solver) roundsAlone(ctx context.Context, r rounds, count int, at *State) error {
	wait := wholeOp.Start(ctx, s.pool, wholeTask{r, count, *at, s.Goal.Part(r.Number, r.areaOf(r.all))})
	if 4*raster.Area(s.Area.Size())>>(2*r.Number) >= smallLevel && r.Number > s.last().Number && s.prepared == nil && s.Area.Size() == s.Goal.Size {
		s.prepared = prepareOp.Broadcast(ctx, s.pool, prepareTask{s.Source, s.last()})
	}
	done, err := wait()
	if err == nil {
		*at = done.State
		s.show(r, done.preview)
	}
	return err
}

func (s *solver) roundsInTiles(ctx context.Context, r rounds, round, count int, at *State) error {
	more := round % 2
	if r.InPlace { // The borders move from one level to the next.
		more = log2(r.Patch.Stride<<r.Number) % 2
	}
	tiles, f := split(r.all, tileSide/r.Patch.Stride, more), r.withMargin(&at.Field)
	r = r.following(*at, s.Goal.constraintAt(r.Number))
	*at = State{Field: NewField(r.Number, r.Patch, r.all)}
	return roundOp.Run(ctx, s.pool, len(tiles), func(i int) roundTask {
		return roundTask{r, s.Goal.Part(r.Number, r.areaOf(tiles[i])), round, count, tiles[i], f.Part(tiles[i].Inset(-r.haloCells()))}
	}, func(_ int, done roundResult) {
		if at.Field.Paste(done.Field.Plane); at.Tally != nil {
			done.Tally = done.Tally.Plus(at.Tally)
		}
		at.Tally = done.Tally
		s.show(r, done.preview)
	})
}

// split cuts cells into tiles of equal size, about so many across. With one more along each side the borders move, so that
// no cell stays on one from round to round.
func split(all image.Rectangle, tileCells, more int) (tiles []image.Rectangle) {
	size := all.Size()
	count := func(side int) int { return max(1, min(side/2, max(1, (side+tileCells/2)/tileCells)+more)) }
	columns, rows := count(size.X), count(size.Y)
	for i := range columns * rows {
		x, y := i%columns, i/columns
		tiles = append(tiles, image.Rect(x*size.X/columns, y*size.Y/rows, (x+1)*size.X/columns, (y+1)*size.Y/rows).Add(all.Min))
	}
	return tiles
}

func (s *solver) show(r rounds, preview *image.NRGBA) {
	if preview != nil {
		s.Watcher.Preview(r.preview.Max, preview)
	}
}
