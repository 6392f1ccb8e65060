package paint

import (
	"context"
	"fmt"
	"image"
	"math"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/recipe"
)

const (
	// coarsestPixels is about a quarter of the coarsest level's pixels. With fewer, the painting's
	// large shapes start to replace the photo's.
	coarsestPixels = 2400

	// A picture within nearEnough of the size wanted is used as it is, which keeps it sharper.
	nearEnough = 0.03

	smallestPainting = 16 // pixels a side, as given
	workingSide      = 96 // the least short side of a painting as worked on
	longestPainting  = 20 // times its short side
)

// sizes are a look's limits.
type sizes struct {
	// canvas returns the size that a job's photo is searched at.
	canvas func(sizes, *job.Job) image.Point
	// onePainting and allPaintings are the most pixels that paintings are worked on at. Past them a
	// larger brush makes the canvas smaller, which keeps memory within bounds.
	onePainting, allPaintings int
	// stopsEarly says that a much smaller result needs only the coarser levels.
	stopsEarly bool
	// halvings is how often resize may just halve a picture, if that brings it near enough to the size wanted.
	halvings int
	resize   resizer
}

type resizer func(context.Context, *job.Job, *image.NRGBA, image.Point) (*image.NRGBA, error)

// nearest returns a size of the same shape with about so many pixels.
func (s sizes) nearest(size image.Point, pixels int) image.Point {
	wanted := raster.WithArea(size, pixels)
	for range s.halvings + 1 {
		if math.Abs(float64(wanted.X)/float64(size.X)-1) < nearEnough && size.Y > 0 {
			return size
		}
		size = size.Div(2)
	}
	return wanted
}

// A plan has the sizes that a job works at. All but finest are the same for any size of result,
// which is why a preview and a full-size result are the same painting.
type plan struct {
	canvas image.Point
	// sizes are the paintings'.
	sizes []image.Point
	// breadth is the side of a square as large as the brush size would have the paintings.
	breadth float64
	// levels is how many levels the pyramids have, and finest the last one that this result needs.
	levels, finest int
}

func newPlan(j *job.Job, s sizes) (plan, error) {
	p := plan{canvas: s.canvas(s, j), levels: 2}
	paintings, brush := j.Pictures(recipe.Painting), j.Settings.Number("brush")
	pixels := int(float64(raster.Area(p.canvas)) * brush * brush)
	p.breadth = math.Sqrt(float64(pixels))
	if most := min(s.onePainting, s.allPaintings/len(paintings)); pixels > most {
		p.canvas, pixels = raster.Times(p.canvas, math.Sqrt(float64(most)/float64(pixels))), most
	}
	for _, painting := range paintings {
		size := painting.Rect.Size()
		if raster.ShortSide(size) < smallestPainting || max(size.X, size.Y) > longestPainting*raster.ShortSide(size) {
			return plan{}, fmt.Errorf("%s is %d×%d pixels; a painting must be at least %d×%[4]d, and at most %d times as long as it is wide",
				painting.Title(), size.X, size.Y, smallestPainting, longestPainting)
		}
		working := s.nearest(size, pixels)
		if raster.ShortSide(working) < workingSide {
			working = raster.Times(size, workingSide/float64(raster.ShortSide(size)))
		}
		p.sizes = append(p.sizes, working)
	}
	for raster.Area(p.canvas)>>(2*p.levels) > coarsestPixels {
		p.levels++
	}
	for s.stopsEarly && p.finest < p.levels-2 && p.sizeAt(p.finest+1).X >= j.Size.X && p.sizeAt(p.finest+1).Y >= j.Size.Y {
		p.finest++
	}
	return p, nil
}

// sizeAt returns the canvas's size at a level.
func (p plan) sizeAt(level int) image.Point {
	return raster.Halved(image.Rectangle{Max: p.canvas}, level).Max
}
