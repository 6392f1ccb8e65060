package segment

import (
	"image"
	"math"
	"testing"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/testkit/methodtest"
)

// shape tells apart a disc (2), the ground (1) and the sky (0).
func shape(x, y int) int {
	switch {
	case (x-60)*(x-60)+(y-35)*(y-35) < 20*20:
		return 2
	case y >= 70:
		return 1
	}
	return 0
}

var scene = colour.LabPicture(methodtest.Draw(120, 90, func(x, y int) (r, g, b int) {
	grain := random.New(1).At(x, y)
	c := [3][3]int{{80, 120 + y/2, 210}, {60, 110, 40}, {220, 90, 50}}[shape(x, y)]
	return c[0] + grain.Below(12), c[1] + grain.Below(12), c[2] + grain.Below(12)
}))

func TestRegionsAreTheScenesShapes(t *testing.T) {
	m := Regions(scene, 3)
	want, wrong := [3]int32{m.At(0, 0), m.At(0, 89), m.At(60, 35)}, 0
	for i, region := range m.Pix {
		if region != want[shape(i%120, i/120)] {
			wrong++
		}
	}
	if m.Count != 3 || wrong > len(m.Pix)/200 {
		t.Errorf("%d regions, with %d pixels in the wrong one", m.Count, wrong)
	}
	if many := Regions(scene, 40); many.Count != 40 || Pieces(many.Plane).Count != 40 {
		t.Errorf("asked for 40 regions and got %d in %d pieces", many.Count, Pieces(many.Plane).Count)
	}
}

func TestBordersAreALoopAndALine(t *testing.T) {
	shapes := raster.NewPlane[int](scene.Rect)
	for i := range shapes.Pix {
		shapes.Pix[i] = shape(i%120, i/120)
	}
	borders := Pieces(shapes).Borders()
	if len(borders) != 2 || borders[0].Closed() || !borders[1].Closed() {
		t.Fatalf("got %d borders", len(borders))
	}
	for _, p := range borders[1].Path {
		if radius := math.Hypot(p.X-60.5, p.Y-35.5); math.Abs(radius-20) > 0.6 {
			t.Fatalf("the disc's border strays to a radius of %.1f", radius)
		}
	}
}

func TestCutKeepsWhatIsHintedOrCentral(t *testing.T) {
	central := func(x, y, _ float64) float64 { return max(-1, 1-math.Hypot(x-60, y-38)/22) }
	for name, c := range map[string]struct {
		hints map[image.Point]Hint
		prior Prior
		want  int
	}{
		"a guess": {nil, central, 2},
		"hints":   {map[image.Point]Hint{{20, 80}: Keep, {60, 35}: Drop, {9, 9}: Drop}, func(_, _, _ float64) float64 { return 0 }, 1},
	} {
		hints, wrong := raster.NewPlane[Hint](scene.Rect), 0
		for p, hint := range c.hints {
			hints.Set(p.X, p.Y, hint)
		}
		for i, level := range Cut(scene, hints, c.prior).Pix {
			if (level != 0) != (shape(i%120, i/120) == c.want) {
				wrong++
			}
		}
		if wrong > len(hints.Pix)/100 {
			t.Errorf("with %s, %d pixels are on the wrong side", name, wrong)
		}
	}
}

func TestEnclosureFollowsEdgesNotGradients(t *testing.T) {
	pieces := superpixels(scene, 5)
	enclosures := newGraph(scene, pieces).enclosures(pieces)
	if sky, ground, disc := enclosures[pieces.At(60, 62)], enclosures[pieces.At(60, 80)], enclosures[pieces.At(60, 35)]; max(sky, ground) > 0.1 || disc < 0.9 {
		t.Errorf("the sky has %.2f, the ground %.2f and the disc %.2f", sky, ground, disc)
	}
}

func TestMinimumCutEqualsBruteForce(t *testing.T) {
	const nodes = 8
	for seed := range uint32(50) {
		rng := random.New(seed)
		var pulls, costs []int
		var links []link
		for a := range int32(nodes) {
			pulls = append(pulls, rng.Below(41)-20)
			for b := range a {
				links, costs = append(links, link{a: b, b: a}), append(costs, max(0, rng.Below(20)-10))
			}
		}
		cost := func(kept func(i int) bool) (sum int) {
			for i, pull := range pulls {
				if kept(i) {
					sum -= pull
				}
			}
			for i, l := range links {
				if kept(int(l.a)) != kept(int(l.b)) {
					sum += costs[i]
				}
			}
			return sum
		}
		least := 0
		for set := range 1 << nodes {
			least = min(least, cost(func(i int) bool { return set>>i&1 == 1 }))
		}
		kept := minimumCut(pulls, links, costs)
		if got := cost(func(i int) bool { return kept[i] }); got != least {
			t.Errorf("seed %d: the cut costs %d, the least is %d", seed, got, least)
		}
	}
}
