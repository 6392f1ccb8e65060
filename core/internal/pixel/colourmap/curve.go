package colourmap

const (
	// A tone curve's slope stays between flattest and steepest times that which spans the painting's range.
	// Flatter loses shapes, and steeper makes bands of gradients.
	flattest, steepest = 0.6, 2.1
	// curveSoftness is how many levels a curve's bends are spread over each way.
	curveSoftness = 12
)

// A curve has a new luma for each one of 0 to 256.
type curve [257]float64

func (c *curve) at(luma float64) float64 { return c[max(0, min(256, int(luma+0.5)))] }

// ranks returns the share of some colours that is darker than each luma, and their mean luma.
func ranks(colours []Colour) (below curve, mean float64) {
	share := 1 / float64(len(colours))
	for i := range colours {
		luma := colours[i].opponent()[0]
		below[1+int(luma)] += share
		mean += float64(share * luma)
	}
	for luma := range 256 {
		below[luma+1] += below[luma]
	}
	return below, mean
}

// lumaOf is the inverse of a curve of ranks.
func (c *curve) lumaOf(rank float64) float64 {
	luma := 0
	for luma < 255 && c[luma+1] < max(outliers, min(1-outliers, rank)) {
		luma++
	}
	return float64(luma)
}

// matchTones returns the curve that spreads the shapes' tones as the painting's are spread, as nearly as its slope
// allows, and that gives the whole photo the painting's mean.
func matchTones(from, shapes, to []Colour) (c curve) {
	have, _ := ranks(shapes)
	want, mean := ranks(to)
	darkest, lightest := want.lumaOf(0), want.lumaOf(1)
	var matched curve
	for luma := range matched {
		matched[luma] = want.lumaOf(have[luma])
	}
	span := (lightest - darkest) / 255
	for luma := 1; luma < len(c); luma++ {
		slope := (matched.at(float64(luma+curveSoftness)) - matched.at(float64(luma-curveSoftness))) / float64(2*curveSoftness)
		c[luma] = c[luma-1] + max(float64(flattest*span), min(float64(steepest*span), slope))
	}
	middle := 0.0
	for i := range from {
		middle += c.at(from[i].opponent()[0]) / float64(len(from))
	}
	// Each half is squeezed if it would leave the painting's range, since clipping would lose its shapes.
	below, above := min(1, (mean-darkest)/(middle+1)), min(1, (lightest-mean)/(c[256]-middle+1))
	for luma := range c {
		d := c[luma] - middle
		c[luma] = mean + float64(below*min(0, d)) + float64(above*max(0, d))
	}
	return c
}
