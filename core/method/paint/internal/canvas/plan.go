package canvas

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

// Limits are the sizes that a look works at.
type Limits struct {
	// Size returns the size that a job's photo is searched at.
	Size func(Limits, *job.Job) image.Point
	// OnePainting and AllPaintings are the most pixels that paintings are worked on at. Past them a
	// larger brush makes the canvas smaller, which keeps memory within bounds.
	OnePainting, AllPaintings int
	// StopsEarly says that a much smaller result needs only the coarser levels.
	StopsEarly bool
	// Halvings is how often Resize may just halve a picture, if that brings it near enough to the size wanted.
	Halvings int
	Resize   func(context.Context, *job.Job, *image.NRGBA, image.Point) (*image.NRGBA, error)
}

// UsualPixels is the size of a [Small] canvas at the usual brush size.
const UsualPixels = 200_000

// Small are the limits of a look that is drawn from the paintings' own files, so that its canvas can be small.
var Small = Limits{Size: smallSize, OnePainting: 400_000, AllPaintings: 900_000, Halvings: 3, Resize: reduce}

func smallSize(l Limits, j *job.Job) image.Point {
	pixels := UsualPixels
	if j.Draft {
		pixels = min(pixels, max(4000, 2*raster.Area(j.Size)/5))
	}
	return l.nearest(j.Photo().Rect.Size(), pixels)
}

// reduce resizes where the picture lies, which costs less than sending it to the workers.
func reduce(_ context.Context, _ *job.Job, p *image.NRGBA, size image.Point) (*image.NRGBA, error) {
	return raster.Reduce(p, size), nil
}

// nearest returns a size of the same shape with about so many pixels.
func (s Limits) nearest(size image.Point, pixels int) image.Point {
	wanted := raster.WithArea(size, pixels)
	for range s.Halvings + 1 {
		if math.Abs(float64(wanted.X)/float64(size.X)-1) < nearEnough && size.Y > 0 {
			return size
		}
		size = size.Div(2)
	}
	return wanted
}

// A Plan has the sizes that a job works at. All but Finest are the same for any size of result,
// which is why a preview and a full-size result are the same painting.
type Plan struct {
	Size          image.Point
	PaintingSizes []image.Point
	// Breadth is the side of a square as large as the brush size would have the paintings.
	Breadth float64
	// Levels is how many levels the pyramids have, and Finest the last one that this result needs.
	Levels, Finest int
}

func newPlan(j *job.Job, s Limits) (Plan, error) {
	p := Plan{Size: s.Size(s, j), Levels: 2}
	paintings, brush := j.Pictures(recipe.Painting), j.Settings.Number("brush")
	pixels := int(float64(raster.Area(p.Size)) * brush * brush)
	p.Breadth = math.Sqrt(float64(pixels))
	if most := min(s.OnePainting, s.AllPaintings/len(paintings)); pixels > most {
		p.Size, pixels = raster.Times(p.Size, math.Sqrt(float64(most)/float64(pixels))), most
	}
	for _, painting := range paintings {
		size := painting.Rect.Size()
		if raster.ShortSide(size) < smallestPainting || max(size.X, size.Y) > longestPainting*raster.ShortSide(size) {
			return Plan{}, fmt.Errorf("%s is %d×%d pixels; a painting must be at least %d×%[4]d, and at most %d times as long as it is wide",
				painting.Title(), size.X, size.Y, smallestPainting, longestPainting)
		}
		working := s.nearest(size, pixels)
		if raster.ShortSide(working) < workingSide {
			working = raster.Times(size, workingSide/float64(raster.ShortSide(size)))
		}
		p.PaintingSizes = append(p.PaintingSizes, working)
	}
	for raster.Area(p.Size)>>(2*p.Levels) > coarsestPixels {
		p.Levels++
	}
	for s.StopsEarly && p.Finest < p.Levels-2 && p.SizeAt(p.Finest+1).X >= j.Size.X && p.SizeAt(p.Finest+1).Y >= j.Size.Y {
		p.Finest++
	}
	return p, nil
}

// SizeAt returns the canvas's size at a level.
func (p Plan) SizeAt(level int) image.Point {
	return raster.Halved(image.Rectangle{Max: p.Size}, level).Max
}

// Bounds returns all of the canvas.
func (p Plan) Bounds() image.Rectangle { return image.Rectangle{Max: p.Size} }
