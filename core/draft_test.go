package core_test

import (
	"image"
	"testing"

	"impasto/core"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/pool"
	"impasto/core/recipe"
)

func TestADraftIsALikenessForFewerTasks(t *testing.T) {
	r := recipe.Recipe{Method: "paint", Pictures: []recipe.Picture{{Role: recipe.Photo}, {Role: recipe.Painting}}}
	render := func(draft bool) (small *image.NRGBA, tasks int) {
		studio := core.Studio{Pool: pool.Goroutines(2), Draft: draft}
		studio.Pool.Profile = func(p pool.Pass) { tasks += p.Tasks }
		result, err := studio.Render(t.Context(), r, methodtest.Photo(192, 144), methodtest.Painting(192, 144))
		if err != nil {
			t.Fatal(err)
		}
		return raster.Resize(result, image.Pt(12, 9)), tasks
	}
	whole, all := render(false)
	draft, few := render(true)
	unrelated := methodtest.Difference(raster.Resize(methodtest.Painting(192, 144), whole.Rect.Max), whole)
	if d := methodtest.Difference(draft, whole); 2*d > unrelated || 2*few > all {
		t.Errorf("a draft takes %d tasks of %d, and is %.1f levels off where the painting is %.1f", few, all, d, unrelated)
	}
}

// A slider's drafts change their size with the time that they take, and share one studio.
func TestDraftsOfAnySizeFollowEachOther(t *testing.T) {
	for name, workers := range methodtest.Pools() {
		studio := core.Studio{Pool: workers, Draft: true}
		for _, side := range []int{192, 96, 256, 128, 384} {
			r := recipe.Recipe{Method: "paint", Pictures: []recipe.Picture{{Role: recipe.Photo}, {Role: recipe.Painting}}}
			if _, err := studio.Render(t.Context(), r, methodtest.Photo(side, side*3/4), methodtest.Painting(side, side*4/5)); err != nil {
				t.Errorf("at %d pixels on %s: %v", side, name, err)
			}
		}
	}
}
