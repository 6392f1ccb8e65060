package exact

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestAgreesWithTheStandardLibrary(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	for range 2000 {
		x, y := 20*r.Float64()-10, 20*r.Float64()-10
		sin, cos := Sincos(x)
		for name, pair := range map[string][2]float64{
			"Exp": {Exp(x), math.Exp(x)}, "Log": {Log(x + 10), math.Log(x + 10)}, "Pow": {Pow(x+10, y), math.Pow(x+10, y)},
			"Sin": {sin, math.Sin(x)}, "Cos": {cos, math.Cos(x)}, "Atan2": {Atan2(y, x), math.Atan2(y, x)}, "Hypot": {Hypot(x, y), math.Hypot(x, y)},
		} {
			if math.Abs(pair[0]-pair[1]) > 1e-6*max(1, math.Abs(pair[1])) {
				t.Fatalf("%s of %g, %g is %g, not %g", name, x, y, pair[0], pair[1])
			}
		}
	}
}
