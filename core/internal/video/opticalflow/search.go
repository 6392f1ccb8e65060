package opticalflow

import (
	"image"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
)

const (
	side   = kernel.GreyPatch
	pixels = side * side
	// stride is the distance between patches on a level.
	stride = Spacing / 2
	// smallestLevel is the least short side of a level. Each further level doubles the speed that can be followed.
	smallestLevel = 12
	// steps is the most Gauss-Newton steps in one sweep, and settled the length of one that is not worth taking.
	steps   = 4
	settled = Pixel / 32
	// damping is added to a patch's Hessian, so that noise does not move a plain one.
	damping = 2 * pixels
	// noise is the squared error of a patch that matches as well as can be.
	noise = pixels * kernel.GreyUnit * kernel.GreyUnit
)

// A patch is the square of a level around one node.
type patch struct {
	corner image.Point
	kernel.Gradient
	// u and v are its motion on its level, in a vector's units. Cost is the squared error there, less that of the
	// means, and across and down are the cost's slopes.
	u, v, cost, across, down int
	// outside says that it has left the other picture, and shift is how much brighter that is, in grey levels.
	outside bool
	shift   int
}

// A search moves the patches of one level of a picture to where they match another.
type search struct {
	from, to Grey
	size     image.Point
	patches  raster.Plane[patch]

	// A row's trials.
	trials    []trial
	probes    []kernel.Probe
	residuals []kernel.Residual
}

type trial struct {
	patch *patch
	u, v  int
}

// searchLevel returns the patches of a level, having searched all coarser ones first (Algorithm 1).
func searchLevel(a *raster.Arena, from, to Grey) *search {
	var coarse Flow
	if raster.ShortSide(from.Rect.Max) >= 2*smallestLevel {
		coarse = searchLevel(a, Halve(from), Halve(to)).smoothed()
	}
	s := &search{from: padded(a, from), to: padded(a, to), size: from.Rect.Max, patches: raster.NewPlane[patch](Nodes(from.Rect.Max.Mul(2)))}
	rows := s.patches.Rect.Max.Y
	for y := range rows {
		s.start(y, &coarse)
		s.propagate(y, y-1, coarse.Rect.Empty())
	}
	for y := rows - 1; y >= 0; y-- {
		s.propagate(y, y+1, true)
	}
	return s
}

// start places a row's patches, and gives each the better of the coarser level's motion and none.
func (s *search) start(y int, coarse *Flow) {
	row := s.patches.Row(y)
	corners, gradients := make([]int32, len(row)), make([]kernel.Gradient, len(row))
	for x := range row {
		row[x].corner = image.Pt(max(0, min((x-1)*stride, s.size.X-side)), max(0, min((y-1)*stride, s.size.Y-side)))
		corners[x] = int32(s.from.Offset(row[x].corner.X, row[x].corner.Y))
	}
	kernel.Gradients(gradients, s.from.Pix, s.from.Stride, corners)
	for x, g := range gradients {
		p := &row[x]
		p.Gradient = kernel.Gradient{X: g.X, Y: g.Y, XX: g.XX - g.X*g.X/pixels, XY: g.XY - g.X*g.Y/pixels, YY: g.YY - g.Y*g.Y/pixels}
		var first Vector
		if !coarse.Rect.Empty() {
			first = coarse.Sample(x*step/2, y*step/2) // A flow has twice its level's scale.
		}
		p.cost = 1 << 40
		s.trials = append(s.trials, trial{p, int(first.X), int(first.Y)})
	}
	s.try(0)
	for x := range row {
		s.offer(&row[x], 0, 0)
	}
	s.try(noise)
}

// propagate offers a row's patches the motions of their neighbours in another row, and perhaps beside them.
// Then each descends to the nearest minimum of its cost (Eq. 2).
func (s *search) propagate(y, other int, sideways bool) {
	row := s.patches.Row(y)
	beyond := s.patches.Row(max(0, min(other, s.patches.Rect.Max.Y-1)))
	for x := range row {
		s.offer(&row[x], beyond[x].u, beyond[x].v)
		if sideways {
			left, right := &row[max(0, x-1)], &row[min(x+1, len(row)-1)]
			s.offer(&row[x], left.u, left.v)
			s.offer(&row[x], right.u, right.v)
		}
	}
	s.try(noise)
	for x := range row {
		s.descend(&row[x])
	}
	for n := 1; len(s.trials) > 0; n++ {
		for _, t := range s.try(0) {
			if n < steps {
				s.descend(t.patch)
			}
		}
	}
}

// offer adds a trial, unless the patch would get there by itself.
func (s *search) offer(p *patch, u, v int) {
	if abs(u-p.u)+abs(v-p.v) > Pixel/2 && !p.outside {
		s.trials = append(s.trials, trial{p, u, v})
	}
}

// descend adds a trial one inverse-compositional step on.
func (s *search) descend(p *patch) {
	const scale = 2 * Pixel / kernel.GreyUnit // A central difference is twice the slope.
	xx, xy, yy := int(p.XX)+damping, int(p.XY), int(p.YY)+damping
	determinant := max(1, xx*yy-xy*xy)
	du, dv := scale*(yy*p.across-xy*p.down)/determinant, scale*(xx*p.down-xy*p.across)/determinant
	p.across, p.down = 0, 0 // Until it moves, the same step would fail again.
	if abs(du)+abs(dv) >= settled && !p.outside {
		s.trials = append(s.trials, trial{p, p.u - max(-2*Pixel, min(du, 2*Pixel)), p.v - max(-2*Pixel, min(dv, 2*Pixel))})
	}
}

// try takes the trials that lower their patch's cost by more than a threshold, and returns those. The result shares
// its memory with the next trials.
func (s *search) try(threshold int) (taken []trial) {
	s.probes = s.probes[:0]
	for _, t := range s.trials {
		c := t.patch.corner
		x, y := max(-side*Pixel, min(c.X*Pixel+t.u, s.size.X*Pixel)), max(-side*Pixel, min(c.Y*Pixel+t.v, s.size.Y*Pixel))
		s.probes = append(s.probes, kernel.Probe{
			A: int32(s.from.Offset(c.X, c.Y)), B: int32(s.to.Offset(x>>8, y>>8)),
			X: int32(x & (Pixel - 1) * (kernel.Whole / Pixel)), Y: int32(y & (Pixel - 1) * (kernel.Whole / Pixel)),
		})
	}
	if len(s.residuals) < len(s.probes) {
		s.residuals = make([]kernel.Residual, cap(s.probes))
	}
	kernel.Residuals(s.residuals, s.from.Pix, s.to.Pix, s.from.Stride, s.probes)
	taken = s.trials[:0]
	for i, t := range s.trials {
		p, r := t.patch, s.residuals[i]
		sum := int(r.Sum)
		if cost := int(r.Squares) - sum*sum/pixels; cost+threshold < p.cost {
			p.u, p.v, p.cost, p.shift = t.u, t.v, cost, sum/(pixels*kernel.GreyUnit)
			p.across, p.down = int(r.Across)-sum*int(p.X)/pixels, int(r.Down)-sum*int(p.Y)/pixels
			x, y := p.corner.X+t.u/Pixel, p.corner.Y+t.v/Pixel
			p.outside = min(x, y, s.size.X-side-x, s.size.Y-side-y) < -side/4
			taken = append(taken, t)
		}
	}
	s.trials = s.trials[:0]
	return taken
}
