package insert

import "impasto/core/internal/pixel/colour"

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

// The same at a blend of 1.
const (
	boldReliefGain = 320
	// freeTones is how many levels the paint's broad tone may lie off the object's, at a detail of 0.5,
	// before it is corrected. More gives bolder marks and vaguer shapes.
	freeTones = 24
	// faintShape is how much a small shape must stand out to be kept at all. Less lets the photo's grain through.
	faintShape = 24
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
	colours, detail, blend int32
	feather                float64
}

func (f *finish) sharpness() int32 {
	return int32(256 * hardestEdge / (1 + float64(softening*f.feather)))
}

// kept returns the share in which the object's small shapes, such as eyes, replace the brushwork where
// they stand out by so much.
func (f *finish) kept(standing int32) int32 {
	most, squared := 64+f.detail*3/4, f.detail*f.detail
	plain, blended := f.detail*standing>>7+squared>>10, f.detail*max(0, standing-faintShape)*3>>8+squared*f.detail>>18
	return mixed(min(most, plain), min(most, blended), f.blend)
}

// mix is the postprocessing of §3 for one pixel: paint, over its own base, meets the guide, over its.
func (f *finish) mix(paint, paintBase, guide, guideBase uint32, sharpness int32) uint32 {
	level := func(pixel uint32, channel int) int32 { return int32(pixel >> (8 * channel) & 255) }
	keep, relief := f.kept(level(guideBase, 3)), level(paint, 0)-level(paintBase, 0)
	free, amiss := freeTones*f.blend>>8*(384-f.detail)>>8*(256-keep)>>8, level(guideBase, 0)-level(paintBase, 0)
	tone := level(paintBase, 0) + (amiss-max(-free, min(free, amiss)))*min(256, leastOwnTone+f.detail/2)>>8
	out := colour.Clip(tone + (relief*(mixed(reliefGain, boldReliefGain, f.blend)-keep/2)+(level(guide, 0)-level(guideBase, 0))*keep)>>8)
	for c := 1; c < 3; c++ {
		// The object's hue varies as the paint's does, but a stray spot of colour must not stain it.
		own := level(guide, c) + max(-hueSwing, min(hueSwing, level(paint, c)-level(paintBase, c)))
		out |= colour.Clip(mixed(level(paint, c), own, f.colours)) << (8 * c)
	}
	// The outline gives way to the brushwork, so it ends in strokes and not in a cut.
	mask := level(guide, 3)
	depth := mask - edgeLevel + max(-mostBite, min(mostBite, bite*relief))*min(mask, 255-mask)>>7
	return out | colour.Clip(128+depth*sharpness>>8)<<24
}
