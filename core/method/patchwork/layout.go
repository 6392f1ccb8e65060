package patchwork

import "image"

// The bounds of a layout, in pixels of the plan.
const (
	// leastSpacing is that of the finest squares. A smaller piece is a dot of colour, and no brushwork.
	leastSpacing = 2
	// mostOverlap bounds L. More of it joins pieces better, and takes longer to compare.
	mostOverlap = 8
	// largeSpacing is that from which a piece can hold shapes of its own.
	largeSpacing = 16
)

// A layout is the geometry of §3.2. The squares of a level stand on a grid, and each reaches half
// the overlap beyond its core, its place in that grid. Its side N is thus spacing + L, and halving
// the spacing gives the paper's (N + L)/2.
type layout struct {
	largest int // the spacing at level 0
	levels  int
	overlap int // L
}

// newLayout has fewer levels than asked for when the spacing can't be halved so often.
func newLayout(largest, levels int) layout {
	l := layout{largest: largest, levels: 1}
	for l.levels < levels && l.unit()%2 == 0 && l.unit() >= 2*leastSpacing {
		l.levels++
	}
	l.overlap = min(l.unit(), mostOverlap) &^ 1
	return l
}

func (l layout) spacing(level int) int { return l.largest >> level }

func (l layout) side(level int) int { return l.spacing(level) + l.overlap }

// large reports whether the pieces of a level are charged for unevenness and get fringes.
func (l layout) large(level int) bool { return l.spacing(level) >= largeSpacing }

// unit is the finest spacing, and a cell's side.
func (l layout) unit() int { return l.spacing(l.levels - 1) }

// span is how many cells lie along the core of a square.
func (l layout) span(level int) int { return 1 << (l.levels - 1 - level) }

// cover returns the cores of the squares at level 0 that cover a picture, as one rectangle.
func (l layout) cover(size image.Point) image.Rectangle {
	return image.Rectangle{Max: size.Add(image.Pt(l.largest-1, l.largest-1)).Div(l.largest).Mul(l.largest)}
}

// A square is one of the paper's local images, by its top left cell.
type square struct{ x, y, level int }

func (l layout) core(s square) image.Rectangle {
	return box(image.Pt(s.x, s.y).Mul(l.unit()), l.spacing(s.level))
}

func (l layout) bounds(s square) image.Rectangle { return l.core(s).Inset(-l.overlap / 2) }

func box(corner image.Point, side int) image.Rectangle {
	return image.Rectangle{Min: corner, Max: image.Point{X: corner.X + side, Y: corner.Y + side}}
}
