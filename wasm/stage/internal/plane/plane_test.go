package plane

import (
	"math/rand/v2"
	"testing"
)

func TestSimplifyStaysWithinItsTolerance(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 50 {
		path := []Vec{{}}
		for heading := 0.0; len(path) < 200; heading += 30 * random.NormFloat64() {
			path = append(path, path[len(path)-1].Add(Vec{X: 2}.Turned(heading)))
		}
		simple := Simplify(path, 3)
		if len(simple) > len(path)/3 {
			t.Errorf("%d of %d points remain", len(simple), len(path))
		}
		for _, p := range path {
			if d := Distance(p, simple...); d > 3 {
				t.Fatalf("%v lies %.1f from the simplified path", p, d)
			}
		}
	}
}

func TestFitBezierFindsTheCurveThatWasTraced(t *testing.T) {
	for _, curve := range []Bezier{
		{{0, 0}, {100, 0}, {200, 0}, {300, 0}},
		{{0, 0}, {50, 150}, {250, 150}, {300, 0}},
		{{0, 0}, {150, 120}, {150, -120}, {300, 0}},
	} {
		fitted := FitBezier(curve.Path()).Path()
		for _, p := range curve.Path() {
			if d := Distance(p, fitted...); d > 3 {
				t.Fatalf("the fit of %v misses %v by %.1f", curve, p, d)
			}
		}
	}
}

func TestInsideLeavesOutANotch(t *testing.T) {
	u := []Vec{{0, 0}, {1, 0}, {1, 2}, {2, 2}, {2, 0}, {3, 0}, {3, 3}, {0, 3}}
	for p, want := range map[Vec]bool{{0.5, 1}: true, {1.5, 1}: false, {1.5, 2.5}: true, {4, 1}: false} {
		if Inside(p, u) != want {
			t.Errorf("Inside(%v) is not %t", p, want)
		}
	}
}
