package energy

import (
	"bytes"
	"image"
	"math"
	"slices"

	"impasto/core/internal/pixel/raster"
)

// alphaUnit is an α of 1. With whole numbers the energy is exact, so it can never rise by rounding.
const alphaUnit = 1000

// slack is how many pixels the kernels may read or write to the right of a patch and below it.
const slack = 3

func withSlack(area image.Rectangle) image.Rectangle {
	area.Max = area.Max.Add(image.Pt(slack, slack))
	return area
}

// A problem is all that stays fixed within a level. Its pictures have an alpha of 1 everywhere, so
// that alpha adds nothing to a distance, and a sum of pixels counts them.
type problem struct {
	target, reference *image.NRGBA
	// radii holds how far each pixel's patch extends from it, and reach is the most of those.
	radii raster.Plane[uint8]
	reach int
	mixed bool // whether the radii differ
	// centres are the pixels of the reference whose patches lie wholly within it (§3.1).
	centres image.Rectangle
	// allowed tells the offsets of centres from those of the pixels between their rows.
	allowed []bool
	alpha   int
	jumps   jumps
}

func newProblem(target, reference *image.NRGBA, radii raster.Plane[uint8], reach int, alpha float64) *problem {
	counted := func(p *image.NRGBA) *image.NRGBA {
		p = raster.Pad(p, withSlack(p.Rect))
		raster.SetAlpha(p, 1)
		return p
	}
	p := &problem{
		target: raster.Crop(counted(target), target.Rect), reference: counted(reference),
		radii: radii, reach: reach, mixed: bytes.Count(radii.Pix, []byte{byte(reach)}) < len(radii.Pix),
		centres: reference.Rect.Inset(reach), alpha: int(math.Round(alpha * alphaUnit)),
	}
	p.allowed = make([]bool, p.matchAt(p.centres.Max.X, p.centres.Max.Y)/4+1)
	row := slices.Repeat([]bool{true}, p.centres.Dx())
	for y := range p.centres.Dy() {
		copy(p.allowed[y*p.reference.Stride/4:], row)
	}
	p.jumps = newJumps(p.centres.Size(), p.reference.Stride, 4*len(p.allowed))
	return p
}

// A match is the paper's f(x): the byte offset of a centre in the reference from the first centre.
type match = int32

// matchAt returns the match for the centre nearest to a point of the reference.
func (p *problem) matchAt(x, y int) match {
	x, y = max(0, min(x-p.reach, p.centres.Dx()-1)), max(0, min(y-p.reach, p.centres.Dy()-1))
	return match(y*p.reference.Stride + 4*x)
}

func (p *problem) centre(m match) image.Point {
	return image.Pt(int(m)%p.reference.Stride/4+p.reach, int(m)/p.reference.Stride+p.reach)
}

// window returns the paper's W at a pixel, without the part that lies outside the picture (§3.1).
func (p *problem) window(at image.Point) image.Rectangle {
	r := int(p.radii.At(at.X, at.Y))
	return image.Rect(-r, -r, r+1, r+1).Intersect(p.radii.Rect.Sub(at))
}
