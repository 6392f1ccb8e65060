package paint

import (
	"image"
	"math"

	"impasto/core/internal/kernel"
	"impasto/core/internal/raster"
)

// A pull says how far a vote is drawn toward the photo, from 0 to 1 in each band.
type pull struct {
	// plain holds for the low frequencies where the photo is plain. The rest hold where it is busy.
	plain, low, middle, high float64
	// restore is the share of lost contrast that is given back. Where the photo is busy, the paint
	// should be at least edge times as rough as the painting's edges.
	restore, edge float64
	// middleRestores is how many times the middle band gets what the high band is given back.
	middleRestores int
	// soften is the most contrast that is taken away where the vote is rougher than its patches, which
	// means that their borders show.
	soften float64
}

// pulls are all that decides how each cell is pulled.
type pulls struct {
	usual, face pull
	// plainness is how many times the painting's contrast the photo needs to count as half busy.
	plainness float64
	painting  temper
}

// The channels of a picture of gains.
const (
	restoreGain = iota
	sharpGain
	softGain
	broadGain
)

// quiet is a patch's contrast at the level of a JPEG's noise.
const quiet = 600

// faceBusyness is how busy even the smooth parts of a face count as.
const faceBusyness = 0.55

// A vote may be seamTolerance rougher than its patches by chance. Past that it is softened by
// seamSlope times the excess; more of that takes strokes away with the seams.
const (
	seamTolerance = 0.15
	seamSlope     = 3.0
)

// A need says, from 0 to 1, how far a cell's contrast in the photo outweighs what is usual for the
// painting, and how likely it is to lie in a face.
type need struct{ busy, care float64 }

func (p *pulls) needs(photo bands, w *wishes, cells image.Rectangle, level int) []need {
	needs, half := make([]need, area(cells.Size())), float64(p.plainness*float64(p.painting.contrast+quiet))
	care := sampled(&w.care, sketchScale, cells, level)
	for i, c := range contrast(photo.sharp, photo.broad, cells) {
		m := float64(c) / (float64(c) + half)
		needs[i].busy = float64(m * (0.5 + float64(m*(1.5-m)))) // Halfway to a smoothstep, which parts plain from busy.
		if care[i] > 0 {
			needs[i].care = float64(care[i]) / 255
			needs[i].busy += float64(needs[i].care * faceBusyness * (1 - needs[i].busy))
		}
	}
	return needs
}

// gains returns a cell's pixel in a picture of gains. Want and have are the roughness of its match
// and of the vote.
func (p *pulls) gains(n need, want, have int32) uint32 {
	at := p.usual
	if n.care > 0 {
		between := func(usual, face float64) float64 { return usual + float64(n.care*(face-usual)) }
		at.low, at.middle, at.high = between(at.low, p.face.low), between(at.middle, p.face.middle), between(at.high, p.face.high)
		at.edge = between(at.edge, 0)
	}
	// Gains are whole numbers from here on: under WebAssembly min and max of floats are calls.
	high := gainOf(n.busy * at.high)
	middle := max(high, gainOf(n.busy*at.middle))
	low := max(middle, gainOf(at.plain+float64(n.busy*(at.low-at.plain))))
	wanted := max(want, int32(at.edge*n.busy*n.busy*float64(p.painting.edge)))
	lost := math.Sqrt(float64(wanted+quiet)/float64(have+quiet)) - 1
	switch {
	case lost < -seamTolerance:
		lost = seamSlope * (lost + seamTolerance)
	case lost < 0:
		lost = 0
	}
	soften := gainOf(at.soften)
	restore := max(0, min(kernel.UnitGain, int(at.restore*lost*float64(kernel.UnitGain-high)))+int(soften))
	return uint32(restore) | high<<8 | (middle-high)<<16 | (low-middle)<<24
}

// pulled returns an area of the paint, with the contrast that the vote lost restored and drawn
// toward the photo. The field holds the area's cells.
func (b *scratch) pulled(p *pulls, paint, photo bands, needs []need, f *field, source *image.NRGBA, area image.Rectangle) *image.NRGBA {
	matches := make([]int32, 0, len(needs))
	for y := f.Rect.Min.Y; y < f.Rect.Max.Y; y++ {
		for _, match := range f.Row(y) {
			matches = append(matches, int32(int(match.y)*source.Stride+4*int(match.x)))
		}
	}
	want, have := roughness(source, matches, f.Rect), roughness(paint.sharp, offsets(paint.sharp, f.Rect), f.Rect)

	values := make([]uint32, len(needs))
	for i, n := range needs {
		values[i] = p.gains(n, want[i], have[i])
	}
	gains := b.spread(values, f.Rect, area)

	out := b.picture(area)
	raster.Copy(out, paint.sharp)
	mix(out, photo.sharp, paint.sharp, gains, sharpGain)
	mix(out, photo.soft, paint.soft, gains, softGain)
	mix(out, photo.broad, paint.broad, gains, broadGain)
	if p.usual.soften > 0 { // A gain cannot be negative, so the most is taken first, and restoreGain includes it.
		mix(out, paint.soft, paint.sharp, evenGain(p.usual.soften, area), 0)
		mix(out, paint.broad, paint.soft, evenGain(p.usual.soften*float64(p.usual.middleRestores), area), 0)
	}
	mix(out, paint.sharp, paint.soft, gains, restoreGain)
	for range p.usual.middleRestores {
		mix(out, paint.soft, paint.broad, gains, restoreGain)
	}
	return out
}
