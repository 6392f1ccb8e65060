package orientation

import (
	"math"
	"testing"

	"impasto/core/internal/testkit/methodtest"
	"impasto/core/recipe"
)

// apart returns the angle between two directions without a sense.
func apart(a, b float64) float64 { return math.Abs(math.Remainder(a-b, math.Pi)) }

func TestFieldRunsAlongStripes(t *testing.T) {
	for angle := -1.5; angle < 1.6; angle += 0.25 {
		sin, cos := math.Sincos(angle)
		field := Of(methodtest.Draw(50, 41, func(x, y int) (r, g, b int) {
			level := 128 + int(90*math.Sin((float64(y)*cos-float64(x)*sin)*0.7))
			return level, level, level
		}), 4, 1)
		v := field.At(25, 20)
		if dx, dy := v.Direction(); apart(v.Angle(), angle) > 0.02 || apart(math.Atan2(dy, dx), angle) > 0.02 || v.Coherence() < 0.95 {
			t.Errorf("stripes at %.2f give angle %.2f, direction (%.2f, %.2f), coherence %.2f", angle, v.Angle(), dx, dy, v.Coherence())
		}
	}
}

func TestAFlatPictureHasNoDirection(t *testing.T) {
	field := Of(methodtest.Draw(1, 9, func(int, int) (r, g, b int) { return 9, 9, 9 }), 4, 2)
	if v := field.At(-3, 100); v != (Vector{}) {
		t.Errorf("got %v", v)
	}
}

func TestGuideFollowsItsCurveAndReachesEverywhere(t *testing.T) {
	const k = 55.23 // makes a quarter of a circle of radius 100
	guide := Guide{Spread: 8}
	guide.Add([]recipe.Point{{X: 100}, {X: 100, Y: k}, {X: k, Y: 100}, {Y: 100}})
	for _, radius := range []float64{100, 3000} {
		for angle := 0.3; angle < 1.3; angle += 0.2 {
			direction, distance := guide.At(radius*math.Cos(angle), radius*math.Sin(angle))
			if apart(direction.Angle(), angle+math.Pi/2) > 0.05 || math.Abs(distance-(radius-100)) > 4 {
				t.Errorf("at radius %g and angle %.1f: direction %.2f, distance %.0f", radius, angle, direction.Angle(), distance)
			}
		}
	}
}
