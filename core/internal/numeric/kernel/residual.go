package kernel

import "slices"

const (
	// GreyPatch is the side of the patches of [Residuals] and [Gradients].
	GreyPatch = 8
	// GreyUnit is one grey level in a [Residual].
	GreyUnit = 16
)

// A Probe compares the patch at byte A of one grey picture with the patch at byte B of another, moved on by
// X and Y, which are fractions of [Whole].
type Probe struct{ A, B, X, Y int32 }

// A Residual sums, over a probe's pixels, the difference of B from A, its square, and its products with A's
// central differences across and down.
type Residual struct{ Sum, Squares, Across, Down int32 }

// A Gradient sums a patch's central differences across and down, and their products.
type Gradient struct{ X, Y, XX, XY, YY int32 }

type residualArgs struct {
	out    []Residual
	a, b   []byte
	stride int
	probes []Probe
}

type gradientArgs struct {
	out     []Gradient
	a       []byte
	stride  int
	corners []int32
}

// holdsGrey reports whether a picture has room for a patch, a pixel around it, and a whole vector's reading.
func holdsGrey(pix []byte, stride int, corner int32) bool {
	return int(corner) >= stride && int(corner)+GreyPatch*stride+vectorBytes < len(pix)
}

// Residuals measures each probe, sampling b bilinearly. Both pictures have one byte a pixel, and the same stride.
func Residuals(out []Residual, a, b []byte, stride int, probes []Probe) {
	fits := vectors && len(probes) > 0 && stride > 0
	for _, p := range probes {
		fits = fits && holdsGrey(a, stride, p.A) && holdsGrey(b, stride, p.B)
	}
	if !fits {
		residualsPortable(out, a, b, stride, probes)
		return
	}
	residuals(&residualArgs{out[:len(probes)], a, b, stride, probes})
}

func residualsPortable(out []Residual, a, b []byte, stride int, probes []Probe) {
	between := func(from, to int, fraction int32) int { return from + scaleQ15(to-from, int(fraction)) }
	for i, p := range probes {
		var sums Residual
		for x := range GreyPatch {
			at, to := int(p.A)+x, int(p.B)+x
			above := between(GreyUnit*int(b[to]), GreyUnit*int(b[to+1]), p.X)
			for range GreyPatch {
				to += stride
				below := between(GreyUnit*int(b[to]), GreyUnit*int(b[to+1]), p.X)
				r := int32(between(above, below, p.Y) - GreyUnit*int(a[at]))
				sums.Sum += r
				sums.Squares += r * r
				sums.Across += r * (int32(a[at+1]) - int32(a[at-1]))
				sums.Down += r * (int32(a[at+stride]) - int32(a[at-stride]))
				above, at = below, at+stride
			}
		}
		out[i] = sums
	}
}

// Gradients measures the patches that start at some bytes of a grey picture.
func Gradients(out []Gradient, a []byte, stride int, corners []int32) {
	if !vectors || len(corners) == 0 || stride <= 0 || !holdsGrey(a, stride, slices.Min(corners)) || !holdsGrey(a, stride, slices.Max(corners)) {
		gradientsPortable(out, a, stride, corners)
		return
	}
	gradients(&gradientArgs{out[:len(corners)], a, stride, corners})
}

func gradientsPortable(out []Gradient, a []byte, stride int, corners []int32) {
	for i, corner := range corners {
		var g Gradient
		for n := range GreyPatch * GreyPatch {
			at := int(corner) + n/GreyPatch*stride + n%GreyPatch
			x, y := int32(a[at+1])-int32(a[at-1]), int32(a[at+stride])-int32(a[at-stride])
			g = Gradient{g.X + x, g.Y + y, g.XX + x*x, g.XY + x*y, g.YY + y*y}
		}
		out[i] = g
	}
}
