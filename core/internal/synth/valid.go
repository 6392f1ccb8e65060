package synth

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

// poolStep is how many pixels apart the places lie from which random candidates are drawn.
const poolStep = 4

// A validArea says exactly where patches fit on one level of an atlas, without touching a pixel that is not opaque.
type validArea struct {
	// sides has the side of the largest such patch at each position, up to largestSide.
	sides raster.Plane[uint8]
	// pools lists some of the positions for each side, by its quarter.
	pools [largestSide/4 + 1][]Position
}

func newValidArea(p *image.NRGBA) *validArea {
	v := &validArea{sides: raster.NewPlane[uint8](p.Rect)}
	for y := p.Rect.Max.Y - 2; y >= 0; y-- { // An atlas's last row and column are left to the kernels.
		row, below, pixels := v.sides.Row(y), v.sides.Row(y+1), raster.Words(p, y)
		for x := len(row) - 2; x >= 0; x-- {
			if pixels[x] >= raster.Solid {
				row[x] = 1 + min(largestSide-1, row[x+1], below[x], below[x+1])
			}
		}
		for x := 0; x < len(row) && y%poolStep == 0; x += poolStep {
			for quarter := 1; quarter <= int(row[x])/4; quarter++ {
				v.pools[quarter] = append(v.pools[quarter], Position{uint16(x), uint16(y)})
			}
		}
	}
	return v
}

// Offers reports whether an exemplar's picture has space for a patch of a side. Every level that a source counts
// has space for a side of 12, unless it counts only one.
func Offers(picture *image.NRGBA, side int) bool {
	framed := image.NewNRGBA(image.Rectangle{Max: picture.Rect.Max.Add(image.Pt(1, 1))})
	raster.Copy(framed, picture)
	return len(newValidArea(framed).pools[side/4]) > 0
}

func (v *validArea) fits(p Position, side int) bool {
	return int(v.sides.Pix[int(p.Y)*v.sides.Stride+int(p.X)]) >= side
}

// mend moves each of a field's matches that does not fit to a place nearby that does.
func (v *validArea) mend(f *Field) {
	for y := f.Rect.Min.Y; y < f.Rect.Max.Y; y++ {
		row := f.Row(y)
		for x, match := range row {
			if !v.fits(match, f.Patch.Side) {
				row[x] = v.near(match, f.Patch)
			}
		}
	}
}

func (v *validArea) near(p Position, patch Patch) Position {
	limit, pool := patch.Limit(v.sides.Rect.Max), v.pools[patch.Side/4]
	for reach := 1; reach <= 2*patch.Side; reach++ {
		for _, way := range [...]image.Point{{-1, 0}, {0, -1}, {1, 0}, {0, 1}, {-1, -1}, {1, -1}, {-1, 1}, {1, 1}} {
			if next := PositionOf(image.Pt(int(p.X), int(p.Y)).Add(way.Mul(reach)), limit); v.fits(next, patch.Side) {
				return next
			}
		}
	}
	return pool[(int(p.X)+int(p.Y)*v.sides.Stride)%len(pool)]
}
