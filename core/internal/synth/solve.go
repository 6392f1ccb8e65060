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
	// searchShare is the search's part of a solution's time.
	searchShare = 0.7
)

// Solve synthesises the problem's area, from its coarsest level to its finest.
func Solve(ctx context.Context, pool *scheduler.Pool, p Problem) (Solution, error) {
	levels := p.Source.Levels
	s := solver{Problem: p, pool: pool, last: p.Schedule[len(p.Schedule)-1]}
	solution := Solution{Fields: make([]Field, levels), Penalties: make([]Penalty, levels)}
	at := state{p.First, newPenalty(p.Source)}
	for _, level := range p.Schedule {
		if p.Penalties != nil {
			at.penalty = p.Penalties[level.Number]
		}
		if err := s.optimise(ctx, level, &at); err != nil {
			return solution, err
		}
		solution.Fields[level.Number], solution.Penalties[level.Number] = at.field, at.penalty
		s.report(searchShare / float64(int(1)<<(level.Number-s.last.Number)))
	}
	var err error
	if !p.FieldOnly {
		solution.Picture, err = s.finish(ctx, &at.field)
	}
	if err == nil && s.prepared != nil {
		err = s.prepared()
	}
	return solution, err
}

type solver struct {
	Problem
	pool *scheduler.Pool
	last Level
	// prepared waits for the workers that were given a head start on the source.
	prepared func() error
}

// A state is where the search stands between two rounds.
type state struct {
	field   Field
	penalty Penalty
}

// optimise runs a level's rounds of vote, pull and search, starting from the coarser level's state.
func (s *solver) optimise(ctx context.Context, level Level, at *state) (err error) {
	r := s.roundsOf(level)
	if !at.field.Rect.Empty() {
		at.field = at.field.resampled(level.Number, level.patch(), r.all, r.source.Value().limit(level))
	}
	alone := 0 // how many rounds are one task
	switch {
	case raster.Area(s.searched(level).Size())>>(2*level.Number) < smallLevel:
		alone = level.Rounds
	case at.field.Rect.Empty():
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
func (s *solver) searched(level Level) image.Rectangle {
	return s.Area.Inset(-areaMargin << level.Number).Intersect(image.Rectangle{Max: s.Goal.Size})
}

func (s *solver) roundsOf(level Level) rounds {
	r := rounds{
		source: s.Source.shared, steering: s.Steering, Level: level, random: s.Random, fixedPenalty: s.Penalties != nil,
		all: level.patch().cellsOver(raster.Halved(s.searched(level), level.Number)),
	}
	whole := raster.Halved(image.Rectangle{Max: s.Goal.Size}, level.Number)
	if s.Wrap {
		r.period, r.all = whole.Max, whole
		r.all.Max = r.period.Div(level.patch().Stride)
	}
	// The finished tiles follow the last two levels too closely for those to be worth showing.
	if s.Watcher.Preview != nil && (level.Number > s.last.Number+1 || s.FieldOnly && level.Number > s.last.Number) {
		r.preview = whole
	}
	return r
}

// roundsAlone runs a level's first rounds as one task. Beside the last such task, the other workers
// prepare the source for the finer levels.
func (s *solver) roundsAlone(ctx context.Context, r rounds, count int, at *state) error {
	wait := wholeOp.Start(ctx, s.pool, wholeTask{r, count, *at, s.Goal.part(r.Number, r.wantedArea(r.all))})
	if 4*raster.Area(s.Area.Size())>>(2*r.Number) >= smallLevel && s.prepared == nil && s.Penalties == nil {
		s.prepared = prepareOp.Broadcast(ctx, s.pool, prepareTask{r.source, s.last.Number, r.steered(), s.last.Indexed})
	}
	done, err := wait()
	if err == nil {
		*at = done.state
		s.show(r, done.preview)
	}
	return err
}

func (s *solver) roundsInTiles(ctx context.Context, r rounds, round, count int, at *state) error {
	more := round % 2
	if r.InPlace { // The borders move from one level to the next.
		more = log2(r.patch().Stride<<r.Number) % 2
	}
	tiles, costs := split(r.all, tileSide/r.patch().Stride, more), at.penalty.costs(r.Level)
	next, used := newField(r.Number, r.patch(), r.all), newUsage(costs)
	f, occupancy := r.withMargin(&at.field), r.occupancyOf(&at.field, s.Goal.constraintAt(r.Number))
	err := roundOp.Run(ctx, s.pool, len(tiles), func(i int) roundTask {
		return roundTask{r, s.Goal.part(r.Number, r.wantedArea(tiles[i])), round, count, tiles[i], f.crop(tiles[i].Inset(-r.haloCells())), costs, occupancy}
	}, func(_ int, done roundResult) {
		next.Paste(done.field.Plane)
		used.add(done.usage)
		s.show(r, done.preview)
	})
	if err == nil {
		*at = r.after(*at, next, used)
	}
	return err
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
		AddBase(preview, s.Goal.base(r.Number, preview.Rect))
		s.Watcher.Preview(r.preview.Max, preview)
	}
}

func (s *solver) report(fraction float64) {
	if s.Watcher.Fraction != nil {
		s.Watcher.Fraction(fraction)
	}
}
