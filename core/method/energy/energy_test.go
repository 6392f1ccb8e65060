package energy

import (
	"image"
	"slices"
	"testing"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/progress"
	"impasto/core/recipe"
)

// scene spans two tiles each way.
func scene(settings recipe.Values) methodtest.Case {
	return methodtest.Case{
		Method: Method, Recipe: recipe.Recipe{Settings: settings},
		Pictures: []*image.NRGBA{methodtest.Photo(141, 133), methodtest.Painting(120, 90)},
	}
}

func small(settings recipe.Values) methodtest.Case {
	c := scene(settings)
	c.Pictures[0] = methodtest.Photo(60, 45)
	return c
}

func TestSamePixelsOnAnyPool(t *testing.T) {
	scene(nil).SamePixelsOnAnyPool(t)
	scene(recipe.Values{"adaptive": true, "match-intensity": true}).SamePixelsOnAnyPool(t)
}

func TestEverySettingCounts(t *testing.T) { small(nil).EverySettingCounts(t) }

func TestOddPictures(t *testing.T) {
	small(nil).TakesOddPictures(t)
	small(recipe.Values{"patch": 7, "adaptive": true, "match-intensity": true, "levels": 7}).TakesOddPictures(t)
}

func TestEnergyNeverRisesAndStopsAtTheTolerance(t *testing.T) {
	for _, settings := range []recipe.Values{nil, {"patch": 5, "alpha": 0.2}, {"adaptive": true}} {
		c, energies := scene(settings), make([][]float64, 4)
		c.Watcher.Sample = func(s progress.Sample) { energies[s.Level] = append(energies[s.Level], s.Energy) }
		c.Paint(t)
		for level, e := range energies {
			if len(e) < 2 {
				t.Fatalf("%v: level %d has the rounds %v", settings, level, e)
			}
			for round := 1; round < len(e); round++ {
				if fall := 1 - e[round]/e[round-1]; fall < 0 || fall < 0.003 != (round == len(e)-1) {
					t.Errorf("%v: at level %d round %d of %d lowers the energy by %g", settings, level, round+1, len(e), fall)
				}
			}
		}
	}
}

func TestAlphaLeadsAwayFromThePhoto(t *testing.T) {
	if c := scene(recipe.Values{"alpha": 0}); !methodtest.Equal(c.Paint(t), c.Pictures[0]) {
		t.Error("α = 0 changes the photo")
	}
	last := 0.0
	for _, alpha := range []float64{0.05, 0.2, 0.5, 2} {
		c := small(recipe.Values{"alpha": alpha})
		distance := methodtest.Difference(c.Paint(t), c.Pictures[0])
		if distance <= last {
			t.Errorf("α = %g is %.2f levels from the photo, and the one before %.2f", alpha, distance, last)
		}
		last = distance
	}
}

func TestPastTheLimitThePhotosShareStaysSharp(t *testing.T) {
	c := scene(recipe.Values{"alpha": 0})
	c.Method.Limit, c.Pictures[0] = 2000, methodtest.Painting(600, 90)
	if !methodtest.Equal(c.Paint(t), c.Pictures[0]) {
		t.Error("α = 0 changes the photo")
	}
	c.Recipe.Size = 530
	if !methodtest.Equal(c.Paint(t), raster.Resize(c.Pictures[0], image.Pt(530, 80))) {
		t.Error("α = 0 differs from the resized photo")
	}
	c.Recipe.Settings = nil
	c.SamePixelsOnAnyPool(t)
}

func TestWatchingChangesNothing(t *testing.T) {
	c, canvases := scene(nil), map[image.Point]bool{}
	c.Watcher.Frame = func(canvas image.Point, _ *image.NRGBA) { canvases[canvas] = true }
	if !methodtest.Equal(c.Paint(t), scene(nil).Paint(t)) || len(canvases) != 4 {
		t.Errorf("the result changed, or not every level was shown: %v", canvases)
	}
}

func TestIntensityFollowsTheRanks(t *testing.T) {
	row := func(pixels ...[3]int) *image.NRGBA {
		return methodtest.Draw(len(pixels), 1, func(x, _ int) (r, g, b int) { return pixels[x][0], pixels[x][1], pixels[x][2] })
	}
	target := row([3]int{100, 50, 0}, [3]int{0, 0, 0}, [3]int{10, 10, 40})
	reference := row([3]int{0, 250, 0}, [3]int{20, 0, 0}, [3]int{0, 0, 200}, [3]int{80, 80, 80}, [3]int{30, 9, 9}, [3]int{120, 0, 0})
	// The ranks 2, 0 and 1 take the V of the ranks 4, 0 and 2.
	want := row([3]int{200, 100, 0}, [3]int{20, 20, 20}, [3]int{20, 20, 80})
	if got := matchIntensity(target, reference); methodtest.Difference(got, want) != 0 {
		t.Errorf("got %v, want %v", got.Pix, want.Pix)
	}
}

func TestAdaptivePatchesAreLargeWhereFlat(t *testing.T) {
	photo := methodtest.Draw(60, 20, func(int, int) (r, g, b int) { return 90, 90, 90 })
	raster.Copy(photo, methodtest.Draw(30, 20, func(x, y int) (r, g, b int) { return x % 2 * 200, y % 2 * 200, 0 }))
	plane := radii(photo, 1, 2)
	if row := plane.Row(10); row[15] != 1 || row[45] != 3 || !slices.IsSorted(row) {
		t.Errorf("the radii from detailed to flat are %v", row)
	}
}
