package strokes

import (
	"image"
	"math"
	"reflect"
	"slices"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/numeric/kernel"
)

// A joint is the edge that two of a stroke's quadrangles share (Fig. 2). The quadrangle that
// starts there takes its paint from it.
type joint struct {
	at, along vec
	half      float64 // of the width
	// seen is the photo's colour here and mixed what is added to the swatch's, both in RGB.
	seen, mixed rgb
	// from is where the quadrangle starts in the swatch, and before where the last one ended.
	from, before vec
}

// A stroke is the paper's S = (θ, w, l, t). Unless it is closed, its first and last quadrangles
// are round caps.
type stroke struct {
	joints []joint
	parameters
}

// parameters are what holds for a whole stroke.
type parameters struct {
	// depth orders strokes, lowest first.
	depth  int
	swatch int
	// zoom is how many pixels of the swatch go on one of the stroke.
	zoom float64
	// flatten is how much of the swatch's contrast is taken out, in 256ths.
	flatten int
	// grain chooses the marks of the brush's bristles.
	grain uint8
	// bounds holds all that it may touch, and digest is equal only for strokes that look the same with one swatch.
	bounds image.Rectangle
	digest uint64
}

// The depths that are no layer's. Layer n has the depth 2n.
const (
	contourDepth = 3
	pickedDepth  = 2 * len(layers)
	ownDepth     = pickedDepth + 1
)

// newStroke returns an empty stroke through a path's places. A path of one place needs a direction.
func newStroke(p path, direction vec, half func(vec) float64) *stroke {
	joints := make([]joint, len(p), len(p)+2)
	for i, at := range p {
		if len(p) > 1 {
			direction = p.tangent(i)
		}
		joints[i] = joint{at: at, along: direction, half: half(at)}
	}
	if !p.closed() {
		first, last := joints[0], joints[len(p)-1]
		first.at, last.at = first.at.Plus(-first.half, first.along), last.at.Plus(last.half, last.along)
		joints = append(slices.Insert(joints, 0, first), last)
	}
	return &stroke{joints: joints}
}

// taper thins a stroke toward the end where the brush lifts off.
func (s *stroke) taper(backward bool) {
	for i, share := range [...]float64{0.55, 0.75, 0.92} {
		if !backward {
			i = len(s.joints) - 1 - i
		}
		s.joints[i].half *= share
	}
}

func (s *stroke) closed() bool { return s.joints[0].at == s.joints[len(s.joints)-1].at }

// quadrangle returns the bounds of the i-th quadrangle.
func (s *stroke) quadrangle(i int) (low, high vec) {
	a, b := &s.joints[i], &s.joints[i+1]
	// On the outside of a bend it bulges beyond its corners.
	bulge := float64(exact.Greater(a.half, b.half)*(1-a.along.Dot(b.along))) + 0.5
	reachA := geometry.V(math.Abs(a.half*a.along.Y), math.Abs(a.half*a.along.X))
	reachB := geometry.V(math.Abs(b.half*b.along.Y), math.Abs(b.half*b.along.X))
	low, high = a.at.Minus(reachA).Least(b.at.Minus(reachB)), a.at.Plus(1, reachA).Most(b.at.Plus(1, reachB))
	return low.Minus(geometry.V(bulge, bulge)), high.Plus(1, geometry.V(bulge, bulge))
}

// finish sets the bounds and the digest of a stroke that has its paint.
func (s *stroke) finish() {
	low, high, half := s.joints[0].at, s.joints[0].at, 0.0
	for i := range s.joints {
		j := &s.joints[i]
		low, high, half = low.Least(j.at), high.Most(j.at), exact.Greater(half, j.half)
	}
	s.bounds, s.digest = low.Around(1.5*half).Union(high.Around(1.5*half)), uint64(s.flatten)<<8|uint64(s.grain)
	for _, word := range kernel.Words(kernel.Memory(reflect.ValueOf(s.joints))) {
		s.digest = hash(s.digest, uint64(word))
	}
}

// hash adds a number to a digest.
func hash(digest, n uint64) uint64 {
	digest = (digest ^ n + 1) * 0x9E3779B97F4A7C15
	return digest ^ digest>>32
}

// outline returns the contours T and B as one loop.
func (s *stroke) outline() path {
	n := len(s.joints)
	loop := make(path, 2*n+1)
	for i, j := range s.joints {
		if (i == 0 || i == n-1) && !s.closed() {
			j.half /= 3
		}
		loop[i], loop[2*n-1-i] = j.at.Plus(j.half, j.along.Normal()), j.at.Plus(-j.half, j.along.Normal())
	}
	loop[2*n] = loop[0]
	return loop
}

// A vec is in the pixels of a plan.
type vec = geometry.Vec
