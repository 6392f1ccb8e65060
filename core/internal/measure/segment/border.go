package segment

import (
	"image"
	"math/bits"
	"slices"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/pixel/stencil"
	"impasto/core/recipe"
)

// A Border is the line between two regions, from one junction to the next or all the way round.
type Border struct {
	// Path is smoothed, in pixels, with points at most a pixel apart. A closed one ends where it starts.
	Path    []recipe.Point
	Regions [2]int32
}

// Closed reports whether the border is a loop.
func (b *Border) Closed() bool { return b.Path[0] == b.Path[len(b.Path)-1] }

// ways are the steps from a pixel's corner: right, down, left, up. Beside lists the two pixels that
// each runs between.
var (
	ways   = [4]image.Point{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}
	beside = [4][2]image.Point{{{0, -1}, {0, 0}}, {{0, 0}, {-1, 0}}, {{-1, 0}, {-1, -1}}, {{-1, -1}, {0, -1}}}
)

// Borders traces every border once. The picture's own edge is none.
func (m Map) Borders() (borders []Border) {
	cracks := m.cracks()
	unwalked := cracks.Clone()
	for _, loops := range []bool{false, true} {
		for i := range unwalked.Pix {
			for unwalked.Pix[i] != 0 && (loops || bits.OnesCount8(cracks.Pix[i]) != 2) {
				borders = append(borders, m.walk(image.Pt(i%cracks.Stride, i/cracks.Stride), &cracks, &unwalked))
			}
		}
	}
	return borders
}

// cracks returns, for each corner of a pixel, a bit for each way that runs between two regions.
func (m Map) cracks() raster.Plane[uint8] {
	cracks := raster.NewPlane[uint8](image.Rectangle{Max: m.Rect.Max.Add(image.Pt(1, 1))})
	for y := range m.Rect.Max.Y {
		row, above := m.Row(y), m.Row(max(0, y-1))
		top, bottom := cracks.Row(y), cracks.Row(y+1)
		for x, region := range row {
			if above[x] != region {
				top[x] |= 1 << 0
				top[x+1] |= 1 << 2
			}
			if x > 0 && row[x-1] != region {
				top[x] |= 1 << 1
				bottom[x] |= 1 << 3
			}
		}
	}
	return cracks
}

func (m Map) walk(at image.Point, cracks, unwalked *raster.Plane[uint8]) Border {
	b := Border{Path: []recipe.Point{{X: float64(at.X), Y: float64(at.Y)}}}
	for side, offset := range beside[bits.TrailingZeros8(unwalked.At(at.X, at.Y))] {
		b.Regions[side] = m.At(at.X+offset.X, at.Y+offset.Y)
	}
	for {
		way := bits.TrailingZeros8(unwalked.At(at.X, at.Y))
		unwalked.Pix[unwalked.Offset(at.X, at.Y)] &^= 1 << way
		at = at.Add(ways[way])
		unwalked.Pix[unwalked.Offset(at.X, at.Y)] &^= 1 << (way ^ 2)
		b.Path = append(b.Path, recipe.Point{X: float64(at.X), Y: float64(at.Y)})
		if bits.OnesCount8(cracks.At(at.X, at.Y)) != 2 || unwalked.At(at.X, at.Y) == 0 {
			b.smooth()
			return b
		}
	}
}

// smoothings is how often each point of a border is averaged with its neighbours. More of them
// round off corners as well as the pixels' stairs.
const smoothings = 10

func (b *Border) smooth() {
	between := func(before, p, after recipe.Point) recipe.Point {
		return recipe.Point{X: (before.X + p.X + after.X) / 3, Y: (before.Y + p.Y + after.Y) / 3}
	}
	last, closed, old := len(b.Path)-1, b.Closed(), slices.Clone(b.Path)
	for range smoothings {
		copy(old, b.Path)
		for i := 1; i < last; i++ {
			b.Path[i] = between(old[i-1], old[i], old[i+1])
		}
		if closed {
			b.Path[0] = between(old[last-1], old[0], old[1])
			b.Path[last] = b.Path[0]
		}
	}
}

// Lines returns borders as an overlay takes them: in fractions of the picture, with fewer points.
func Lines(borders []Border, size image.Point) (lines [][]recipe.Point) {
	const stride = 3
	for _, b := range borders {
		var line []recipe.Point
		for i := 0; i < len(b.Path)+stride-1; i += stride {
			line = append(line, stencil.InFractions(b.Path[min(i, len(b.Path)-1)], size))
		}
		lines = append(lines, line)
	}
	return lines
}
