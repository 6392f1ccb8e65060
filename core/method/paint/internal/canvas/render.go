package canvas

import (
	"context"
	"image"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/method/paint/internal/render"
	"impasto/core/recipe"
)

const (
	// A painting is enlarged to at most enlargedPixels before it is drawn from, and reduced to at most texturePixels,
	// which all paintings share. Each worker holds them.
	enlargedPixels = 3_000_000
	texturePixels  = 16_000_000
	// One of finerBy times the size that it is drawn at, or less, is used as it is.
	finerBy = 1.3
)

// A painting that is enlarged more than grainFrom times gets grain, up to mostGrain by grainBy times. More looks gritty.
const grainFrom, grainBy, mostGrain = 2.0, 4.0, 0.6

// Renderer returns what draws a field at the job's size, from the paintings' own files.
func (c *Canvas) Renderer(ctx context.Context) (render.Renderer, error) {
	j, scale := c.Job, raster.Scale{From: c.Size, To: c.Job.Size}
	if 2*scale.To.X < 3*scale.From.X || scale.To.Y < scale.From.Y { // Cells would be so small that all their pixels were blends.
		scale.To = scale.From.Mul(2)
	}
	return job.Keep(j, job.Key(c.Paintings.Key, scale), func() (render.Renderer, error) {
		factor := float64(scale.To.X) / float64(scale.From.X)
		pictures, err := c.Textures(ctx, factor)
		if err != nil {
			return render.Renderer{}, err
		}
		enlarged := factor * float64(c.PaintingSizes[0].X) / float64(j.Painting().Rect.Dx())
		return render.NewRenderer(c.Paintings.Source.Source, pictures, scale, mostGrain*exact.Ramp(enlarged, grainFrom, grainBy)), nil
	})
}

// Textures returns the paintings for drawing at a multiple of the sizes that they are worked on.
func (c *Canvas) Textures(ctx context.Context, factor float64) (all []scheduler.Shared[*image.NRGBA], err error) {
	j := c.Job
	for i, painting := range j.Pictures(recipe.Painting) {
		file, size := painting.Rect.Size(), raster.Times(c.PaintingSizes[i], factor)
		most := min(texturePixels/len(c.PaintingSizes), max(raster.Area(file), enlargedPixels/len(c.PaintingSizes)))
		if raster.Area(size) > most {
			size = raster.WithArea(size, most)
		}
		if ratio := float64(file.X) / float64(size.X); ratio > 1-nearEnough && ratio <= finerBy {
			size = file
		}
		picture, err := c.usable(ctx, i, image.Pt(max(size.X, smallestPainting), max(size.Y, smallestPainting)))
		if err == nil && c.Paintings.recoloured != nil {
			picture, err = c.Paintings.recoloured.Recolour(ctx, j.Pool, picture)
		}
		if err != nil {
			return nil, err
		}
		all = append(all, scheduler.Share(picture))
	}
	return all, nil
}
