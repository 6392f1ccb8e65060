package strokes

import (
	"image"
	"math"
	"slices"
	"testing"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/recipe"
)

func TestStrokesCoverEachRegionAndStayInside(t *testing.T) {
	for i, photo := range []*image.NRGBA{methodtest.Photo(side, 200), methodtest.Painting(200, side)} {
		p := planFor(t, photo, recipe.Values{"brush": []float64{2.5, 0.6}[i]})
		err := p.paintRegions(t.Context(), func(r int, strokes []*stroke, _ bool) {
			area := p.regions[r].bounds.Inset(-30).Intersect(p.labels.Rect)
			drawn := draw(p.task(p.size.Mul(2), image.Rectangle{area.Min.Mul(2), area.Max.Mul(2)}, strokes))
			bare, astray, painted := 0, 0, 0
			for k, pixel := range raster.AllWords(drawn) {
				at := drawn.Rect.Min.Add(image.Pt(k%drawn.Rect.Dx(), k/drawn.Rect.Dx())).Div(2)
				switch inside := int(p.labels.At(at.X, at.Y)) == r; {
				case inside && pixel == 0:
					bare++
				case !inside && pixel != 0 && !near(&p.labels.Plane, at, int32(r), 4):
					astray++
				case pixel != 0:
					painted++
				}
			}
			if bare > 0 || 500*astray > painted {
				t.Errorf("photo %d, region %d: %d pixels are bare and %d of %d astray", i, r, bare, astray, painted)
			}
		})
		if err != nil {
			t.Fatal(err)
		}
	}
}

func near(labels *raster.Plane[int32], at image.Point, label int32, reach int) bool {
	around := labels.Crop(image.Rectangle{at, at}.Inset(-reach - 1))
	for y := around.Rect.Min.Y; y < around.Rect.Max.Y; y++ {
		if slices.Contains(around.Row(y), label) {
			return true
		}
	}
	return false
}

func ring(size float64) recipe.Mark {
	m := mark(strokeTool, 1, size)
	for i := range 61 {
		sin, cos := math.Sincos(float64(i%60) * math.Pi / 30)
		m.Points = append(m.Points, recipe.Point{X: 0.5 + 0.35*cos, Y: 0.5 + 0.35*sin})
	}
	return m
}

// Fig. 8.
func TestStripesFollowACircleOnlyWhenTurned(t *testing.T) {
	for _, turn := range []bool{true, false} {
		field := orientation.Of(repainting(ball(), stripes(), recipe.Values{"turn": turn, "relief": 0}, pickGrey, ring(0.04)).Paint(t), 2, 1)
		for degrees := 0.0; degrees < 360; degrees += 30 {
			sin, cos := math.Sincos(degrees * math.Pi / 180)
			want := map[bool]float64{true: degrees + 90}[turn]
			if got := field.At(side*(0.5+0.35*cos), side*(0.5+0.35*sin)).Angle() * 180 / math.Pi; math.Abs(math.Remainder(got-want, 180)) > 12 {
				t.Errorf("turn %t: at %g° the stripes run at %.0f°", turn, degrees, got)
			}
		}
	}
}

func TestAClosedContourHasNoJoint(t *testing.T) {
	// The ring is 26½ of the swatch's waves long, so a careless end would meet the start with a jump.
	waves := methodtest.Draw(side, side, func(x, y int) (r, g, b int) {
		level := 128 + int(40*math.Sin(float64(y))+40*math.Sin(float64(x)*26.5/(0.35*side)))
		return level, level, level
	})
	c := repainting(ball(), waves, recipe.Values{"relief": 0}, pickGrey, ring(0.03))
	c.Cache = &job.Cache{}
	for c.Recipe.Seed = range 5 {
		checkJoint(t, c.Paint(t))
	}
}

func checkJoint(t *testing.T, result *image.NRGBA) {
	t.Helper()
	step := func(angle float64) (sum int) {
		for radius := 0.35*side - 5; radius < 0.35*side+5; radius++ {
			at := func(angle float64) uint32 {
				return raster.Sample(result, int(256*(side/2-0.5+radius*math.Cos(angle))), int(256*(side/2-0.5+radius*math.Sin(angle))))
			}
			sum += difference(at(angle-0.012), at(angle+0.012))
		}
		return sum
	}
	var steps []int
	for angle := 0.2; angle < 6; angle += 0.02 {
		steps = append(steps, step(angle))
	}
	slices.Sort(steps)
	if joint, usual := max(step(0), step(0.01)), steps[len(steps)*9/10]; 4*joint > 5*usual {
		t.Errorf("the step at the joint is %d, and nine in ten elsewhere are at most %d", joint, usual)
	}
}

func TestFinerLayersComeNearerThePhoto(t *testing.T) {
	photo := methodtest.Painting(side, side)
	far := func(detail float64) float64 {
		result := repainting(photo, methodtest.Photo(side, side), recipe.Values{"detail": detail, "colours": 1}).Paint(t)
		return methodtest.Difference(result, photo)
	}
	if wide, fine := far(0), far(1); fine > 0.9*wide {
		t.Errorf("wide strokes are %.1f levels off, and with fine ones %.1f", wide, fine)
	}
}

// §2.2.
func TestStrokesFollowThePhotosLines(t *testing.T) {
	sin, cos := math.Sincos(math.Pi / 3)
	p := planFor(t, methodtest.Draw(side, side, func(x, y int) (r, g, b int) {
		return 128 + int(30*math.Sin((float64(y)*cos-float64(x)*sin)/3)), 100, 100
	}), recipe.Values{"regions": 1, "detail": 0})
	along, all := 0, 0
	err := p.paintRegions(t.Context(), func(_ int, strokes []*stroke, _ bool) {
		for _, s := range strokes {
			if all++; math.Abs(s.joints[len(s.joints)/2].along.Dot(geometry.V(cos, sin))) > math.Cos(15*math.Pi/180) {
				along++
			}
		}
	})
	if err != nil || all < 100 || 10*along < 9*all {
		t.Errorf("%d of %d strokes lie within 15° of the lines; the error is %v", along, all, err)
	}
}
