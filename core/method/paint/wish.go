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
	// driftFirmness is the same for the direction that plain areas take from the forms around them.
	driftFirmness = 2.5
	// liveliness is how many times the roughness of the softened photo its strokes should have, up to
	// that of the painting's edges. With more, outlines grow fur.
	liveliness = 5
	// wayStep is the side in pixels of the squares that share one direction.
	wayStep = 16
)

// A wish is what a cell asks of its match besides looking right.
type wish struct {
	// x and y are the direction that the strokes should take, and by their length how firmly.
	x, y  int16
	class uint8
	// thrift is how much of a price counts, in 256ths. Repeats show where the photo is plain; where
	// it is busy, the right match matters more.
	thrift uint8
	// vigour is the least that the strokes should have, and rough the photo's roughness there.
	vigour uint16
	rough  int32
}

// wishes hold for the whole canvas. Classes and ways are the user's, and may be empty.
type wishes struct {
	care, classes raster.Plane[uint8]
	drift, ways   raster.Plane[direction]
	// mismatch[w][s] is the cost of a site of class s where class w is wished for.
	mismatch [][]int32
}

func newWishes(canvas image.Point, seen study, pairs pairing, curves []recipe.Mark) wishes {
	w := wishes{care: seen.care, drift: seen.drift, classes: pairs.photo, mismatch: pairs.mismatch}
	if len(curves) == 0 {
		return w
	}
	reach := curveReach * float64(shortSide(canvas))
	guide := flow.Guide{Spread: reach / 3}
	for _, curve := range curves {
		guide.Add(stencil.Path(curve, canvas))
	}
	w.ways = raster.NewPlane[direction](image.Rectangle{Max: canvas.Div(wayStep).Add(image.Pt(1, 1))})
	for i := range w.ways.Pix {
		way, distance := guide.At(float64(i%w.ways.Stride*wayStep+wayStep/2), float64(i/w.ways.Stride*wayStep+wayStep/2))
		w.ways.Pix[i] = directionOf(way, exact.Pow(0.5, min(16, distance*distance/(reach*reach))))
	}
	return w
}

// sampled returns the values under some cells of a level, from a plane that has one for each square
// of step pixels of the canvas. An empty plane gives zeros.
func sampled[T any](plane *raster.Plane[T], step int, cells image.Rectangle, level int) []T {
	values, last := make([]T, area(cells.Size())), plane.Rect.Max.Sub(image.Pt(1, 1))
	if plane.Rect.Empty() {
		return values
	}
	columns := make([]int, cells.Dx())
	for x := range columns {
		columns[x] = min(last.X, (cells.Min.X+x)*stride<<level/step)
	}
	for y := range cells.Dy() {
		from, to := plane.Row(min(last.Y, (cells.Min.Y+y)*stride<<level/step)), values[y*len(columns):]
		for x, column := range columns {
			to[x] = from[column]
		}
	}
	return values
}

// on returns the wishes of the cells that have needs: the user's, joined to what the photo asks for.
func (w wishes) on(level int, photo *image.NRGBA, needs raster.Plane[need], m manner, painting temper) raster.Plane[wish] {
	cells, least := needs.Rect, int32(0)
	if m.bold {
		least = painting.edge
	}
	all, firmness := raster.NewPlane[wish](cells), in256ths(2*m.turn)
	classes, drawn := sampled(&w.classes, 1, cells, level), sampled(&w.ways, wayStep, cells, level)
	drift := sampled(&w.drift, wayStep, cells, level)
	ways, rough := directions(raster.Rows(photo), offsets(photo, cells))
	for i, way := range ways {
		plain := int(256 * driftFirmness * (1 - needs.Pix[i].busy))
		all.Pix[i] = wish{
			x:     int16((int(way.x)+int(drift[i].x)*plain>>8)*firmness>>8 + curveFirmness*int(drawn[i].x)),
			y:     int16((int(way.y)+int(drift[i].y)*plain>>8)*firmness>>8 + curveFirmness*int(drawn[i].y)),
			class: classes[i], thrift: uint8(255 - int(230*needs.Pix[i].busy)),
			vigour: vigourOf(max(least, min(liveliness*rough[i], 2*painting.edge))), rough: rough[i],
		}
	}
	return all
}
