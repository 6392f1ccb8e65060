package kernel

// The fixed point of [Lab]: light counts to FullLight, with SpareBits more in a share, and its cube root to FullRoot.
const (
	FullLight = 1 << 12
	SpareBits = 8
	FullRoot  = 1 << 16
)

// LabTables define a conversion to L*a*b*.
type LabTables struct {
	// Shares are those of each channel's levels in X, Y and Z. The sum of three is at most FullLight.
	Shares [3][256][4]int32
	Roots  [FullLight + 1]int32
	// Gains take the roots of Y, of X less Y and of Y less Z to the three bytes, once Offsets are added.
	Gains, Offsets [4]int32
}

type labArgs struct {
	dst, src    []uint32
	tables      *LabTables
	plus, minus [vectorBytes]byte // order the roots of X, Y and Z
}

// Lab converts a row of pixels to the bytes L*, a*, b* and 0.
func Lab(dst, src []uint32, t *LabTables) {
	if !vectors || len(src) == 0 || len(dst) < len(src) {
		labPortable(dst, src, t)
		return
	}
	lab(&labArgs{
		dst, src, t,
		[...]byte{4, 5, 6, 7, 0, 1, 2, 3, 4, 5, 6, 7, zero, zero, zero, zero},
		[...]byte{zero, zero, zero, zero, 4, 5, 6, 7, 8, 9, 10, 11, zero, zero, zero, zero},
	})
}

func labPortable(dst, src []uint32, t *LabTables) {
	for i, pixel := range src {
		r, g, b := &t.Shares[0][uint8(pixel)], &t.Shares[1][uint8(pixel>>8)], &t.Shares[2][uint8(pixel>>16)]
		root := func(axis int) int32 {
			return t.Roots[min(FullLight, uint32(r[axis]+g[axis]+b[axis]+1<<(SpareBits-1))>>SpareBits)]
		}
		level := func(c int, v int32) uint32 { return uint32(saturate(int((t.Gains[c]*v + t.Offsets[c]) >> 16))) }
		x, y, z := root(0), root(1), root(2)
		dst[i] = level(0, y) | level(1, x-y)<<8 | level(2, y-z)<<16 | level(3, 0)<<24
	}
}
