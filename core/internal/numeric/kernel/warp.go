package kernel

const (
	// RunLength is how many pixels a [Run] fills.
	RunLength = 8
	// phases is how many places between two pixels have weights of their own.
	phases = 32
)

// A Run is a line of samples from X, Y in equal steps, all in the units of [Whole].
type Run struct{ X, Y, StepX, StepY int32 }

// A phase has the four weights of a cubic filter: in 64ths for a whole vector each, and in units of [One]
// for a pixel each.
type phase struct {
	down   [4][8]int16
	across [4][4]int16
	_      [16]int16 // Its size is a power of two.
}

// cubic is Keys's filter with a = −5/8. Catmull-Rom's −1/2 softens paint a little at each use, and −3/4 sharpens it.
var cubic = func() (all [phases]phase) {
	for t := range all {
		u := phases - t
		weights := [4]int{-5 * t * u * u, 0, 11*u*u*u - 19*phases*u*u + 8*phases*phases*phases, -5 * t * t * u} // in 2^18ths
		across, down := One, 64
		for _, tap := range []int{0, 2, 3, 1} { // The last takes what rounding has left.
			a, d := (weights[tap]+1<<3)>>4, (weights[tap]+1<<11)>>12
			if tap == 1 {
				a, d = across, down
			}
			across, down = across-a, down-d
			for lane := range 8 {
				all[t].down[tap][lane], all[t].across[tap][lane/2] = int16(d), int16(a)
			}
		}
	}
	return all
}()

type warpArgs struct {
	dst   []byte
	src   Rows
	runs  []Run
	cubic *[phases]phase
	last  int
	right [vectorBytes]byte // brings the right one of two widened pixels to the front
}

// Warp fills a row with bicubic samples of src. A sample lies one pixel right of and below its coordinates,
// which are not negative. Src has at least four rows of four pixels.
func Warp(dst []byte, src Rows, runs []Run) {
	dst, last := dst[:4*RunLength*len(runs)], len(src.Pix)-3*src.Stride-vectorBytes
	if !vectors || len(runs) == 0 || last < 0 || src.Stride < 0 {
		warpPortable(dst, src, runs, last)
		return
	}
	warp(&warpArgs{dst, src, runs, &cubic, last, [vectorBytes]byte{8, 9, 10, 11, 12, 13, 14, 15}})
}

func warpPortable(dst []byte, src Rows, runs []Run, last int) {
	for i := range RunLength * len(runs) {
		run, n := runs[i/RunLength], int32(i%RunLength)
		x, y := int(run.X+n*run.StepX), int(run.Y+n*run.StepY)
		block := src.Pix[min(y/Whole*src.Stride+x/Whole*4, last):]
		down, across := &cubic[y%Whole*phases/Whole].down, &cubic[x%Whole*phases/Whole].across
		for c := range 4 {
			sum := 1 << 4
			for tap := range 4 {
				at := 4*tap + c
				column := int(block[at])*int(down[0][0]) + int(block[at+src.Stride])*int(down[1][0]) +
					int(block[at+2*src.Stride])*int(down[2][0]) + int(block[at+3*src.Stride])*int(down[3][0])
				sum += scaleQ15(column, int(across[tap][0]))
			}
			dst[4*i+c] = saturate(sum >> 5)
		}
	}
}
