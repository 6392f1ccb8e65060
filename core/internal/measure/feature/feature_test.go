package feature

import (
	"math"
	"testing"

	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/testkit/methodtest"
)

var centre = geometry.V(60, 50)

func disc(inside, outside [3]int) func(x, y int) (r, g, b int) {
	return func(x, y int) (r, g, b int) {
		if math.Hypot(float64(x)+0.5-centre.X, float64(y)+0.5-centre.Y) < 30 {
			return inside[0], inside[1], inside[2]
		}
		return outside[0], outside[1], outside[2]
	}
}

func TestAnOutlineIsOneContourWithItsDarkSideKnown(t *testing.T) {
	for name, colours := range map[string][2][3]int{
		"strong": {{30, 30, 30}, {220, 220, 220}}, "faint": {{120, 120, 120}, {134, 134, 134}}, "of hue alone": {{170, 100, 90}, {90, 146, 150}},
	} {
		contours := Contours(methodtest.Draw(120, 100, disc(colours[0], colours[1])), 5)
		if len(contours) != 1 || float64(len(contours[0].Points))*Step < 0.9*2*math.Pi*30 {
			t.Fatalf("an edge that is %s gave %v", name, contours)
		}
		for i, p := range contours[0].Points[1:] {
			if off := p.Minus(centre).Length() - 30; math.Abs(off) > 1 {
				t.Fatalf("%s: point %d is %.1f pixels off the edge", name, i, off)
			}
			if p.Minus(contours[0].Points[i]).Normal().Dot(centre.Minus(p)) < 0 {
				t.Fatalf("%s: the normal at point %d leads to the lighter side", name, i)
			}
		}
	}
}

func TestAContourBridgesAShortGap(t *testing.T) {
	p := methodtest.Draw(120, 40, func(x, y int) (r, g, b int) {
		if y < 20 && (x < 59 || x > 61) {
			return 60, 60, 60
		}
		return 160, 160, 160
	})
	for _, c := range Contours(p, 5) {
		if span := c.Points[0].Minus(c.Points[len(c.Points)-1]); math.Abs(span.X) > 100 {
			return
		}
	}
	t.Error("no contour runs from side to side")
}

func TestABlurredEdgeHasNoContrast(t *testing.T) {
	sharp := methodtest.Draw(120, 100, disc([3]int{30, 30, 30}, [3]int{220, 220, 220}))
	crisp, soft := Contours(sharp, 20)[0].Contrasts, Contours(raster.Blur(sharp, 5), 20)[0].Contrasts
	if crisp[10] < 80 || soft[10] > 1 {
		t.Errorf("the sharp edge has %.0f, and the blurred one %.0f", crisp[10], soft[10])
	}
}

func TestSpotsAreDotsOfAnySizeAndNotLines(t *testing.T) {
	spots := Spots(methodtest.Draw(160, 100, func(x, y int) (r, g, b int) {
		switch {
		case math.Hypot(float64(x-30), float64(y-50)) < 2:
			return 250, 250, 250
		case math.Hypot(float64(x-80), float64(y-50)) < 7, x >= 130 && x < 133:
			return 40, 40, 40
		}
		return 120, 120, 120
	}), 4, 22)
	if len(spots) != 2 {
		t.Fatalf("the spots are %v", spots)
	}
	light, dark := spots[0], spots[1]
	if light.Contrast < 0 {
		light, dark = dark, light
	}
	if light.Centre.Minus(geometry.V(30, 50)).Length() > 2 || dark.Centre.Minus(geometry.V(80, 50)).Length() > 4 || dark.Contrast > 0 || dark.Radius < 2*light.Radius {
		t.Errorf("the spots are %v", spots)
	}
}
