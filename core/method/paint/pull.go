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
	// restore is the share of lost contrast that is given back.
	restore float64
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

// busyness returns, for each cell, how far the photo's local contrast outweighs the paint's, from
// 0 to 1.
func (p pull) busyness(photo []int32, paint bands, cells image.Rectangle) []float64 {
	busy := make([]float64, len(photo))
	for i, painted := range contrast(paint.sharp, paint.broad, cells) {
		m := float64(photo[i]) / (float64(photo[i]) + float64(p.plainness*float64(painted+quiet)))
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
	want, have := roughness(source, matches), roughness(paint.sharp, offsets(paint.sharp, f.Rect))

	values := make([]uint32, len(busy))
	for i, m := range busy {
		high := float64(m * p.high)
		middle := max(high, m*p.middle)
		low := max(middle, p.plain+float64(m*(p.low-p.plain)))
		lost := math.Sqrt(float64(want[i]+quiet)/float64(have[i]+quiet)) - 1
		restore := min(1, p.restore*lost) * (1 - high)
		values[i] = gainOf(restore) | gainOf(high)<<8 | gainOf(middle-high)<<16 | gainOf(low-middle)<<24
	}
	gains := b.spread(values, f.Rect, area)

	out := b.picture(area)
	raster.Copy(out, paint.sharp)
	mix(out, photo.sharp, paint.sharp, gains, sharpGain)
	mix(out, photo.soft, paint.soft, gains, softGain)
	mix(out, photo.broad, paint.broad, gains, broadGain)
	mix(out, paint.sharp, paint.soft, gains, restoreGain)
	return out
}
