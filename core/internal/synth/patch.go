package synth

import (
	"image"
	"math/bits"
)

// A Patch is the size of a level's patches, and how far apart they lie. The patch of cell (i, j) is centred on
// the corner of pixel (i, j) times the stride.
type Patch struct {
	// Side is 4, 8, 12 or 16 pixels. Stride is a power of two, up to half the side.
	Side, Stride int
}

const (
	patchSide = 8
	stride    = patchSide / 2
	// fineSide is the side of the small patches that take over where the goal has fine detail.
	fineSide    = patchSide / 2
	largestSide = 16
)

var (
	// usual is the patch of a level that names none. Detail weights, pulls and preferences are measured on its cells.
	usual     = Patch{patchSide, stride}
	finePatch = Patch{fineSide, fineSide / 2}
)

func (p Patch) size() image.Point { return image.Pt(p.Side, p.Side) }

// half leads from a patch's top left pixel to its centre.
func (p Patch) half() image.Point { return image.Pt(p.Side/2, p.Side/2) }

// corner returns the top left pixel of a cell's patch.
func (p Patch) corner(cell image.Point) image.Point { return cell.Mul(p.Stride).Sub(p.half()) }

// cover returns the pixels that the cells' patches touch.
func (p Patch) cover(cells image.Rectangle) image.Rectangle {
	return image.Rectangle{p.corner(cells.Min), p.corner(cells.Max.Sub(image.Pt(1, 1))).Add(p.size())}
}

// cellsOver returns the cells whose patches touch an area of pixels.
func (p Patch) cellsOver(area image.Rectangle) image.Rectangle {
	shift, before, after := log2(p.Stride), p.Stride-p.Side/2, p.Side/2+p.Stride-1
	return image.Rect((area.Min.X+before)>>shift, (area.Min.Y+before)>>shift, (area.Max.X+after)>>shift, (area.Max.Y+after)>>shift)
}

// measured returns the fewest usual cells, but two each way, whose patches cover those of some cells.
func (p Patch) measured(cells image.Rectangle) image.Rectangle {
	m := usual.cellsOver(p.cover(cells)).Inset(1)
	return m.Union(image.Rectangle{m.Min, m.Min.Add(image.Pt(2, 2))})
}

// limit returns the last position of a level of a size at which a patch can start.
func (p Patch) limit(size image.Point) image.Point { return size.Sub(p.size()).Sub(image.Pt(1, 1)) }

func log2(n int) int { return bits.Len(uint(n)) - 1 }
