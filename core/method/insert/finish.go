package insert

// How the paint meets the object. Shares are in 256ths.
const (
	// hueSwing is how far, in levels of I or Q, the paint may move an object's own colours.
	hueSwing = 9
	// leastOwnTone is the share of its broad tone that an object keeps at a detail of 0. Less of it
	// lets the painting's own lights and darks blot the object.
	leastOwnTone = 176
	// reliefGain is the share of the brushwork's contrast that shows. It is above 1, since blending
	// four matches takes some away.
	reliefGain = 272
)

// How the object's outline meets the painting.
const (
	// The mask is blurred by leastEdgeBlur working pixels, and edgeBlur more for each unit of feather.
	leastEdgeBlur, edgeBlur = 1.5, 0.6
	// Its slope is then made hardestEdge times as steep, and less by softening for each unit of feather.
	hardestEdge, softening = 6, 1.2
	// edgeLevel is the blurred mask's level at the outline. Above 128 it lies inside, where no
	// background is left.
	edgeLevel = 136
	// Brushwork moves that level by bite times its relief, up to mostBite. More gives a ragged outline.
	bite, mostBite = 3, 80
)

// A finish says how matches become pixels. Its fractions are in 256ths.
type finish struct {
	colours, detail int32
	feather         float64
}

func (f *finish) sharpness() int32 {
	return int32(256 * hardestEdge / (1 + float64(softening*f.feather)))
}

// mix is the postprocessing of §3 for one pixel: paint, over its own base, meets the guide, over its.
func (f *finish) mix(paint, paintBase, guide, guideBase uint32, sharpness int32) uint32 {
	level := func(pixel uint32, channel int) int32 { return int32(pixel >> (8 * channel) & 255) }
	clip := func(v int32) uint32 { return uint32(max(0, min(255, v))) }
	// Where the object has small shapes that stand out, such as eyes, they replace the brushwork.
	keep := min(64+f.detail*3/4, f.detail*level(guideBase, 3)>>7+f.detail*f.detail>>10)
	relief := level(paint, 0) - level(paintBase, 0)
	tone := level(paintBase, 0) + (level(guideBase, 0)-level(paintBase, 0))*min(256, leastOwnTone+f.detail/2)>>8
	out := clip(tone + (relief*(reliefGain-keep/2)+(level(guide, 0)-level(guideBase, 0))*keep)>>8)
	for c := 1; c < 3; c++ {
		// The object's hue varies as the paint's does, but a stray spot of colour must not stain it.
		own := level(guide, c) + max(-hueSwing, min(hueSwing, level(paint, c)-level(paintBase, c)))
		out |= clip(level(paint, c)+(own-level(paint, c))*f.colours>>8) << (8 * c)
	}
	// The outline gives way to the brushwork, so it ends in strokes and not in a cut.
	mask := level(guide, 3)
	depth := mask - edgeLevel + max(-mostBite, min(mostBite, bite*relief))*min(mask, 255-mask)>>7
	return out | clip(128+depth*sharpness>>8)<<24
}
