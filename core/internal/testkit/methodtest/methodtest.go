// Package methodtest has the pictures and the checks that every method's tests need.
package methodtest

import (
	"bytes"
	"image"
	"image/color"
	"slices"
	"testing"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/progress"
	"impasto/core/recipe"
)

// Draw returns an opaque picture whose colours come from a function.
func Draw(width, height int, colour func(x, y int) (r, g, b int)) *image.NRGBA {
	p := image.NewNRGBA(image.Rect(0, 0, width, height))
	level := func(v int) uint8 { return uint8(max(0, min(255, v))) }
	for y := range height {
		for x := range width {
			r, g, b := colour(x, y)
			p.SetNRGBA(x, y, color.NRGBA{level(r), level(g), level(b), 255})
		}
	}
	return p
}

// Photo returns a smooth scene: a bright disc in a graded sky above dark ground.
func Photo(width, height int) *image.NRGBA {
	return Draw(width, height, func(x, y int) (r, g, b int) {
		dx, dy := x-width/3, y-height/3
		switch {
		case 25*(dx*dx+dy*dy) < height*height:
			return 250, 230, 120
		case 3*y > 2*height:
			return 40 + 60*x/width, 80, 30
		}
		return 90, 120 + 120*y/height, 220
	})
}

// Painting returns slanting dabs of many colours and tones.
func Painting(width, height int) *image.NRGBA {
	return Draw(width, height, func(x, y int) (r, g, b int) {
		dab, grain := random.New(1).At((x+y/2)/11, y/4), random.New(2).At(x, y)
		tone := 200*x/width + dab.Below(50) + grain.Below(12)
		return tone + dab.Below(40), tone + 30*y/height, tone + 50 - 90*y/height
	})
}

// A Case is a recipe with its pixels. A recipe that names no pictures has a photo and a painting.
type Case struct {
	Method   job.Method
	Recipe   recipe.Recipe
	Pictures []*image.NRGBA
	// The rest is optional.
	Pool    *scheduler.Pool
	Cache   *job.Cache
	Watcher progress.Watcher
}

// Try paints the case.
func (c Case) Try(t testing.TB) (*image.NRGBA, error) {
	t.Helper()
	if c.Recipe.Pictures == nil {
		c.Recipe.Pictures = []recipe.Picture{{Role: recipe.Photo, ID: "photo"}, {Role: recipe.Painting, ID: "painting"}}
	}
	if c.Cache == nil {
		c.Cache = &job.Cache{}
	}
	return job.Render(t.Context(), c.Method, c.Recipe, c.Pictures, job.Setup{Pool: c.Pool, Cache: c.Cache, Watcher: c.Watcher})
}

// Paint paints the case, and fails the test on an error.
func (c Case) Paint(t testing.TB) *image.NRGBA {
	t.Helper()
	result, err := c.Try(t)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// SamePixelsOnAnyPool checks the case on 1, 2 and 5 goroutines, and on workers that, like the
// page's, share no memory.
func (c Case) SamePixelsOnAnyPool(t *testing.T) {
	t.Helper()
	c.Pool, c.Cache = scheduler.Goroutines(1), nil
	want := c.Paint(t)
	for name, pool := range Pools() {
		if c.Pool = pool; !Equal(c.Paint(t), want) {
			t.Errorf("%s give other pixels than 1", name)
		}
	}
}

// Pools returns pools of several sizes and both kinds, by name.
func Pools() map[string]*scheduler.Pool {
	return map[string]*scheduler.Pool{
		"2 goroutines": scheduler.Goroutines(2), "5 goroutines": scheduler.Goroutines(5),
		"3 remote workers": scheduler.Remote(&loopback{}, &loopback{}, &loopback{}),
	}
}

// Equal reports whether two pictures have the same bounds and pixels.
func Equal(a, b *image.NRGBA) bool {
	return a.Rect == b.Rect && bytes.Equal(raster.Pad(a, a.Rect).Pix, raster.Pad(b, b.Rect).Pix)
}

// Difference returns the mean absolute difference of two pictures' colours where they overlap.
func Difference(a, b *image.NRGBA) float64 {
	both := a.Rect.Intersect(b.Rect)
	a, b = raster.Pad(a, both), raster.Pad(b, both)
	sum := 0
	for i := range a.Pix {
		if i%4 != 3 {
			sum += int(max(a.Pix[i], b.Pix[i]) - min(a.Pix[i], b.Pix[i]))
		}
	}
	return float64(sum) / float64(3*both.Dx()*both.Dy())
}

type loopback struct{ executor scheduler.Executor }

func (l *loopback) Send(request []byte, reply func([]byte, error)) {
	reply(slices.Clone(l.executor.Execute(request)), nil)
}
