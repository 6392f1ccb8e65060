package paint

import (
	"image"
	"math"

	"impasto/core/internal/kernel"
	"impasto/core/internal/raster"
)

// A pull says how a vote is mended and drawn toward the photo.
type pull struct {
	// plain is the share of the photo's low band where it is plain. Where it is busy the shares are
	// busy's, or in a face, face's.
	plain      float64
	busy, face shares
	// restore is the share of lost contrast that is given back to the high band, and middleRestores
	// how many times the middle band gets the same.
	restore        float64
	middleRestores int
	// edge is the least roughness that paint is restored to where the photo is wholly busy. A match far
	// smoother than flat takes all of the photo's low band.
	edge, flat float64
	// soften is the most contrast that is taken away where the vote is rougher than its patches, which
	// means that their borders show.
	soften float64
}

// shares say how much of each band comes from the photo, from 0 to 1.
type shares struct{ low, middle, high float64 }

// The channels of a picture of gains.
const (
	restoreGain = iota
	sharpGain
	softGain
	broadGain
)

// quiet is a patch's roughness at the level of a JPEG's noise.
const quiet = 600

// A vote may be seamTolerance rougher than its patches by chance. Past that it is softened by
// seamSlope times the excess; more of that takes strokes away with the seams.
const (
	seamTolerance = 0.15
	seamSlope     = 3.0
)

// gains returns a cell's pixel in a picture of gains. Want and have are the roughness of its match
// and of the vote.
func (p *pull) gains(n need, want, have int32) uint32 {
	at := p.busy
	if n.care > 0 {
		between := func(usual, face float64) float64 { return usual + float64(n.care*(face-usual)) }
		at = shares{between(at.low, p.face.low), between(at.middle, p.face.middle), between(at.high, p.face.high)}
	}
	// Gains are whole numbers from here on: under WebAssembly min and max of floats are calls.
	high := gainOf(n.busy * at.high)
	middle := max(high, gainOf(n.busy*at.middle))
	low := max(middle, gainOf(p.plain+float64(n.busy*(at.low-p.plain))))
	if p.flat > 0 {
		flat := p.flat / (p.flat + float64(want))
		low = max(low, gainOf(flat*flat))
	}
	want = max(want, int32(p.edge*n.busy*n.busy*(1-n.care)))
	lost := math.Sqrt(float64(want+quiet)/float64(have+quiet)) - 1
	switch {
	case lost < -seamTolerance:
		lost = seamSlope * (lost + seamTolerance)
	case lost < 0:
		lost = 0
	}
	restore := max(0, min(kernel.UnitGain, int(p.restore*lost*float64(kernel.UnitGain-high)))+int(gainOf(p.soften)))
	return uint32(restore) | high<<8 | (middle-high)<<16 | (low-middle)<<24
}

// pulled returns an area of the paint, with the contrast that the vote lost restored and drawn
// toward the photo. The field holds the area's cells.
func (b *scratch) pulled(p pull, paint, photo bands, needs *raster.Plane[need], f *field, source *image.NRGBA, area image.Rectangle) *image.NRGBA {
	want, have := roughness(source, matchOffsets(source, f), f.Rect), roughness(paint.sharp, offsets(paint.sharp, f.Rect), f.Rect)
	values, own := make([]uint32, len(want)), needs.Crop(f.Rect)
	for y, i := f.Rect.Min.Y, 0; y < f.Rect.Max.Y; y++ {
		for _, n := range own.Row(y) {
			values[i] = p.gains(n, want[i], have[i])
			i++
		}
	}
	gains := b.spread(values, f.Rect, area)

	out := b.picture(area)
	raster.Copy(out, paint.sharp)
	mix(out, photo.sharp, paint.sharp, gains, sharpGain)
	mix(out, photo.soft, paint.soft, gains, softGain)
	mix(out, photo.broad, paint.broad, gains, broadGain)
	if p.soften > 0 { // A gain cannot be negative, so the most is taken first, and restoreGain includes it.
		mix(out, paint.soft, paint.sharp, evenGain(p.soften, area), 0)
		mix(out, paint.broad, paint.soft, evenGain(p.soften*float64(p.middleRestores), area), 0)
	}
	mix(out, paint.sharp, paint.soft, gains, restoreGain)
	for range p.middleRestores {
		mix(out, paint.soft, paint.broad, gains, restoreGain)
	}
	return out
}
