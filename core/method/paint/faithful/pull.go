package faithful

import (
	"image"
	"math"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/synth"
	"impasto/core/method/paint/internal/steer"
)

// A pull says how a vote is mended and drawn toward the goal.
type pull struct {
	// Plain is the share of the goal's low band where it is plain. Where it is busy the shares are
	// Busy's, or in an important place, Important's.
	Plain           float64
	Busy, Important steer.Shares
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
func (p pull) on(source steer.Statistics) pull {
	p.Edge, p.Flat = p.Edge*float64(source.Edge), p.Flat*float64(source.Edge)
	return p
}

// gains returns a cell's pixel in a picture of gains. Want and have are the roughness of its match
// and of the vote.
func (p *pull) gains(n steer.Detail, want, have int32) uint32 {
	at := p.Busy
	if n.Importance > 0 {
		between := func(usual, important float64) float64 { return usual + float64(n.Importance*(important-usual)) }
		at = steer.Shares{Low: between(at.Low, p.Important.Low), Middle: between(at.Middle, p.Important.Middle), High: between(at.High, p.Important.High)}
	}
	// Gains are whole numbers from here on: under WebAssembly min and max of floats are calls.
	high := raster.GainOf(n.Busy * at.High)
	middle := max(high, raster.GainOf(n.Busy*at.Middle))
	low := max(middle, raster.GainOf(p.Plain+float64(n.Busy*(at.Low-p.Plain))))
	if p.Flat > 0 {
		flat := p.Flat / (p.Flat + float64(want))
		low = max(low, raster.GainOf(flat*flat))
	}
	want = max(want, int32(p.Edge*n.Busy*n.Busy*(1-n.Importance)))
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
func pulled(a *raster.Arena, p pull, voted, goal steer.Bands, details *raster.Plane[steer.Detail], f *synth.Field, source *image.NRGBA, area image.Rectangle) *image.NRGBA {
	want, have := steer.Roughness(source, matchOffsets(source, f), f.Rect), steer.Roughness(voted.Sharp, steer.Offsets(voted.Sharp, f.Rect), f.Rect)
	values, own := make([]uint32, len(want)), details.Crop(f.Rect)
	for y, i := f.Rect.Min.Y, 0; y < f.Rect.Max.Y; y++ {
		for _, n := range own.Row(y) {
			values[i] = p.gains(n, want[i], have[i])
			i++
		}
	}
	gains := steer.Spread(a, values, f.Rect, area)

	out := a.Picture(area)
	raster.Copy(out, voted.Sharp)
	raster.Mix(out, goal.Sharp, voted.Sharp, gains, sharpGain)
	raster.Mix(out, goal.Soft, voted.Soft, gains, softGain)
	raster.Mix(out, goal.Broad, voted.Broad, gains, broadGain)
	if p.Soften > 0 { // A gain cannot be negative, so the most is taken first, and restoreGain includes it.
		raster.MixEvenly(out, voted.Soft, voted.Sharp, p.Soften)
		raster.MixEvenly(out, voted.Broad, voted.Soft, p.Soften*float64(p.MiddleRestores))
	}
	raster.Mix(out, voted.Sharp, voted.Soft, gains, restoreGain)
	for range p.MiddleRestores {
		raster.Mix(out, voted.Soft, voted.Broad, gains, restoreGain)
	}
	return out
}

// matchOffsets returns where each cell's match starts in the source, row by row.
func matchOffsets(source *image.NRGBA, f *synth.Field) []int32 {
	all := make([]int32, 0, raster.Area(f.Rect.Size()))
	for y := f.Rect.Min.Y; y < f.Rect.Max.Y; y++ {
		for _, match := range f.Row(y) {
			all = append(all, int32(int(match.Y)*source.Stride+4*int(match.X)))
		}
	}
	return all
}
