package brushed

import (
	"image"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/pixel/stencil"
	"impasto/core/method/paint/internal/look"
	"impasto/core/recipe"
)

// A curve directs the strokes wholly within curveCore of it, and not past curveReach, in short sides of the canvas.
const curveCore, curveReach = 0.07, 0.14

// wishStep is how many pixels of the canvas apart wishes are noted.
const wishStep = 2

// A wish is what the user's marks ask of one place.
type wish struct {
	// way has the length 1 where strokes must run along it.
	way orientation.Vector
	// emphasis runs from -1 for Bolder to 1 for More detail.
	emphasis float32
	// variant numbers the last dab of Try again.
	variant uint8
}

// wishes are empty where there are no marks.
type wishes struct{ raster.Plane[wish] }

func (w wishes) at(p vec) wish {
	if w.Rect.Empty() {
		return wish{}
	}
	return w.Nearest(int(p.X)/wishStep, int(p.Y)/wishStep)
}

func variantOf(dab int) uint8 { return uint8(1 + dab%255) }

func (c *composition) wishesOf(dabs []recipe.Mark) (w wishes) {
	curves, size := c.job.MarksOf(look.Direction), c.SizeAt(1)
	if len(dabs)+len(curves) == 0 {
		return w
	}
	w.Plane = raster.NewPlane[wish](image.Rectangle{Max: size})
	for n, dab := range dabs {
		cover := stencil.New(size, stencil.Bounds(dab, size, look.SoftEdge).Intersect(w.Rect))
		cover.Soft = look.SoftEdge
		cover.Brush(dab)
		for i, covered := range cover.Pix {
			at := &w.Pix[(cover.Rect.Min.Y+i/cover.Stride)*w.Stride+cover.Rect.Min.X+i%cover.Stride]
			switch share := float64(covered) / 255; {
			case dab.Tool == look.Detail:
				at.emphasis = float32(exact.Between(float64(at.emphasis), 1, share))
			case dab.Tool == look.Bolder:
				at.emphasis = float32(exact.Between(float64(at.emphasis), -1, share))
			case share >= 0.5:
				at.variant = variantOf(n)
			}
		}
	}
	for _, curve := range curves {
		w.direct(stencil.Path(curve, size))
	}
	return w
}

// direct gives the places near a curve its direction.
func (w wishes) direct(curve []recipe.Point) {
	side := float64(raster.ShortSide(w.Rect.Max))
	guide, area := orientation.Guide{Spread: curveCore * side / 2}, image.Rectangle{}
	guide.Add(curve)
	for _, p := range curve {
		area = area.Union(geometry.V(p.X, p.Y).Around(curveReach * side))
	}
	area = area.Intersect(w.Rect)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			way, distance := guide.At(float64(x)+0.5, float64(y)+0.5)
			at := &w.Pix[y*w.Stride+x]
			at.way = at.way.Toward(way, float32(exact.Ramp(distance/side, curveReach, curveCore)))
		}
	}
}
