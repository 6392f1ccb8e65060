package opticalflow

import "impasto/core/internal/pixel/raster"

const (
	// stiffness is how firmly a node is tied to each neighbour, in the units of a Hessian. More keeps paint from
	// wobbling, and drags the background along with what moves before it.
	stiffness = 400
	// slack is the difference between two nodes, on their level, at which their tie has half its strength.
	slack = Pixel / 2
	// sweeps is how many Gauss-Seidel sweeps a level gets.
	sweeps = 4
)

// ties has the strength of a tie for each difference, in 16ths of a pixel.
var ties = func() (all [256]int) {
	for i := range all {
		all[i] = stiffness * slack / (slack + i*Pixel/16)
	}
	return all
}()

// smoothed returns the patches' motions as a flow at twice their level's scale. It stands for the paper's
// densification and variational refinement (Eqs. 3 and 4), on the nodes alone: each is held to its patch's motion as
// firmly as the patch has contrast and matches, and to its neighbours by a tie that gives way at an object's edge.
func (s *search) smoothed() Flow {
	f := Flow{raster.NewPlane[Vector](s.patches.Rect)}
	for i := range f.Pix {
		p := &s.patches.Pix[i]
		f.Pix[i] = Vector{X: int32(2 * p.u), Y: int32(2 * p.v)}
	}
	width, height := f.Rect.Max.X, f.Rect.Max.Y
	for sweep := range sweeps {
		for n := range height {
			y := n + sweep%2*(height-1-2*n)
			above, row, below, patches := f.Row(max(0, y-1)), f.Row(y), f.Row(min(y+1, height-1)), s.patches.Row(y)
			for m := range width {
				x := m + sweep%2*(width-1-2*m)
				relax(&row[x], &patches[x], [...]*Vector{&row[max(0, x-1)], &row[min(x+1, width-1)], &above[x], &below[x]})
			}
		}
	}
	return f
}

// relax solves for one node, given its neighbours.
func relax(node *Vector, p *patch, neighbours [4]*Vector) {
	var total, du, dv int // counted from the patch's own motion
	for _, n := range neighbours {
		tie := ties[min(len(ties)-1, int(abs(n.X-node.X)+abs(n.Y-node.Y))/(2*Pixel/16))]
		total, du, dv = total+tie, du+tie*(int(n.X)-2*p.u), dv+tie*(int(n.Y)-2*p.v)
	}
	if du|dv == 0 {
		node.X, node.Y = int32(2*p.u), int32(2*p.v)
		return
	}
	trust := 0
	if !p.outside {
		trust = 256 * 4 * noise / (4*noise + p.cost)
	}
	xx, xy, yy := int(p.XX)*trust>>8+total, int(p.XY)*trust>>8, int(p.YY)*trust>>8+total
	determinant := max(1, xx*yy-xy*xy)
	node.X, node.Y = int32(2*p.u+(yy*du-xy*dv)/determinant), int32(2*p.v+(xx*dv-xy*du)/determinant)
}
