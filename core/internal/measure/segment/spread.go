package segment

import (
	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
)

// StraightStep is a pixel in the unit of [Chamfer].
const StraightStep = kernel.StraightStep

// Chamfer lowers each value of a plane to the least of any other's plus the distance from there.
// With zeros on a shape and large values elsewhere, that is the distance from the shape. The
// outermost pixels are only read. No value is above 65000.
func Chamfer(distances raster.Plane[uint16]) {
	w, h := distances.Stride, distances.Rect.Dy()
	for y := 1; y < h-1; y++ {
		kernel.Chamfer(distances.Pix[y*w:][:w], distances.Pix[(y-1)*w:][:w], false)
	}
	for y := h - 2; y > 0; y-- {
		kernel.Chamfer(distances.Pix[y*w:][:w], distances.Pix[(y+1)*w:][:w], true)
	}
}

// Grow spreads the known pixels of a picture of some width over the others, ring by ring. It offers
// each unknown pixel its known neighbours, by their indices, until take accepts one.
func Grow(known []bool, width int, take func(to, from int) bool) {
	queue := make([]int32, 0, len(known))
	for i, is := range known {
		if is {
			queue = append(queue, int32(i))
		}
	}
	for k := 0; k < len(queue); k++ {
		i := int(queue[k])
		x := i % width
		for _, next := range [...]int{i - min(1, x), i + min(1, width-1-x), i - width, i + width} {
			if uint(next) < uint(len(known)) && !known[next] && take(next, i) {
				known[next], queue = true, append(queue, int32(next))
			}
		}
	}
}
