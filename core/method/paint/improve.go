package paint

import (
	"image"

	"impasto/core/internal/random"
	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
)

// haloCells is how many cells a task needs around its own: their vote must reach bandReach past
// its own patches.
const haloCells = 3

// An improveTask is a vote, a pull and a search on one tile of one level.
type improveTask struct {
	source tile.Shared[source]
	level  int
	// cells are the tile's, and all those of the whole pass.
	cells, all image.Rectangle
	// field has the cells with their halo, which stays as it is. It is the coarser level's when
	// coarse is set, and empty at a fresh start.
	field    field
	coarse   bool
	target   *image.NRGBA
	wishes   tile.Shared[wishes]
	manner   manner
	tariff   tariff
	downward bool
	rng      random.Stream
	// show is the area of the level of which a picture is wanted.
	show image.Rectangle
}

// on returns the task for one tile, with what it needs of its level.
func (t improveTask) on(cells image.Rectangle, f *field, target *image.NRGBA) improveTask {
	halo := cells.Inset(-haloCells)
	if t.coarse {
		halo = image.Rectangle{halo.Min.Div(2), halo.Max.Div(2)}.Inset(-1)
	}
	t.cells, t.field = cells, f.Crop(halo)
	t.target = raster.Crop(target, cover(cells, patchSide).Inset(-bandReach))
	return t
}

type improvement struct {
	field   field
	sales   sales
	picture *image.NRGBA
}

var improveOp = tile.Define("paint.search", improve)

func improve(t improveTask) improvement {
	b := takeScratch()
	defer b.giveBack()
	area := cover(t.cells, patchSide)
	photo := b.bands(b.padded(t.target, area.Inset(-bandReach)))
	src, wishes := t.source.Value(), t.wishes.Value()
	needs := wishes.needs(photo, t.cells, t.level, t.manner.halfBusy(src.temper(t.level)))

	s := t.newSearch(wishes.on(t.level, photo.soft, needs, t.manner, src.temper(max(1, t.level))))
	f := t.startingField(s, photo.sharp)
	own := f.Crop(t.cells)
	paint := b.bands(b.vote(&f, patchSide, s.source, photo.sharp.Rect))
	goal := b.pulled(t.manner.searchPull(t.level), paint, photo, &needs, &own, s.source, area)
	s.sweep(&f, t.cells, goal, t.rng, t.downward)

	result := improvement{field: own, sales: s.sales}
	if shown := (image.Rectangle{t.cells.Min.Mul(stride), area.Max}).Intersect(t.show); !shown.Empty() {
		result.picture = raster.Pad(b.vote(&f, patchSide, s.source, shown), shown)
	}
	return result
}

func (t *improveTask) newSearch(wishes raster.Plane[wish]) *search {
	src := t.source.Value()
	s := &search{
		tariff: t.tariff, source: src.level(t.level), survey: src.survey(t.level), siteShift: siteShift(t.level),
		wishes: wishes, mismatch: t.wishes.Value().mismatch, randoms: 2 * t.level, jitters: min(5, 3+t.level),
	}
	s.sales.byZone = make([]int32, len(t.tariff.prices))
	return s
}

// siteShift turns a pixel's coordinate on a level into its site's.
func siteShift(level int) int { return 3 - min(1, level) }

func (t *improveTask) startingField(s *search, photo *image.NRGBA) field {
	withHalo := t.cells.Inset(-haloCells).Intersect(t.all)
	switch {
	case t.coarse:
		return doubled(&t.field, withHalo, limitOf(s.source.Rect.Max))
	case t.field.Rect.Empty(): // A fresh start is one task, and matches the target itself.
		f := raster.NewPlane[spot](withHalo)
		for round := range 4 {
			s.sweep(&f, t.cells, photo, t.rng.At(round, 1), round%2 == 0)
		}
		return f
	}
	return t.field.Clone()
}
