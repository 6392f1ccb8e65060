package pico

// Classify returns the margin of an upright window, by both of the ways to walk the trees.
func (c Cascade) Classify(pix []uint8, stride, x, y, side int) (alone, screened float32) {
	f := octave{stride: stride}.frame(window{side: side, tilt: upright}, 1)
	for _, kept := range c.screen(pix, []candidate{{centre: int32(y*stride + x)}}, f, -1000) {
		screened = kept.score - c[len(c)-1].threshold
	}
	return c.classify(pix, y*stride+x, f), screened
}
