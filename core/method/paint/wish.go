package paint

import (
	"image"

	"impasto/core/internal/exact"
	"impasto/core/internal/flow"
	"impasto/core/internal/raster"
	"impasto/core/internal/stencil"
	"impasto/core/recipe"
)

const (
	// curveReach is how far from a curve its direction has faded to half, in short sides of the canvas.
	curveReach = 0.16
	// curveFirmness is how many times firmer a curve is than the photo's clearest line.
	curveFirmness = 8
	// curveStep is the side in pixels of the squares that share one direction.
	curveStep = 16
)

// A wish is what a cell asks of its match besides looking right.
type wish struct {
	// x and y are the direction that the strokes should take, and by their length how firmly.
	x, y  int16
	class uint8
	// thrift is how much of a price counts, in 256ths. Repeats show where the photo is plain; where
	// it is busy, the right match matters more.
	thrift uint8
	// rough is the photo's roughness there.
	rough int32
}

// A userWish is the part of a wish that comes from marks and guides.
type userWish struct {
	way   direction
	class uint8
}

// wishes are the user's for the whole canvas. Either plane may be empty.
type wishes struct {
	classes  raster.Plane[uint8]
	mismatch [][]int32
	ways     raster.Plane[direction]
}

func newWishes(canvas image.Point, pairs pairing, curves []recipe.Mark) wishes {
	w := wishes{classes: pairs.photo, mismatch: pairs.mismatch}
	if len(curves) == 0 {
		return w
	}
	reach := curveReach * float64(shortSide(canvas))
	guide := flow.Guide{Spread: reach / 3}
	for _, curve := range curves {
		guide.Add(stencil.Path(curve, canvas))
	}
	w.ways = raster.NewPlane[direction](image.Rectangle{Max: canvas.Div(curveStep).Add(image.Pt(1, 1))})
	for i := range w.ways.Pix {
		way, distance := guide.At(float64(i%w.ways.Stride*curveStep+curveStep/2), float64(i/w.ways.Stride*curveStep+curveStep/2))
		length := 127 * exact.Pow(0.5, min(16, distance*distance/(reach*reach)))
		w.ways.Pix[i] = direction{int8(length * float64(way.X)), int8(length * float64(way.Y))}
	}
	return w
}

// on returns the wishes of some cells of a level.
func (w *wishes) on(cells image.Rectangle, level int) (plane raster.Plane[userWish]) {
	if w.classes.Rect.Empty() && w.ways.Rect.Empty() {
		return plane
	}
	plane = raster.NewPlane[userWish](cells)
	for i := range plane.Pix {
		x, y := (cells.Min.X+i%plane.Stride)*stride<<level, (cells.Min.Y+i/plane.Stride)*stride<<level
		if !w.classes.Rect.Empty() {
			plane.Pix[i].class = w.classes.Nearest(x, y)
		}
		if !w.ways.Rect.Empty() {
			plane.Pix[i].way = w.ways.Nearest(x/curveStep, y/curveStep)
		}
	}
	return plane
}

// wishesOf joins the user's wishes for some cells to what the photo asks for.
func wishesOf(photo *image.NRGBA, busy []float64, cells image.Rectangle, turn float64, user raster.Plane[userWish]) raster.Plane[wish] {
	all, firmness := raster.NewPlane[wish](cells), in256ths(2*turn)
	ways, rough := directions(raster.Rows(photo), offsets(photo, cells))
	for i, way := range ways {
		all.Pix[i] = wish{x: int16(int(way.x) * firmness >> 8), y: int16(int(way.y) * firmness >> 8), thrift: uint8(255 - int(230*busy[i])), rough: rough[i]}
	}
	for i, u := range user.Pix {
		w := &all.Pix[i]
		w.x, w.y, w.class = w.x+curveFirmness*int16(u.way.x), w.y+curveFirmness*int16(u.way.y), u.class
	}
	return all
}
