package paint

import (
	"image"
	"math"

	"impasto/core/internal/raster"
)

// A pull says how far a vote is drawn toward the photo, from 0 to 1 in each band.
type pull struct {
	// plain holds for the low frequencies where the photo is plain. The rest hold where it is busy.
	plain, low, middle, high float64
	// plainness is how many times the paint's contrast the photo needs to count as half busy.
	plainness float64
	// restore is the share of lost contrast that is given back. Where the photo is busy, the paint
	// should be at least edge times as rough as the painting's edges.
	restore, edge float64
	// middleRestores is how many times the middle band gets what the high band is given back.
	middleRestores int
	painting       temper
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

// busyness returns, for each cell, how far the photo's local contrast outweighs what is usual for
// the painting, from 0 to 1.
func (p pull) busyness(photo bands, cells image.Rectangle) []float64 {
	busy, half := make([]float64, cells.Dx()*cells.Dy()), float64(p.plainness*float64(p.painting.contrast+quiet))
	for i, c := range contrast(photo.sharp, photo.broad, cells) {
		m := float64(c) / (float64(c) + half)
		busy[i] = m * (0.5 + float64(m*(1.5-m))) // Halfway to a smoothstep, which parts plain from busy.
	}
	return busy
}

// pulled returns an area of the paint, with the contrast that the vote lost restored and drawn
// toward the photo. The field holds the area's cells.
func (b *scratch) pulled(p pull, paint, photo bands, busy []float64, f *field, source *image.NRGBA, area image.Rectangle) *image.NRGBA {
	matches := make([]int32, 0, len(busy))
	for y := f.Rect.Min.Y; y < f.Rect.Max.Y; y++ {
		for _, match := range f.Row(y) {
			matches = append(matches, int32(int(match.y)*source.Stride+4*int(match.x)))
		}
	}
	want, have := roughness(source, matches, f.Rect), roughness(paint.sharp, offsets(paint.sharp, f.Rect), f.Rect)

	values := make([]uint32, len(busy))
	for i, m := range busy {
		high := float64(m * p.high)
		middle := max(high, float64(m*p.middle))
		low := max(middle, p.plain+float64(m*(p.low-p.plain)))
		wanted := max(float64(want[i]), float64(p.edge*m*m*float64(p.painting.edge)))
		lost := math.Sqrt((wanted+quiet)/float64(have[i]+quiet)) - 1
		values[i] = gainOf(min(1, p.restore*lost)*(1-high)) | gainOf(high)<<8 | gainOf(middle-high)<<16 | gainOf(low-middle)<<24
	}
	gains := b.spread(values, f.Rect, area)

	out := b.picture(area)
	raster.Copy(out, paint.sharp)
	mix(out, photo.sharp, paint.sharp, gains, sharpGain)
	mix(out, photo.soft, paint.soft, gains, softGain)
	mix(out, photo.broad, paint.broad, gains, broadGain)
	mix(out, paint.sharp, paint.soft, gains, restoreGain)
	for range p.middleRestores {
		mix(out, paint.soft, paint.broad, gains, restoreGain)
	}
	return out
}
