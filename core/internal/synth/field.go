package synth

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

// A Position is the top left pixel of a patch in an atlas.
type Position struct{ X, Y uint16 }

// PositionOf returns the position nearest to a point, up to a limit.
func PositionOf(p, limit image.Point) Position {
	return Position{uint16(max(0, min(p.X, limit.X))), uint16(max(0, min(p.Y, limit.Y)))}
}

// Within returns the position, up to a limit.
func (p Position) Within(limit image.Point) Position {
	return Position{min(p.X, uint16(limit.X)), min(p.Y, uint16(limit.Y))}
}

// A Field holds the match of each cell of one level.
type Field struct {
	raster.Plane[Position]
	Level int
	Patch Patch
}

// NewField returns a field whose matches all lie at the origin.
func NewField(level int, patch Patch, cells image.Rectangle) Field {
	return Field{raster.NewPlane[Position](cells), level, patch}
}

// FieldOf returns a first field for a level of a canvas. Match gives the point of the source for a point of the
// canvas, as [Field.Match] does.
func FieldOf(source Source, level Level, canvas image.Point, match func(image.Point) image.Point) Field {
	p, n := level.Patch, level.Number
	f, limit := NewField(n, p, p.CellsOver(raster.Halved(image.Rectangle{Max: canvas}, n))), source.limit(level)
	for y := f.Rect.Min.Y; y < f.Rect.Max.Y; y++ {
		for x := f.Rect.Min.X; x < f.Rect.Max.X; x++ {
			f.Set(x, y, PositionOf(match(image.Pt(x, y).Mul(p.Stride<<n)).Div(1<<n).Sub(p.Half()), limit))
		}
	}
	return f
}

// Match returns the point of the source that a point of the canvas is taken from. Both are in pixels of level 0.
// The first exemplar lies at the source's origin, and its turned copies and the others below it.
func (f *Field) Match(p image.Point) image.Point { return f.continued(p, 0, 0) }

// continued is Match by way of the nearest cell. Halfway between two, a tie of 0 takes the first and 1 the second.
func (f *Field) continued(p image.Point, tieX, tieY int) image.Point {
	spacing := f.Patch.Stride << f.Level
	shift, half := log2(spacing), f.Patch.Side/2
	x := max(f.Rect.Min.X, min((p.X+(spacing-1+tieX)/2)>>shift, f.Rect.Max.X-1))
	y := max(f.Rect.Min.Y, min((p.Y+(spacing-1+tieY)/2)>>shift, f.Rect.Max.Y-1))
	match := f.At(x, y)
	return image.Pt((int(match.X)+half)<<f.Level+p.X-x*spacing, (int(match.Y)+half)<<f.Level+p.Y-y*spacing)
}

// Resampled returns some cells of the field for another level or patch. Cells between two of this field's
// continue either, in a checkerboard.
func (f *Field) Resampled(level int, p Patch, cells image.Rectangle, limit image.Point) Field {
	if level == f.Level && p == f.Patch && cells.In(f.Rect) {
		return f.Part(cells)
	}
	out, spacing := NewField(level, p, cells), p.Stride<<level
	for y := cells.Min.Y; y < cells.Max.Y; y++ {
		row := out.Row(y)
		for i := range row {
			x := cells.Min.X + i
			centre := f.continued(image.Pt(x*spacing, y*spacing), y>>1&1, x>>1&1)
			row[i] = PositionOf(image.Pt(centre.X>>level-p.Side/2, centre.Y>>level-p.Side/2), limit)
		}
	}
	return out
}

// Part returns a view of some cells.
func (f *Field) Part(cells image.Rectangle) Field { return Field{f.Crop(cells), f.Level, f.Patch} }

// wrapped returns a field that starts at the origin with a margin of cells, in which it repeats with a period
// in pixels. That need not be a whole number of strides.
func (f *Field) wrapped(period image.Point, margin int, limit image.Point) Field {
	out := NewField(f.Level, f.Patch, f.Rect.Inset(-margin))
	out.Paste(f.Plane)
	// What lies past the last cell belongs to the first, so that one patch spans the canvas's edge.
	last := f.Rect.Max.Sub(image.Pt(1, 1)).Mul(f.Patch.Stride)
	once := image.Rectangle{last.Sub(period), last}.Add(image.Pt(1, 1))
	for y := out.Rect.Min.Y; y < out.Rect.Max.Y; y++ {
		for x := out.Rect.Min.X; x < out.Rect.Max.X; x++ {
			if cell := image.Pt(x, y); !cell.In(f.Rect) {
				centre := f.Match(cell.Mul(f.Patch.Stride).Mod(once).Mul(1 << f.Level))
				out.Set(x, y, PositionOf(centre.Div(1<<f.Level).Sub(f.Patch.Half()), limit))
			}
		}
	}
	return out
}

// Repainted returns a copy of a field of level 0 with another's matches in the cells whose centres are covered.
func (f *Field) Repainted(other *Field, covers func(x, y int) bool) Field {
	out := Field{f.Clone(), f.Level, f.Patch}
	cells := f.Rect.Intersect(other.Rect)
	for y := cells.Min.Y; y < cells.Max.Y; y++ {
		for x := cells.Min.X; x < cells.Max.X; x++ {
			if covers(x*f.Patch.Stride, y*f.Patch.Stride) {
				out.Set(x, y, other.At(x, y))
			}
		}
	}
	return out
}
