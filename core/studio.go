// Package core paints a photo with a painting's own brushwork.
//
// A [recipe.Recipe] says what to paint, and a [Studio] paints it. The same recipe and pictures give
// the same pixels on every platform and with any number of workers.
package core

import (
	"context"
	"image"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/run/job"
	"impasto/core/pool"
	"impasto/core/progress"
	"impasto/core/recipe"
)

// A Studio paints one recipe at a time. It keeps what it has prepared from pictures that have an
// ID, so the next photo or the next edit costs less.
type Studio struct {
	// Pool runs the passes; nil means one goroutine a core. It may be replaced between jobs.
	Pool *pool.Pool
	// Watcher follows each job.
	Watcher progress.Watcher
	// Draft asks for a quick likeness of each result, as while a slider moves. Its pixels may change with any release.
	Draft bool
	// FindFaces, unless nil, gives the marks of the faces in a frame, as [impasto/core/face.Detector.Find] does. A clip's
	// faces move, so its recipe can't hold them. It is not used for a picture.
	FindFaces func(frame *image.NRGBA) []recipe.Mark

	cache job.Cache
}

// Render paints a recipe. The pictures are the pixels of the recipe's own, in order.
func (s *Studio) Render(ctx context.Context, r recipe.Recipe, pictures ...*image.NRGBA) (*image.NRGBA, error) {
	m, err := find(r.Method)
	if err != nil {
		return nil, err
	}
	return job.Render(ctx, m, m.Record(r), pictures, s.setup())
}

// Stream is Render for a result too large to hold: it passes on bands of whole rows, from top to
// bottom. A band is read-only and valid during the call. An error from write ends the job.
func (s *Studio) Stream(ctx context.Context, r recipe.Recipe, pictures []*image.NRGBA, write func(band *image.NRGBA) error) error {
	m, err := find(r.Method)
	if err != nil {
		return err
	}
	return job.Stream(ctx, m, m.Record(r), pictures, s.setup(), write)
}

func (s *Studio) setup() job.Setup {
	return job.Setup{Pool: s.Pool, Cache: &s.cache, Watcher: s.Watcher, Draft: s.Draft}
}

// Size checks a recipe and returns the size of its result.
func Size(r recipe.Recipe, pictures ...*image.NRGBA) (image.Point, error) {
	m, err := find(r.Method)
	if err != nil {
		return image.Point{}, err
	}
	return m.ResultSize(r, pictures)
}

// Kernels names the instructions that the hot loops use here: "wasm-simd", "avx", "neon" or "portable".
func Kernels() string { return kernel.Name() }
