package grow

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

const (
	// membraneCell is the side in pixels of the squares in which a filling is compared with what is kept.
	membraneCell = 4
	// mostOffset is how many levels one pixel's difference counts for at most. A larger one is an edge, and no
	// difference of tone.
	mostOffset = 20
	// relaxations is how often each grid is smoothed.
	relaxations = 12
)

// A node of a membrane has an offset for each colour, in 256ths of a level. It is held there if it has a weight.
type node struct {
	offset [3]int32
	weight int32
}

// membrane returns, as differences from mid grey, the smoothest offsets that bring a filling's tones to those of
// the kept pixels along its border (Pérez et al., 2003). It has a pixel for each square of membraneCell.
func membrane(filling, kept *image.NRGBA, wrap bool) *image.NRGBA {
	cells := image.Rectangle{Max: kept.Rect.Max.Add(image.Pt(membraneCell-1, membraneCell-1)).Div(membraneCell)}
	nodes, open := raster.NewPlane[node](cells), raster.NewPlane[bool](cells)
	for y := range kept.Rect.Dy() {
		row, filled := nodes.Row(y/membraneCell), raster.Words(filling, y)
		for x, pixel := range raster.Words(kept, y) {
			n := &row[x/membraneCell]
			if pixel == 0 {
				open.Set(x/membraneCell, y/membraneCell, true)
				continue
			}
			for c := range n.offset {
				n.offset[c] += 256 * max(-mostOffset, min(mostOffset, int32(pixel>>(8*c)&255)-int32(filled[x]>>(8*c)&255)))
			}
			n.weight++
		}
	}
	// Only whole squares beside the hole hold. Nearer, a cut-out often has a fringe; further off, the filling was not searched.
	for i := range nodes.Pix {
		if x, y := i%cells.Dx(), i/cells.Dx(); open.Pix[i] || !open.Nearest(x-1, y) && !open.Nearest(x+1, y) && !open.Nearest(x, y-1) && !open.Nearest(x, y+1) {
			nodes.Pix[i] = node{}
		}
	}
	relax(nodes, wrap)
	out := raster.Pad(raster.MidGrey(cells), cells)
	for i, n := range nodes.Pix {
		for c, offset := range n.offset {
			out.Pix[4*i+c] += byte((offset + 128) >> 8)
		}
	}
	return out
}

// relax turns the sums of the held nodes into means, and solves Laplace's equation for the others, from a coarser grid's solution.
func relax(nodes raster.Plane[node], wrap bool) {
	w, h := nodes.Rect.Dx(), nodes.Rect.Dy()
	coarse := raster.NewPlane[node](raster.Halved(nodes.Rect, 1))
	parent := func(i int) *node { return &coarse.Pix[coarse.Offset(i%w/2, i/w/2)] }
	for i := range nodes.Pix {
		if n, p := &nodes.Pix[i], parent(i); n.weight > 0 {
			for c := range n.offset {
				n.offset[c] /= n.weight
				p.offset[c] += n.offset[c]
			}
			p.weight++
		}
	}
	if len(nodes.Pix) == 1 {
		return
	}
	relax(coarse, wrap)
	at := func(x, y int) *node {
		if wrap {
			x, y = (x+w)%w, (y+h)%h
		}
		return &nodes.Pix[max(0, min(h-1, y))*w+max(0, min(w-1, x))]
	}
	for round := range relaxations {
		for i := range nodes.Pix {
			switch n, x, y := &nodes.Pix[i], i%w, i/w; {
			case n.weight > 0:
			case round == 0:
				n.offset = parent(i).offset
			default:
				left, right, above, below := at(x-1, y), at(x+1, y), at(x, y-1), at(x, y+1)
				for c := range n.offset {
					n.offset[c] = (left.offset[c] + right.offset[c] + above.offset[c] + below.offset[c]) / 4
				}
			}
		}
	}
}
