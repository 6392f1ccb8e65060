package energy

import (
	"image"
	"slices"

	"impasto/core/internal/chance"
	"impasto/core/internal/kernel"
	"impasto/core/internal/raster"
)

// jumpSets is how many sets of jumps a level has. More repeat less, and fit the cache worse.
const jumpSets = 1024

// jumps are PatchMatch's random steps, drawn beforehand. A set has one from each of a series of
// squares, the first as large as the reference and each half the one before.
type jumps struct {
	steps  []match
	perSet int
}

func newJumps(size image.Point, stride int) (j jumps) {
	dice := chance.New(0)
	for range jumpSets + tileSide {
		for radius := max(size.X, size.Y); radius >= 1; radius /= 2 {
			across, down := min(radius, size.X-1), min(radius, size.Y-1)
			dx := dice.Below(2*across+1) - across
			dy := dice.Below(2*down+1) - down
			j.steps = append(j.steps, match(dy*stride+4*dx))
		}
	}
	j.perSet = len(j.steps) / (jumpSets + tileSide)
	return j
}

// A searcher improves the matches of a part of the output. It owns its buffers.
type searcher struct {
	*problem
	output  *image.NRGBA
	matches raster.Plane[match]
	dice    chance.Dice

	pairs     []kernel.Pair
	distances []int32
	least     [tileSide]int32 // by pixel of a run
}

// A run is pixels along a rising diagonal that all have the same window.
type run struct {
	start  image.Point
	length int
	window image.Rectangle
}

// search is one scan of PatchMatch for Eq. 4, and returns the area's share of Eq. 3. A pixel learns
// from its neighbours above and to the left, or on the other sides when the scan is backward. Going
// by diagonals keeps that order, and lets the kernel take a whole run at once.
func (s *searcher) search(area image.Rectangle, backward bool) (sum int) {
	s.pairs = make([]kernel.Pair, tileSide*max(3, s.jumps.perSet))
	s.distances = make([]int32, len(s.pairs))
	runs, toward := s.runs(area), -1
	if backward {
		slices.Reverse(runs)
		toward = 1
	}
	for _, r := range runs {
		s.propagate(r, toward)
		s.explore(r)
		for _, d := range s.least[:r.length] {
			sum += int(d)
		}
	}
	return sum
}

func (s *searcher) runs(area image.Rectangle) (all []run) {
	radii, inner := &s.radii, s.radii.Rect.Inset(s.reach)
	for diagonal := area.Min.X + area.Min.Y; diagonal <= area.Max.X+area.Max.Y-2; diagonal++ {
		end := min(area.Max.X, diagonal-area.Min.Y+1)
		for x := max(area.Min.X, diagonal-area.Max.Y+1); x < end; {
			start, length := image.Pt(x, diagonal-x), 1
			if start.In(inner) {
				most, at := min(end-x, inner.Max.X-x, start.Y-inner.Min.Y+1), radii.Offset(start.X, start.Y)
				for length < most && radii.Pix[at+length*(1-radii.Stride)] == radii.Pix[at] {
					length++
				}
			}
			all = append(all, run{start, length, s.window(start.X, start.Y)})
			x += length
		}
	}
	return all
}

// propagate lets each pixel of a run try its own match and those that continue two neighbours'.
func (s *searcher) propagate(r run, toward int) {
	all, stride, span := s.matches.Pix, s.matches.Stride, s.span()
	across, down := match(4*toward), match(s.reference.Stride*toward)
	beside, beyond := toward, toward*stride
	// A run at the picture's edge is one pixel, and that stands in for the neighbour that it lacks.
	if !r.start.Add(image.Pt(toward, 0)).In(s.matches.Rect) {
		beside = 0
	}
	if !r.start.Add(image.Pt(0, toward)).In(s.matches.Rect) {
		beyond = 0
	}
	at, patch, step := s.matches.Offset(r.start.X, r.start.Y), int32(0), int32(4-s.output.Stride)
	patch = -int32(r.length-1) * step
	for i := range r.length {
		tried := s.pairs[3*i:][:3]
		tried[0] = kernel.Pair{A: patch, B: all[at]}
		tried[1] = kernel.Pair{A: patch, B: wrap(all[at+beside]-across, span)}
		tried[2] = kernel.Pair{A: patch, B: wrap(all[at+beyond]-down, span)}
		s.least[i] = 1<<31 - 1
		at, patch = at+1-stride, patch+step
	}
	s.choose(r, 3)
}

// explore lets each pixel of a run try a set of jumps from its match.
func (s *searcher) explore(r run) {
	n, span := s.jumps.perSet, s.span()
	steps := s.jumps.steps[s.dice.Below(jumpSets)*n:]
	at, step := s.matches.Offset(r.start.X, r.start.Y), int32(4-s.output.Stride)
	patch := -int32(r.length-1) * step
	for i := range r.length {
		from, tried := s.matches.Pix[at], s.pairs[n*i:][:n]
		for k, jump := range steps[n*i:][:n] {
			tried[k] = kernel.Pair{A: patch, B: wrap(from+jump, span)}
		}
		at, patch = at+1-s.matches.Stride, patch+step
	}
	s.choose(r, n)
}

// choose gives each pixel of a run the best of its n pairs, if that beats what it has.
func (s *searcher) choose(r run, n int) {
	last := r.start.Add(image.Pt(r.length-1, 1-r.length))
	kernel.Distances(s.distances, raster.RowsFrom(s.output, last.Add(r.window.Min)), s.patches(r.window.Min), s.pairs[:n*r.length], r.window.Size())
	at, stride, width := s.matches.Offset(r.start.X, r.start.Y), match(s.reference.Stride), match(4*s.centres.Dx())
	for i := range r.length {
		least := s.least[i]
		for k, d := range s.distances[n*i:][:n] {
			// A pair that has run off the side of the centres is cheaper to refuse here than to avoid.
			if d < least && s.pairs[n*i+k].B%stride < width {
				least, s.matches.Pix[at] = d, s.pairs[n*i+k].B
			}
		}
		s.least[i] = least
		at += 1 - s.matches.Stride
	}
}

// span is one more than the last match.
func (p *problem) span() match { return p.matchAt(p.centres.Max.X, p.centres.Max.Y) + 4 }

// wrap brings an offset that has left the centres by less than their span back in at the other end.
func wrap(m, span match) match {
	m += span & (m >> 31)
	return m - span&((span-1-m)>>31)
}
