// Package exact has the elementary functions, with the same bits on every platform.
//
// Those of package math differ: some are assembly, and arm64 fuses a product and a sum in the
// rest. Its Sqrt, Floor, Round and Abs are safe. A conversion, as in float64(a*b) + c, forbids
// fusing; make lint finds the places that lack one.
package exact

import "math"

// Exp returns e to the power x.
func Exp(x float64) float64 {
	if x < -700 {
		return 0
	}
	k := math.Round(x / math.Ln2)
	r, sum := x-float64(k*math.Ln2), 1.0
	for n := 13.0; n > 0; n-- {
		sum = 1 + sum*r/n
	}
	return math.Ldexp(sum, int(k))
}

// Log returns the natural logarithm of a positive x.
func Log(x float64) float64 {
	fraction, exponent := math.Frexp(x)
	z := (fraction - 1) / (fraction + 1)
	return float64(2*oddSeries(z, z*z)) + float64(float64(exponent)*math.Ln2)
}

// Pow returns x to the power y, for x of zero or more and, when x is zero, a positive y.
func Pow(x, y float64) float64 {
	if x == 0 {
		return 0
	}
	return Exp(float64(y * Log(x)))
}

// Sincos returns the sine and cosine of an angle in radians.
func Sincos(angle float64) (sin, cos float64) {
	quarters := math.Round(angle / (math.Pi / 2))
	r := angle - float64(quarters*(math.Pi/2))
	sin, cos = 1, 1
	for n := 14.0; n > 0; n -= 2 {
		sin = 1 - sin*r*r/(n*(n+1))
		cos = 1 - float64(cos*r*r/(n*(n-1)))
	}
	sin = float64(sin * r)
	for range int(quarters) & 3 {
		sin, cos = cos, -sin
	}
	return sin, cos
}

// Atan2 returns the angle of the vector (x, y), from -π to π.
func Atan2(y, x float64) float64 {
	if x < 0 {
		return math.Copysign(math.Pi, y) - Atan2(y, -x)
	}
	if y == 0 {
		return 0
	}
	z := y / (x + Hypot(x, y)) // the tangent of half the angle
	z /= 1 + Hypot(1, z)       // and of a quarter
	return float64(4 * oddSeries(z, -z*z))
}

// Hypot returns the length of the vector (x, y).
func Hypot(x, y float64) float64 { return math.Sqrt(float64(x*x) + float64(y*y)) }

// Lesser stands in for min, which on floats is a call in WebAssembly.
func Lesser(a, b float64) float64 {
	if b < a {
		return b
	}
	return a
}

// Greater is [Lesser] for max.
func Greater(a, b float64) float64 {
	if b > a {
		return b
	}
	return a
}

// Between returns the value a share of the way from one to another.
func Between(from, to, share float64) float64 {
	return float64(from) + float64(share*(float64(to)-float64(from)))
}

// Clamped brings a share within 0 and 1.
func Clamped(share float64) float64 {
	switch {
	case share < 0:
		return 0
	case share > 1:
		return 1
	}
	return share
}

// Ramp rises from 0 to 1 as v goes from one value to the other.
func Ramp(v, from, by float64) float64 {
	return Clamped((float64(v) - float64(from)) / (float64(by) - float64(from)))
}

// oddSeries returns z·(1 + q/3 + q²/5 + …).
func oddSeries(z, q float64) float64 {
	sum := 0.0
	for n := 29.0; n > 0; n -= 2 {
		sum = 1/n + float64(q*sum)
	}
	return float64(z * sum)
}
