package insert

import (
	"context"
	"image"
	"math/bits"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/progress"
)

const (
	// tolerance is 1/τ: an iteration that lowers the energy by less than this part is the last.
	tolerance = 1000
	// bandRows is how many rows of nodes one task takes.
	bandRows = 3 * tileSide
)

// A node is a match with its distance. Age counts the passes since the match last changed.
type node struct {
	match    match
	distance int32
	age      int32
}

// A solver holds the correspondence M, with a border of nodes that have no match.
type solver struct {
	problem
	nodes raster.Plane[node]
	pool  *scheduler.Pool
	rng   random.Stream
	// sample, unless nil, is told the energy after each iteration.
	sample func(progress.Sample)
}

// solve is Algorithm 1 with the two stages of §4.3, for the nodes that are covered.
func (s *solver) solve(ctx context.Context, covered raster.Plane[bool]) error {
	s.scatter(covered)
	if err := s.global(ctx); err != nil {
		return err
	}
	for round, previous := 0, 0; ; round++ {
		energy := s.energy()
		if s.sample != nil {
			s.sample(progress.Sample{Round: round, Energy: float64(energy)})
		}
		if round > 0 && (previous-energy)*tolerance <= energy {
			return nil
		}
		previous = energy
		for _, shift := range [...]image.Point{{0, 0}, {tileSide / 2, tileSide / 2}, {tileSide / 2, 0}, {0, tileSide / 2}} { // Fig. 7
			if err := s.local(ctx, shift); err != nil {
				return err
			}
		}
	}
}

// scatter starts each block of nodes at a random place among those allowed.
func (s *solver) scatter(covered raster.Plane[bool]) {
	const block = 2
	d := s.metric()
	var allowed []int32
	for i, weight := range d.weights.Pix {
		if weight != 0 {
			allowed = append(allowed, int32(i))
		}
	}
	s.nodes = raster.NewPlane[node](covered.Rect.Inset(-1))
	for i, is := range covered.Pix {
		if p := image.Pt(i%covered.Stride, i/covered.Stride); is {
			rng := s.rng.At(p.X/block, p.Y/block)
			c := int(allowed[rng.Below(len(allowed))])
			m := d.aligned(p, image.Pt(c%d.weights.Stride*cell+p.X%block*stride, c/d.weights.Stride*cell+p.Y%block*stride))
			s.nodes.Set(p.X, p.Y, node{match: m, distance: d.distance(p.X, p.Y, m)})
		}
	}
}

// pass replaces each band of rows, which start at -shift, by what an op makes of it.
func pass[Task any](ctx context.Context, s *solver, op scheduler.Op[Task, raster.Plane[node]], shift int, task func(band image.Rectangle) Task) error {
	inner, next := s.nodes.Rect.Inset(1), raster.NewPlane[node](s.nodes.Rect)
	err := op.Run(ctx, s.pool, (inner.Max.Y+shift+bandRows-1)/bandRows, func(i int) Task {
		return task(image.Rect(0, i*bandRows-shift, inner.Max.X, (i+1)*bandRows-shift).Intersect(inner))
	}, func(_ int, band raster.Plane[node]) { next.Paste(band) })
	s.nodes = next
	return err
}

// global floods from every node, by steps of 2^(3k−1), 2^2k, 2^k and 1. The paper's first step, 2^3k with k
// rounded up, would leave the object. C is left out, since at this stage nearly all neighbours differ.
func (s *solver) global(ctx context.Context) error {
	k := max(1, bits.Len(uint(max(s.nodes.Rect.Dx(), s.nodes.Rect.Dy())))/3)
	for _, step := range [...]int{1 << (3*k - 1), 1 << (2 * k), 1 << k, 1} {
		err := pass(ctx, s, jumpOp, 0, func(band image.Rectangle) jumpTask {
			return jumpTask{s.problem, s.nodes.Crop(band.Inset(-step)), band, step}
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func (s *solver) local(ctx context.Context, shift image.Point) error {
	return pass(ctx, s, floodOp, shift.Y, func(band image.Rectangle) floodTask {
		return floodTask{s.problem, s.nodes.Crop(band.Inset(-1)), band, shift}
	})
}

// energy is Eq. 1.
func (s *solver) energy() (sum int) {
	for i, n := range s.nodes.Pix {
		if n.match != noMatch {
			sum += int(n.distance) + s.coherence*unlike(s.nodes.Pix, i, s.nodes.Stride, n.match)
		}
	}
	return sum
}

// unlike is C of Eq. 7: how many of a node's neighbours continue another piece of the painting.
func unlike(nodes []node, i, stride int, m match) int {
	a, b, c := (*[3]node)(nodes[i-stride-1:]), (*[3]node)(nodes[i-1:]), (*[3]node)(nodes[i+stride-1:])
	return a[0].differs(m) + a[1].differs(m) + a[2].differs(m) + b[0].differs(m) +
		b[2].differs(m) + c[0].differs(m) + c[1].differs(m) + c[2].differs(m)
}

// differs is 1 for a node with another match, and otherwise 0. It takes no branch.
func (n *node) differs(m match) int { return int((-(n.match ^ m) & -n.match) >> 63) }

var around = [8]image.Point{{-1, -1}, {0, -1}, {1, -1}, {-1, 0}, {1, 0}, {-1, 1}, {0, 1}, {1, 1}}

type jumpTask struct {
	problem
	nodes raster.Plane[node]
	band  image.Rectangle
	step  int
}

// jumpOp is one round of the global stage: each node tries the candidates of its s-step neighbours.
var jumpOp = scheduler.Define("insert.jump", func(t jumpTask) raster.Plane[node] {
	d, out := t.metric(), raster.NewPlane[node](t.band)
	out.Paste(t.nodes)
	for y := t.band.Min.Y; y < t.band.Max.Y; y++ {
		row := out.Row(y)
		for x := range row {
			for k := 0; k < len(around) && row[x].match != noMatch; k++ {
				from := image.Pt(x+around[k].X*t.step, y+around[k].Y*t.step)
				if !from.In(t.nodes.Rect) || t.nodes.At(from.X, from.Y).match == noMatch {
					continue
				}
				if m := d.aligned(image.Pt(x, y), image.Pt(t.nodes.At(from.X, from.Y).match.node(x, y))); m != noMatch {
					if distance := d.distance(x, y, m); distance < row[x].distance {
						row[x] = node{match: m, distance: distance}
					}
				}
			}
		}
	}
	return out
})
