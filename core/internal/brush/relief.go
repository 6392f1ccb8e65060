package brush

import (
	"image"
	"math"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
)

const (
	// slopeReach is how far each way the broader slopes are measured, and threadWidth the canvas's weave, in pixels of the canvas.
	slopeReach, threadWidth = 0.3, 0.55
	// The weave is weaveHeight levels high, and paint hides it wholly once that is hidingHeight thick.
	weaveHeight, hidingHeight = 26, 60
	// finestThread is the width in pixels under which the weave would only show as moiré.
	finestThread = 2
)

// A Lamp lights paint from the upper left, by the heights that a [Pen] left.
type Lamp struct {
	// Strength runs from 0 to 1, and Zoom is the frame's.
	Strength, Zoom float64
}

// Halo is how many pixels around an area it reads.
func (l Lamp) Halo() int {
	if l.Strength == 0 {
		return 0
	}
	return 1 + int(slopeReach*l.Zoom)
}

// Light returns an opaque picture of an area, from paint that has the halo too. It may write to the paint.
func (l Lamp) Light(paint *image.NRGBA, area image.Rectangle) *image.NRGBA {
	if l.Strength == 0 {
		raster.SetAlpha(paint, 255)
		return paint
	}
	out, pixels, width := image.NewNRGBA(area), raster.AllWords(paint), paint.Rect.Dx()
	near, far := width+1, l.Halo()*(width+1)
	// In a small picture a slope is narrower than a pixel, and so shows less.
	gain := int32(440 * l.Strength * exact.Between(0.17, 1, exact.Ramp(l.Zoom, 1, 7)))
	columns, rows := l.threads(area.Min.X, area.Dx(), 0), l.threads(area.Min.Y, area.Dy(), 1)
	woven := threadWidth*l.Zoom > finestThread
	for y, row := range rows {
		at := paint.PixOffset(area.Min.X, area.Min.Y+y) / 4
		for x, dst := 0, raster.Words(out, area.Min.Y+y); x < len(dst); x, at = x+1, at+1 {
			pixel := pixels[at]
			slope := 2*(int32(pixels[at+near]>>24)-int32(pixels[at-near]>>24)) + int32(pixels[at+far]>>24) - int32(pixels[at-far]>>24)
			if bare := GroundHeight + hidingHeight - int32(pixel>>24); bare > 0 && woven {
				weave := row.slope
				if row.odd == columns[x].odd {
					weave = columns[x].slope
				}
				slope += weave * bare / hidingHeight
			}
			dst[x] = lit(pixel, max(-110, min(90, slope*gain>>8)))
		}
	}
	return out
}

// lit shades a pixel by some 256ths, or gives it that much light and a little gloss. It has no branch to mispredict.
func lit(pixel uint32, light int32) uint32 {
	outer, green, dark := pixel&0xFF00FF, pixel&0xFF00, light>>31
	gloss := uint32(light&^dark) * (64 + green>>8) >> 8
	kept := uint32(256+light&dark) - gloss
	return (outer*kept+0xFF00FF*gloss)>>8&0xFF00FF | (green*kept+0xFF00*gloss)>>8&0xFF00 | raster.Solid
}

// A thread is the weave along one axis, at one pixel. Odd and even threads take turns to lie on top.
type thread struct {
	slope int32
	odd   bool
}

func (l Lamp) threads(first, n, axis int) []thread {
	all, width := make([]thread, n), float64(threadWidth*l.Zoom)
	shown := weaveHeight * exact.Ramp(width, finestThread, 2*finestThread)
	for i := range all {
		number, across := math.Modf((float64(first+i) + 0.5) / width)
		rng := random.New(0).At(axis, int(number))
		all[i] = thread{int32(shown * exact.Between(0.5, 1.5, rng.Fraction()) * (1 - across - across)), int(number)&1 == 1}
	}
	return all
}
