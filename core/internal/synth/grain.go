package synth

import (
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// grainReach is how many cells of the field a tile of grain needs around those under it.
const grainReach = 4

// A Grain adds what an enlarged solution lacks. Texture looks alike at neighbouring scales, so each place
// gets the finest band of the place that it came from, at that band's own size.
type Grain struct {
	source scheduler.Shared[*source]
	field  Field
	scale  raster.Scale
}

// NewGrain returns the grain for an area of a solution's level 0 as it is enlarged. A task can hold it.
func NewGrain(s Source, f *Field, scale raster.Scale, area image.Rectangle) Grain {
	under := scale.Footprint(area).Intersect(image.Rectangle{Max: scale.From})
	return Grain{s.shared, f.crop(usual.cellsOver(under).Inset(-grainReach)), scale}
}

// Add adds a multiple of the grain to the area that it was made for.
func (g Grain) Add(enlarged *image.NRGBA, gain float64) {
	a := raster.NewArena()
	defer a.Free()
	f := g.spread(usual.cellsOver(enlarged.Rect))
	raster.MixEvenly(enlarged, vote(a, &f, g.source.Value().grain(), enlarged.Rect), raster.MidGrey(enlarged.Rect), gain)
}

// spread returns cells of a field at the enlarged size. The cells over every second cell of the
// canvas continue its match.
func (g Grain) spread(cells image.Rectangle) Field {
	src := g.source.Value()
	sites, limit, shift := &src.sitesAt(0).sites, usual.limit(src.size), siteShift(0)
	// parent returns the canvas's cell, and how many enlarged pixels lie between them.
	parent := func(cell, from, to int) (index, offset int) {
		index = (cell*from + to) / (2 * to) * 2
		return index, stride*cell - stride*index*to/from
	}
	f := newField(0, usual, cells)
	for y := cells.Min.Y; y < cells.Max.Y; y++ {
		py, dy := parent(y, g.scale.From.Y, g.scale.To.Y)
		row := f.Row(y)
		for i := range row {
			px, dx := parent(cells.Min.X+i, g.scale.From.X, g.scale.To.X)
			row[i] = g.field.Nearest(px, py)
			sx, sy := int(row[i].x)+dx, int(row[i].y)+dy
			if sx >= 0 && sy >= 0 && sx <= limit.X && sy <= limit.Y && sites.At(sx>>shift, sy>>shift).usable {
				row[i] = position{uint16(sx), uint16(sy)}
			}
		}
	}
	return f
}
