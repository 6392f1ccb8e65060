package orientation

import (
	"image"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
)

// A tensor is the structure tensor: a sum of doubled-angle vectors, each as long as a gradient's
// square, and the sum of those squares.
type tensor struct {
	Vector
	energy float32
}

func (t tensor) plus(weight float32, u tensor) tensor {
	return tensor{t.Plus(weight, u.Vector), t.energy + float32(weight*u.energy)}
}

// Tensors are a picture's structure tensors, one for each square cell.
type Tensors struct {
	cells raster.Plane[tensor]
	step  int
}

// faint is the squared gradient, in levels a pixel, whose lines count as half coherent. It keeps
// noise in flat areas from passing for a direction.
const faint = 0.25

// Of returns a picture's direction field for cells of step pixels, smoothed over about a radius of
// cells around each.
func Of(picture *image.NRGBA, step, radius int) Field {
	return Measure(picture, step).Smoothed(radius).Field()
}

// Measure returns the tensors of a picture's brightness, for cells of step pixels.
func Measure(picture *image.NRGBA, step int) Tensors {
	size := picture.Rect.Size()
	cells := raster.NewPlane[tensor](image.Rectangle{Max: size.Add(image.Pt(step-1, step-1)).Div(step)})
	// Scharr's weights give 32 times the gradient, and brightness sums four levels.
	unit := 1 / float32(32*32*4*4*step*step)
	above, here, below := make([]int32, size.X+2), make([]int32, size.X+2), make([]int32, size.X+2)
	group := min(step, kernel.MostGroup)
	for step%group != 0 {
		group--
	}
	products := make([]kernel.Products, cells.Rect.Dx()*step/group)
	brightness(here, picture, 0)
	copy(below, here)
	for y := range size.Y {
		above, here, below = here, below, above
		brightness(below, picture, min(y+1, size.Y-1))
		kernel.Scharr(products, [...][]int32{above, here, below}, group)
		row, next := cells.Row(y/step), 0
		for cell := range row {
			var xx, yy, xy int64
			for done := 0; done < step; done, next = done+group, next+1 {
				p := &products[next]
				xx, yy, xy = xx+int64(p.XX), yy+int64(p.YY), xy+int64(p.XY)
			}
			// Lines run across the gradient, which negates the doubled angle's vector.
			row[cell] = row[cell].plus(unit, tensor{Vector{float32(yy - xx), float32(-2 * xy)}, float32(xx + yy)})
		}
	}
	return Tensors{cells, step}
}

// brightness fills in a row's R + 2G + B, with its ends repeated.
func brightness(row []int32, picture *image.NRGBA, y int) {
	for x, pixel := range raster.Words(picture, picture.Rect.Min.Y+y) {
		row[x+1] = int32(pixel&255 + pixel>>7&510 + pixel>>16&255)
	}
	row[0], row[len(row)-1] = row[1], row[len(row)-2]
}

// Smoothed returns the tensors averaged by two passes of a box with a radius in cells.
func (t Tensors) Smoothed(radius int) Tensors {
	for range 4 {
		t.cells = boxTransposed(t.cells, radius)
	}
	return t
}

// boxTransposed averages along rows and returns the transpose, so two calls cover both axes.
func boxTransposed(cells raster.Plane[tensor], radius int) raster.Plane[tensor] {
	width, height := cells.Rect.Dx(), cells.Rect.Dy()
	out := raster.NewPlane[tensor](image.Rect(0, 0, height, width))
	share := 1 / float64(2*radius+1)
	for y := range height {
		row := cells.Row(y)
		var sumX, sumY, energy float64 // Wide, so that a strong edge leaves no residue behind it.
		for x := -2 * radius; x < width; x++ {
			in := row[max(0, min(width-1, x+radius))]
			sumX, sumY, energy = sumX+float64(in.X), sumY+float64(in.Y), energy+float64(in.energy)
			if x >= 0 {
				out.Pix[x*height+y] = tensor{Vector{float32(sumX * share), float32(sumY * share)}, float32(energy * share)}
				gone := row[max(0, x-radius)]
				sumX, sumY, energy = sumX-float64(gone.X), sumY-float64(gone.Y), energy-float64(gone.energy)
			}
		}
	}
	return out
}

// Plus returns the tensors with a multiple of others of the same picture added. A little of a
// widely smoothed copy carries directions into flat areas.
func (t Tensors) Plus(weight float32, others Tensors) Tensors {
	t.cells = t.cells.Clone()
	for i, other := range others.cells.Pix {
		t.cells.Pix[i] = t.cells.Pix[i].plus(weight, other)
	}
	return t
}

// Energy returns a cell's mean squared gradient, in levels a pixel.
func (t Tensors) Energy(x, y int) float64 { return max(0, float64(t.cells.At(x, y).energy)) }

// Field returns the tensors' directions.
func (t Tensors) Field() Field {
	cells := raster.NewPlane[Vector](t.cells.Rect)
	for i, cell := range t.cells.Pix {
		cells.Pix[i] = Vector{cell.X / (cell.energy + faint), cell.Y / (cell.energy + faint)}
	}
	return Field{cells, t.step}
}
