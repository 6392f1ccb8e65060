package steer

import (
	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/synth"
)

// A Direction is the way that lines run in a patch, as the cosine and sine of twice their angle.
// Its length is up to 127, for parallel lines, and 0 where no way prevails.
type Direction struct{ x, y int8 }

// DirectionOf returns the direction of a multiple of a vector.
func DirectionOf(v orientation.Vector, scale float64) Direction {
	return Direction{int8(127 * scale * float64(v.X)), int8(127 * scale * float64(v.Y))}
}

// noiseFloor is the summed squared gradient below which a patch has no direction to speak of.
const noiseFloor = 4000

// directions measures the patches at the given byte offsets, each with one more column and row. It
// returns their directions and their roughness, the squared gradient along both diagonals.
//
// A patch differs least from itself when shifted along its lines. So four distances give the
// structure tensor, at the speed of the search kernel.
func directions(picture kernel.Rows, corners []int32) (found []Direction, rough []int32) {
	right, down := int32(4), int32(picture.Stride)
	pairs := make([]kernel.Pair, 0, 4*len(corners))
	for _, c := range corners {
		pairs = append(pairs, kernel.Pair{A: c, B: c + right}, kernel.Pair{A: c, B: c + down},
			kernel.Pair{A: c, B: c + right + down}, kernel.Pair{A: c + right, B: c + down})
	}
	change := make([]int32, len(pairs))
	kernel.Distances(change, picture, picture, pairs, synth.Usual.Size())
	found, rough = make([]Direction, len(corners)), make([]int32, len(corners))
	for i := range found {
		across, downward, falling, rising := int(change[4*i]), int(change[4*i+1]), int(change[4*i+2]), int(change[4*i+3])
		rough[i] = int32(falling + rising)
		found[i] = Direction{
			int8(127 * (downward - across) / (downward + across + noiseFloor)),
			int8(127 * (rising - falling) / (rising + falling + noiseFloor)),
		}
	}
	return found, rough
}
