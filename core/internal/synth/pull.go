package synth

import (
	"image"
	"math"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
)

// A Pull says how a vote is mended and drawn toward the goal.
type Pull struct {
	// Plain is the share of the goal's low band where it is plain. Where it is busy the shares are
	// Busy's, or in an important place, Important's.
	Plain           float64
	Busy, Important Shares
	// Restore is the share of lost contrast that is given back to the high band, and MiddleRestores
	// how many times the middle band gets the same.
	Restore        float64
	MiddleRestores int
	// Edge is the least roughness that a vote is restored to where the goal is wholly busy. A match far
	// smoother than Flat takes all of the goal's low band. Both are multiples of the roughness of the source's edges.
	Edge, Flat float64
	// Soften is the most contrast that is taken away where the vote is rougher than its patches, which
	// means that their borders show.
	Soften float64
}

// Shares say how much of each band comes from the goal, from 0 to 1.
type Shares struct{ Low, Middle, High float64 }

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
// seamSlope times the excess; more of that takes texture away with the seams.
const (
	seamTolerance = 0.15
	seamSlope     = 3.0
)

// on returns the pull for a source with these statistics.
func (p Pull) on(source statistics) Pull {
	p.Edge, p.Flat = p.Edge*float64(source.edge), p.Flat*float64(source.edge)
	return p
}

// gains returns a cell's pixel in a picture of gains. Want and have are the roughness of its match
// and of the vote.
func (p *Pull) gains(n detail, want, have int32) uint32 {
	at := p.Busy
	if n.importance > 0 {
		between := func(usual, important float64) float64 { return usual + float64(n.importance*(important-usual)) }
		at = Shares{between(at.Low, p.Important.Low), between(at.Middle, p.Important.Middle), between(at.High, p.Important.High)}
	}
	// Gains are whole numbers from here on: under WebAssembly min and max of floats are calls.
	high := raster.GainOf(n.busy * at.High)
	middle := max(high, raster.GainOf(n.busy*at.Middle))
	low := max(middle, raster.GainOf(p.Plain+float64(n.busy*(at.Low-p.Plain))))
	if p.Flat > 0 {
		flat := p.Flat / (p.Flat + float64(want))
		low = max(low, raster.GainOf(flat*flat))
	}
	want = max(want, int32(p.Edge*n.busy*n.busy*(1-n.importance)))
	lost := math.Sqrt(float64(want+quiet)/float64(have+quiet)) - 1
	switch {
	case lost < -seamTolerance:
		lost = seamSlope * (lost + seamTolerance)
	case lost < 0:
		lost = 0
	}
	restore := max(0, min(kernel.UnitGain, int(p.Restore*lost*float64(kernel.UnitGain-high)))+int(raster.GainOf(p.Soften)))
	return uint32(restore) | high<<8 | (middle-high)<<16 | (low-middle)<<24
}

// pulled returns an area of a vote, with the contrast that the vote lost restored and drawn
// toward the goal. The field holds the area's cells.
func pulled(a *raster.Arena, p Pull, voted, goal bands, details *raster.Plane[detail], f *Field, source *image.NRGBA, area image.Rectangle) *image.NRGBA {
	want, have := roughness(source, matchOffsets(source, f), f.Rect), roughness(voted.sharp, offsets(voted.sharp, f.Rect), f.Rect)
	values, own := make([]uint32, len(want)), details.Crop(f.Rect)
	for y, i := f.Rect.Min.Y, 0; y < f.Rect.Max.Y; y++ {
		for _, n := range own.Row(y) {
			values[i] = p.gains(n, want[i], have[i])
			i++
		}
	}
	gains := spread(a, values, f.Rect, area)

	out := a.Picture(area)
	raster.Copy(out, voted.sharp)
	raster.Mix(out, goal.sharp, voted.sharp, gains, sharpGain)
	raster.Mix(out, goal.soft, voted.soft, gains, softGain)
	raster.Mix(out, goal.broad, voted.broad, gains, broadGain)
	if p.Soften > 0 { // A gain cannot be negative, so the most is taken first, and restoreGain includes it.
		raster.MixEvenly(out, voted.soft, voted.sharp, p.Soften)
		raster.MixEvenly(out, voted.broad, voted.soft, p.Soften*float64(p.MiddleRestores))
	}
	raster.Mix(out, voted.sharp, voted.soft, gains, restoreGain)
	for range p.MiddleRestores {
		raster.Mix(out, voted.soft, voted.broad, gains, restoreGain)
	}
	return out
}
