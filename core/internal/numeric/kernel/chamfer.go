package kernel

// The steps of [Chamfer], which counts in thirds of a pixel.
const (
	StraightStep = 3
	diagonalStep = 4
)

// A chamferScan carries distances through a vector of eight in one direction.
type chamferScan struct {
	// shifts give each lane that 1, 2 and 4 before it, or else the first. Last gives all the last lane.
	shifts [3][vectorBytes]byte
	last   [vectorBytes]byte
	// steps is each lane's distance from the vector before.
	steps [8]uint16
}

var forwardScan, backwardScan = newChamferScan(0), newChamferScan(7)

// newChamferScan takes the lane that comes first.
func newChamferScan(first int) (s chamferScan) {
	for k := range s.steps {
		lane := k ^ first
		s.steps[lane] = uint16(StraightStep * (k + 1))
		for b := range 2 {
			s.last[2*lane+b] = byte(2*(7^first) + b)
			for n := range s.shifts {
				s.shifts[n][2*lane+b] = byte(2*(max(0, k-1<<n)^first) + b)
			}
		}
	}
	return s
}

type chamferArgs struct {
	// row starts at the first vector, and beside one before that.
	row, beside    []uint16
	vectors, bytes int
	scan           *chamferScan
	before         int
}

// Chamfer lowers each inner value of a row to that of a neighbour plus the step from there, in order. Its
// neighbours are the value before it and three of the row beside. No value is above 65000.
func Chamfer(row, beside []uint16, backward bool) {
	n := 0
	if vectors && len(beside) >= len(row) {
		n = (len(row) - 2) / 8
	}
	switch first := len(row) - 9; {
	case n > 0 && backward:
		chamfer(&chamferArgs{row[first:], beside[first-1:], n, -vectorBytes, &backwardScan, int(row[len(row)-1])})
	case n > 0:
		chamfer(&chamferArgs{row[1:], beside, n, vectorBytes, &forwardScan, int(row[0])})
	}
	chamferPortable(row, beside, backward, 8*n)
}

func chamferPortable(row, beside []uint16, backward bool, done int) {
	x, step := 1+done, 1
	if backward {
		x, step = len(row)-2-done, -1
	}
	for ; x > 0 && x < len(row)-1; x += step {
		row[x] = min(row[x], min(row[x-step], beside[x])+StraightStep, min(beside[x-1], beside[x+1])+diagonalStep)
	}
}
