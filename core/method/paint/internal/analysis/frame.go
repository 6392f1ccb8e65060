package analysis

import (
	"cmp"
	"image"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
)

const (
	// rim is the share of each side that is always left out: a canvas's edge, and the shadow of its frame.
	rim = 0.015
	// deepestFrame is the greatest share of a side that a frame or a margin can take.
	deepestFrame = 0.2
	// A frame's edge is a step of frameStep levels the same way along straightShare of a side.
	frameStep     = 8
	straightShare = 0.75
)

// withinFrame returns the part of a painting that lies within its frame or margin, given its sketch. A straight
// edge along one side alone may be a horizon, so it counts only with a like one opposite, or with the other two sides'.
func withinFrame(sketch *image.NRGBA, size image.Point) image.Rectangle {
	tones, small := colour.Lumas(sketch), sketch.Rect.Max
	depths := func(length, breadth int, tone func(depth, along int) uint8) (before, after int, paired bool) {
		before = frameDepth(length, breadth, tone)
		after = frameDepth(length, breadth, func(depth, along int) uint8 { return tone(length-1-depth, along) })
		return before, after, min(before, after) > 0 && max(before, after) <= 3*min(before, after)+2
	}
	left, right, across := depths(small.X, small.Y, tones.At)
	top, bottom, down := depths(small.Y, small.X, func(depth, along int) uint8 { return tones.At(along, depth) })
	if !across && !down {
		left, right, top, bottom = 0, 0, 0, 0
	}
	inner := image.Rect(cmp.Or(left, right), cmp.Or(top, bottom), small.X-cmp.Or(right, left), small.Y-cmp.Or(bottom, top))
	scale := raster.Scale{From: small, To: size}
	return image.Rectangle{scale.Point(inner.Min), scale.Point(inner.Max)}.Inset(int(rim * float64(raster.ShortSide(size))))
}

// frameDepth returns how far in from one side the innermost straight edge lies, or 0.
func frameDepth(length, breadth int, tone func(depth, along int) uint8) int {
	const reach = 2 // An edge may be this far from straight.
	for depth := int(deepestFrame * float64(length)); depth >= 0 && depth+reach < length; depth-- {
		lighter, darker, first := 0, 0, breadth/8
		for along := first; along < breadth-first; along++ {
			switch step := int(tone(depth+reach, along)) - int(tone(max(0, depth-reach), along)); {
			case step >= frameStep:
				lighter++
			case step <= -frameStep:
				darker++
			}
		}
		if float64(max(lighter, darker)) >= straightShare*float64(breadth-2*first) {
			return depth + 1
		}
	}
	return 0
}
