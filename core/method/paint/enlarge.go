package paint

import (
	"image"

	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
)

const (
	// bristles is how much of the painting's finest marks a much enlarged stroke gets. More looks gritty.
	bristles = 0.9
	// photoEdges is how much of the photo's detail beyond the canvas's size comes back, at the default detail.
	photoEdges = 0.4
	// enlargeReach is how many cells of the field a tile needs around those under it.
	enlargeReach = 4
)

// An enlargement adds what a scaled-up canvas lacks. Brushwork looks alike at neighbouring scales, so
// each stroke gets the finest marks of the place that it came from, at their own size.
type enlargement struct {
	source tile.Shared[source]
	field  field
	// small is the photo at the canvas's size.
	small view
	edges float64
}

func newEnlargement(p painter, matches *field, small view) *enlargement {
	return &enlargement{p.source, matches.Crop(cellsOver(small.part.Rect).Inset(-enlargeReach)), small, p.manner.scaled(photoEdges)}
}

// addDetail works on a tile of the enlarged paint, given the photo at the same size.
func (e *enlargement) addDetail(paint, photo *image.NRGBA) {
	b := takeScratch()
	defer b.giveBack()
	factor, area := float64(e.small.scale.To.X)/float64(e.small.scale.From.X), paint.Rect
	f := e.spread(cellsOver(area))
	marks := b.vote(&f, patchSide, e.source.Value().marks(), area)
	mix(paint, marks, midGrey(area), evenGain(bristles*(1-1/factor), area), 0)
	mix(paint, photo, e.small.at(area), evenGain(e.edges, area), 0)
}

// spread returns cells of a field at the result's size. The cells over every second cell of the
// canvas continue its match.
func (e *enlargement) spread(cells image.Rectangle) field {
	src, scale := e.source.Value(), e.small.scale
	sites, limit, shift := &src.survey(0).sites, limitOf(src.size), siteShift(0)
	// parent returns the canvas's cell, and how many pixels of the result lie between them.
	parent := func(cell, from, to int) (index, offset int) {
		index = (cell*from + to) / (2 * to) * 2
		return index, stride*cell - stride*index*to/from
	}
	f := raster.NewPlane[spot](cells)
	for y := cells.Min.Y; y < cells.Max.Y; y++ {
		py, dy := parent(y, scale.From.Y, scale.To.Y)
		row := f.Row(y)
		for i := range row {
			px, dx := parent(cells.Min.X+i, scale.From.X, scale.To.X)
			row[i] = e.field.Nearest(px, py)
			sx, sy := int(row[i].x)+dx, int(row[i].y)+dy
			if sx >= 0 && sy >= 0 && sx <= limit.X && sy <= limit.Y && sites.At(sx>>shift, sy>>shift).usable {
				row[i] = spot{uint16(sx), uint16(sy)}
			}
		}
	}
	return f
}
