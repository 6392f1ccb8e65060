// Package material prepares a painting as a source of pixels: opaque all over, and of a usable shape.
package material

import (
	"context"
	"fmt"
	"image"
	"math"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
)

// maxAspect is the most times longer than a square of its area that a painting may stay.
const maxAspect = 4

// Size returns the size of about the given area for a painting, with no side below least. A sliver
// is stretched, so that it can hold a patch.
func Size(painting image.Point, area, least int) image.Point {
	size := raster.WithArea(painting, area)
	most := maxAspect * int(math.Sqrt(float64(area)))
	return image.Pt(max(least, min(size.X, most)), max(least, min(size.Y, most)))
}

// Filled returns a painting with its transparent part replaced by mirror images of the
// paint beside it. The result is opaque and read-only.
func Filled(j *job.Job, p job.Picture) (job.Picture, error) {
	holed, _ := job.Keep(j, job.Key("material holed", p.ID), func() (bool, error) { return !raster.Opaque(p.NRGBA), nil })
	if !holed {
		return p, nil
	}
	p.ID += " filled"
	filled, err := job.Keep(j, job.Key("material", p.ID), func() (*image.NRGBA, error) {
		filled := raster.Pad(p.NRGBA, p.Rect)
		if !fill(filled) {
			return nil, fmt.Errorf("%s is wholly transparent, so it has no paint to take", p.Title())
		}
		return filled, nil
	})
	p.NRGBA = filled
	return p, err
}

// Resized returns the job's painting, [Filled], at another size.
func Resized(ctx context.Context, j *job.Job, size image.Point) (*image.NRGBA, error) {
	p, err := Filled(j, j.Painting())
	if err != nil {
		return nil, err
	}
	return j.Resized(ctx, p, size)
}

// fill mirrors paint along the rows that have some, then those rows into the others. Paint is what
// is at least half as opaque as the most opaque pixel. It reports whether there is any.
func fill(p *image.NRGBA) bool {
	var most uint8
	for i := 3; i < len(p.Pix); i += 4 {
		most = max(most, p.Pix[i])
	}
	if most == 0 {
		return false
	}
	painted := make([]bool, p.Rect.Dy())
	for y := range painted {
		row := raster.Words(p, y)
		painted[y] = mirror(len(row),
			func(x int) bool { return 2*(row[x]>>24) >= uint32(most) },
			func(to, from int) { row[to] = row[from] })
	}
	mirror(len(painted),
		func(y int) bool { return painted[y] },
		func(to, from int) { copy(raster.Row(p, to), raster.Row(p, from)) })
	raster.SetAlpha(p, 255)
	return true
}

// mirror fills each gap among n places by folding the solid run before it, or for a gap at the
// start the run after it, to and fro. It reports whether any place is solid.
func mirror(n int, solid func(int) bool, move func(to, from int)) bool {
	run := func(from int, kind bool) int {
		for from < n && solid(from) == kind {
			from++
		}
		return from
	}
	first := run(0, false)
	for start := first; start < n; {
		end := run(start, true)
		next := run(end, false)
		for i := 0; start == first && i < first; i++ {
			move(first-1-i, start+fold(i, end-start))
		}
		for i := range next - end {
			move(end+i, end-1-fold(i, end-start))
		}
		start = next
	}
	return first < n
}

// fold counts up to n-1, down to 0, and up again.
func fold(i, n int) int {
	i %= 2 * n
	return min(i, 2*n-1-i)
}
