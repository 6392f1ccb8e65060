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

const largestSide = 16

// Usual is the patch on whose cells an [Objective] can measure a tile, whatever the patch of its level.
var Usual = Patch{8, 4}

// Size is in pixels.
func (p Patch) Size() image.Point { return image.Pt(p.Side, p.Side) }

// Half leads from a patch's top left pixel to its centre.
func (p Patch) Half() image.Point { return image.Pt(p.Side/2, p.Side/2) }

// Corner returns the top left pixel of a cell's patch.
func (p Patch) Corner(cell image.Point) image.Point { return cell.Mul(p.Stride).Sub(p.Half()) }

// Cover returns the pixels that the cells' patches touch.
func (p Patch) Cover(cells image.Rectangle) image.Rectangle {
	return image.Rectangle{p.Corner(cells.Min), p.Corner(cells.Max.Sub(image.Pt(1, 1))).Add(p.Size())}
}

// CellsOver returns the cells whose patches touch an area of pixels.
func (p Patch) CellsOver(area image.Rectangle) image.Rectangle {
	shift, before, after := log2(p.Stride), p.Stride-p.Side/2, p.Side/2+p.Stride-1
	return image.Rect((area.Min.X+before)>>shift, (area.Min.Y+before)>>shift, (area.Max.X+after)>>shift, (area.Max.Y+after)>>shift)
}

// Measured returns the fewest usual cells, but two each way, whose patches cover those of some cells.
func (p Patch) Measured(cells image.Rectangle) image.Rectangle {
	m := Usual.CellsOver(p.Cover(cells)).Inset(1)
	return m.Union(image.Rectangle{m.Min, m.Min.Add(image.Pt(2, 2))})
}

// Limit returns the last position of a level of a size at which a patch can start.
func (p Patch) Limit(size image.Point) image.Point { return size.Sub(p.Size()).Sub(image.Pt(1, 1)) }

func log2(n int) int { return bits.Len(uint(n)) - 1 }
