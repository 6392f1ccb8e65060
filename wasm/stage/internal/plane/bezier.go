package plane

// A Bezier is a cubic curve, given by its control points.
type Bezier [4]Vec

const (
	bezierSteps = 32 // straight pieces in a drawn curve
	fitRounds   = 24 // more let a fitted curve hug a sharp bend more closely
)

// At returns the curve's place at t, from 0 to 1.
func (b Bezier) At(t float64) (p Vec) {
	for i, weight := range bernstein(t) {
		p = p.Add(b[i].Times(weight))
	}
	return p
}

// Path returns the curve as straight pieces.
func (b Bezier) Path() []Vec {
	path := make([]Vec, bezierSteps+1)
	for i := range path {
		path[i] = b.At(float64(i) / bezierSteps)
	}
	return path
}

// FitBezier returns a curve that joins the path's ends and passes near its other points. It
// alternates between the best controls for the points' parameters and better parameters for them.
func FitBezier(path []Vec) Bezier {
	first, last := path[0], path[len(path)-1]
	b := Bezier{first, first.Toward(last, 1.0/3), first.Toward(last, 2.0/3), last}
	ts := make([]float64, len(path))
	for i := 1; i < len(path); i++ {
		ts[i] = ts[i-1] + path[i].To(path[i-1])
	}
	length := ts[len(ts)-1]
	if length == 0 {
		return b
	}
	for i := range ts {
		ts[i] /= length
	}
	for range fitRounds {
		b = b.nearer(path, ts)
		for i, t := range ts {
			const h = 1e-4
			if speed := b.At(t + h).Sub(b.At(t)).Times(1 / h); speed != (Vec{}) {
				ts[i] = Clamp(t+path[i].Sub(b.At(t)).Dot(speed)/speed.Dot(speed), 0, 1)
			}
		}
	}
	return b
}

// nearer moves the inner controls by least squares. The damping leaves them in place where a
// path of two or three points does not decide them.
func (b Bezier) nearer(path []Vec, ts []float64) Bezier {
	const damping = 1e-3
	a11, a12, a22 := damping, 0.0, damping
	var r1, r2 Vec
	for i, t := range ts {
		w, miss := bernstein(t), path[i].Sub(b.At(t))
		a11, a12, a22 = a11+w[1]*w[1], a12+w[1]*w[2], a22+w[2]*w[2]
		r1, r2 = r1.Add(miss.Times(w[1])), r2.Add(miss.Times(w[2]))
	}
	determinant := a11*a22 - a12*a12
	b[1] = b[1].Add(r1.Times(a22).Sub(r2.Times(a12)).Times(1 / determinant))
	b[2] = b[2].Add(r2.Times(a11).Sub(r1.Times(a12)).Times(1 / determinant))
	return b
}

func bernstein(t float64) [4]float64 {
	s := 1 - t
	return [4]float64{s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t}
}
