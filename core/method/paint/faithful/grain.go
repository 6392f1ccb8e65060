package faithful

import (
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
	"impasto/core/method/paint/internal/canvas"
	"impasto/core/method/paint/internal/steer"
)

// grainReach is how many cells of the field a tile of grain needs around those under it.
const grainReach = 4

// A finestBand is that of a source's level 0, as differences from mid grey. Each process makes its own.
type finestBand struct {
	source  steer.Source
	picture scheduler.Local[*image.NRGBA]
}

func finestBandOf(j *job.Job, p canvas.Paintings) scheduler.Shared[*finestBand] {
	return job.Kept(j, p.Key, func() scheduler.Shared[*finestBand] { return scheduler.Share(&finestBand{source: p.Source}) })
}

// A grain adds what an enlarged solution lacks. Texture looks alike at neighbouring scales, so each place
// gets the finest band of the place that it came from, at that band's own size.
type grain struct {
	band  scheduler.Shared[*finestBand]
	field synth.Field
	scale raster.Scale
}

// newGrain returns the grain for an area of a solution's level 0 as it is enlarged.
func newGrain(band scheduler.Shared[*finestBand], f *synth.Field, scale raster.Scale, area image.Rectangle) grain {
	under := scale.Footprint(area).Intersect(image.Rectangle{Max: scale.From})
	return grain{band, f.Part(synth.Usual.CellsOver(under).Inset(-grainReach)), scale}
}

// add adds a multiple of the grain to the area that it was made for.
func (g grain) add(enlarged *image.NRGBA, gain float64) {
	a := raster.NewArena()
	defer a.Free()
	f, band := g.spread(synth.Usual.CellsOver(enlarged.Rect)), g.band.Value()
	finest := band.picture.Get(func() *image.NRGBA { return raster.FinestBand(band.source.Level(0)) })
	raster.MixEvenly(enlarged, synth.Vote(a, &f, finest, enlarged.Rect), raster.MidGrey(enlarged.Rect), gain)
}

// spread returns cells of a field at the enlarged size. The cells over every second cell of the
// canvas continue its match.
func (g grain) spread(cells image.Rectangle) synth.Field {
	source := g.band.Value().source
	usable, limit := source.Usable(0), synth.Usual.Limit(source.Size())
	// parent returns the canvas's cell, and how many enlarged pixels lie between them.
	parent := func(cell, from, to int) (index, offset int) {
		index = (cell*from + to) / (2 * to) * 2
		return index, steer.Stride*cell - steer.Stride*index*to/from
	}
	f := synth.NewField(0, synth.Usual, cells)
	for y := cells.Min.Y; y < cells.Max.Y; y++ {
		py, dy := parent(y, g.scale.From.Y, g.scale.To.Y)
		row := f.Row(y)
		for i := range row {
			px, dx := parent(cells.Min.X+i, g.scale.From.X, g.scale.To.X)
			row[i] = g.field.Nearest(px, py)
			sx, sy := int(row[i].X)+dx, int(row[i].Y)+dy
			if sx >= 0 && sy >= 0 && sx <= limit.X && sy <= limit.Y && usable(sx, sy) {
				row[i] = synth.Position{X: uint16(sx), Y: uint16(sy)}
			}
		}
	}
	return f
}
