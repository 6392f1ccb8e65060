package segment

import (
	"image"
	"math"

	"impasto/core/internal/pixel/raster"
)

// compactness is the colour distance that one side of a superpixel counts as. More of it gives
// rounder superpixels that cross more edges.
const compactness = 13

// A basin is a superpixel as it grows from its marker.
type basin struct {
	marker    image.Point
	pixels    int32
	sum, mean [3]int32
}

// superpixels floods a picture from a grid of markers, always at the pixel nearest in colour and
// place to a neighbouring basin: Meyer's colour watershed, kept compact. Each one is connected.
func superpixels(lab *image.NRGBA, side int) Map {
	width, height := lab.Rect.Dx(), lab.Rect.Dy()
	columns, rows := max(1, width/side), max(1, height/side)
	m := Map{raster.NewPlane[int32](lab.Rect), columns * rows}
	basins, q := make([]basin, m.Count), newQueue(len(m.Pix))
	for i := range basins {
		at := image.Pt((2*(i%columns)+1)*width/(2*columns), (2*(i/columns)+1)*height/(2*rows))
		basins[i].marker = at
		q.offer(at.Y*width+at.X, 0)
		m.Set(at.X, at.Y, int32(i))
	}
	pull := float64(compactness*compactness) / float64(side*side)
	reach := func(region int32, x, y int) {
		i := y*width + x
		if q.costs[i] == settled {
			return
		}
		b, c := &basins[region], (*[3]uint8)(lab.Pix[y*lab.Stride+4*x:])
		l, red, yellow := int32(c[0])-b.mean[0], int32(c[1])-b.mean[1], int32(c[2])-b.mean[2]
		dx, dy := x-b.marker.X, y-b.marker.Y
		if q.offer(i, 1+int(2*math.Sqrt(float64(l*l+red*red+yellow*yellow)+float64(pull*float64(dx*dx+dy*dy))))) {
			m.Pix[i] = region
		}
	}
	for i := q.take(); i >= 0; i = q.take() {
		x, y, region := i%width, i/width, m.Pix[i]
		basins[region].add((*[3]uint8)(lab.Pix[y*lab.Stride+4*x:]))
		if x > 0 {
			reach(region, x-1, y)
		}
		if x < width-1 {
			reach(region, x+1, y)
		}
		if y > 0 {
			reach(region, x, y-1)
		}
		if y < height-1 {
			reach(region, x, y+1)
		}
	}
	return m
}

func (b *basin) add(c *[3]uint8) {
	b.sum = [3]int32{b.sum[0] + int32(c[0]), b.sum[1] + int32(c[1]), b.sum[2] + int32(c[2])}
	if b.pixels++; b.pixels&(b.pixels-1) == 0 { // The mean is renewed each time the basin doubles.
		b.mean = [3]int32{b.sum[0] / b.pixels, b.sum[1] / b.pixels, b.sum[2] / b.pixels}
	}
}

const (
	costLevels = 1024
	settled    = -1
)

// A queue yields each pixel once, cheapest first. It keeps a stack for each cost.
type queue struct {
	stacks [costLevels][]int32
	costs  []int16 // each pixel's least offer so far
	lowest int
}

func newQueue(pixels int) *queue {
	q := &queue{costs: make([]int16, pixels)}
	for i := range q.costs {
		q.costs[i] = costLevels
	}
	return q
}

// offer reports whether the cost is the pixel's least so far.
func (q *queue) offer(pixel, cost int) bool {
	if cost = min(cost, costLevels-1); cost >= int(q.costs[pixel]) {
		return false
	}
	q.costs[pixel], q.lowest = int16(cost), min(q.lowest, cost)
	q.stacks[cost] = append(q.stacks[cost], int32(pixel))
	return true
}

// take returns -1 when no pixel is left.
func (q *queue) take() int {
	for q.lowest < costLevels {
		stack := q.stacks[q.lowest]
		if len(stack) == 0 {
			q.lowest++
			continue
		}
		pixel := stack[len(stack)-1]
		q.stacks[q.lowest] = stack[:len(stack)-1]
		if q.costs[pixel] != settled {
			q.costs[pixel] = settled
			return int(pixel)
		}
	}
	return -1
}
