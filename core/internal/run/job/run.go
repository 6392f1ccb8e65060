package job

import (
	"context"
	"fmt"
	"image"
	"runtime"
	"slices"
	"sync/atomic"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/picture"
	"impasto/core/progress"
	"impasto/core/recipe"
)

// A Setup is what a job runs on and reports to.
type Setup struct {
	// Pool is one goroutine a core when nil.
	Pool    *scheduler.Pool
	Cache   *Cache
	Watcher progress.Watcher
	Draft   bool
}

// ResultSize checks a recipe and its pictures, and returns the size of their result.
func (m Method) ResultSize(r recipe.Recipe, pictures []*image.NRGBA) (image.Point, error) {
	if err := m.Validate(r); err != nil {
		return image.Point{}, err
	}
	for i, p := range r.Pictures {
		if i >= len(pictures) || pictures[i] == nil || pictures[i].Rect.Empty() {
			return image.Point{}, fmt.Errorf("%s has no pixels", p.Title())
		}
	}
	canvas := slices.IndexFunc(r.Pictures, func(p recipe.Picture) bool { return p.Role == m.Canvas })
	size := pictures[canvas].Rect.Size()
	if m.Size != nil {
		var err error
		if size, err = m.Size(m.Complete(r.Settings), r.Pictures[canvas], size); err != nil {
			return image.Point{}, err
		}
	}
	if r.Size == 0 {
		return size, nil
	}
	size = raster.WithLongSide(size, r.Size)
	if size.X*size.Y > picture.MaxKeptPixels {
		return image.Point{}, fmt.Errorf("size %d gives %d×%d pixels; the most is %d megapixels", r.Size, size.X, size.Y, picture.MaxKeptPixels/1_000_000)
	}
	return size, nil
}

// Render paints a recipe with a method.
func Render(ctx context.Context, m Method, r recipe.Recipe, pictures []*image.NRGBA, setup Setup) (*image.NRGBA, error) {
	size, err := m.ResultSize(r, pictures)
	if err != nil {
		return nil, err
	}
	result := image.NewNRGBA(image.Rectangle{Max: size})
	err = Stream(ctx, m, r, pictures, setup, func(band *image.NRGBA) error {
		raster.Copy(result, band)
		return nil
	})
	if err != nil {
		return nil, err
	}
	return result, nil
}

// Stream is Render that writes the result as bands of rows, from top to bottom.
func Stream(ctx context.Context, m Method, r recipe.Recipe, pictures []*image.NRGBA, setup Setup, write func(band *image.NRGBA) error) error {
	j, err := newJob(m, r, pictures, setup)
	if err != nil {
		return err
	}
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	out := newOutlet(j, m, func(band *image.NRGBA) {
		if ctx.Err() != nil {
			return
		}
		if err := write(band); err != nil {
			stop(err)
		}
	})
	j.Deliver = out.deliver

	if m.Limit > 0 && raster.Area(j.Size) > m.Limit {
		err = m.paintAtLimit(ctx, j)
	} else {
		err = m.Paint(ctx, j)
	}
	switch {
	case ctx.Err() != nil:
		return context.Cause(ctx)
	case err != nil:
		return err
	case out.written != j.Size.Y:
		return fmt.Errorf("internal fault: %s delivered %d rows of %d", m.Name, out.written, j.Size.Y)
	}
	j.Report(1)
	return nil
}

func newJob(m Method, r recipe.Recipe, pictures []*image.NRGBA, setup Setup) (*Job, error) {
	size, err := m.ResultSize(r, pictures)
	if err != nil {
		return nil, err
	}
	j := &Job{
		Size: size, Settings: m.Complete(r.Settings), Random: random.New(r.Seed), Marks: r.Marks,
		Inputs: inputs(r.Pictures, pictures), Pool: setup.Pool, Cache: setup.Cache, Watcher: setup.Watcher, Draft: setup.Draft,
	}
	if j.Pool == nil {
		j.Pool = scheduler.Goroutines(runtime.GOMAXPROCS(0))
	}
	if j.Draft {
		j.shrinkInputs()
	}
	return j, nil
}

// paintAtLimit paints at the method's largest size and enlarges the result to the job's.
func (m Method) paintAtLimit(ctx context.Context, j *Job) error {
	small := *j
	small.Size = raster.WithArea(j.Size, m.Limit)
	j.Notice(fmt.Sprintf("%s works on at most %.3g megapixels, so it is painted at %d×%d and enlarged.",
		m.Label, float64(m.Limit)/1e6, small.Size.X, small.Size.Y))
	result := image.NewNRGBA(image.Rectangle{Max: small.Size})
	small.Deliver = func(part *image.NRGBA) {
		raster.Copy(result, part)
		j.Show(small.Size, part)
	}
	if err := m.Paint(ctx, &small); err != nil {
		return err
	}
	j.reported = small.reported
	if m.Enlarge != nil {
		return m.Enlarge(ctx, j, result)
	}
	return j.ResizeTiles(ctx, result, j.Size, j.Deliver)
}

var unnamed atomic.Uint64

// NewID returns an ID that no other picture has, for one that came without.
func NewID() string { return fmt.Sprint("\x01", unnamed.Add(1)) }

func inputs(named []recipe.Picture, pixels []*image.NRGBA) []Picture {
	all := make([]Picture, len(named))
	for i, p := range named {
		if p.ID == "" {
			p.ID = NewID()
		}
		all[i] = Picture{p, raster.Moved(pixels[i], image.Point{})}
	}
	return all
}
