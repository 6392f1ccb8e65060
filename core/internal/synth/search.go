package synth

import (
	"image"
	"math"
	"slices"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
)

const (
	// forbidden is the cost of a site that must not be used; it outweighs all else.
	forbidden = 1 << 40
	// novelty is the share that is added to the distance of a match that continues no neighbour's.
	// More keeps longer pieces of the source whole.
	novelty = 0.25
	// busySeam is added to the 256ths of a seam's fee that count, which are few where the goal is busy.
	busySeam = 40
)

// A search improves the matches of one tile, a row of cells at a time. A candidate costs its distance from the
// wanted picture and from the guides, and whatever the occupancy and the steering add.
type search struct {
	patch  Patch
	source *image.NRGBA
	// randoms and jitters are how many places are tried anywhere, and ever closer to the match.
	randoms, jitters int

	// Any of these may be nil, but for one of room and steering.
	guides     []guideTerm
	constraint *image.NRGBA
	room       *room
	steering   *steeringTerm
	lookup     *lookup
	// content, unless empty, says which usual cells need no search but on a seam.
	content raster.Plane[bool]
	// occupancy follows this search's own moves. Each match in a square adds price.
	occupancy *occupancy
	price     int

	// A row's candidates; those of cell i end at ends[i], and from novel[i] on they continue no neighbour.
	positions   []position
	pairs       []kernel.Pair
	distances   []int32
	term        []int32
	ends, novel []int
}

func resized[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }

// sweep searches the cells for patches like the wanted picture's. Good matches run on down the field, or
// up it when downward is false.
func (s *search) sweep(f *Field, cells image.Rectangle, wanted *image.NRGBA, rng random.Stream, downward bool) {
	for n := range cells.Dy() {
		y := cells.Min.Y + n
		if !downward {
			y = cells.Max.Y - 1 - n
		}
		s.propose(f, cells, y, wanted, rng)
		s.distances = resized(s.distances, len(s.pairs))
		kernel.Distances(s.distances, raster.Rows(wanted), raster.Rows(s.source), s.pairs, s.patch.size())
		for _, term := range s.guides {
			s.add(term, s.patch.size())
		}
		s.choose(f, cells.Min.X, y)
	}
}

// add adds a term, over a block of a size, to the candidates' distances.
func (s *search) add(term guideTerm, size image.Point) {
	s.term = resized(s.term, len(s.pairs))
	kernel.Distances(s.term, term.goal, term.source, s.pairs, size)
	for k, distance := range s.term {
		s.distances[k] = int32(min(math.MaxInt32, int(s.distances[k])+int(distance)*term.weight>>8))
	}
}

// randomIn returns a position in one of a pool's squares of a side, whose coordinates are shifted right by some bits.
func randomIn(pool []position, shift int, side uint16, rng *random.Stream) position {
	bits := rng.Bits()
	square := pool[bits>>32*uint64(len(pool))>>32]
	return position{square.x<<shift + uint16(bits)&(side-1), square.y<<shift + uint16(bits>>16)&(side-1)}
}

// propose lists each cell's candidates: its match, its neighbours' continued, then random places
// and jitters. A fixed cell has none.
func (s *search) propose(f *Field, cells image.Rectangle, y int, wanted *image.NRGBA, rng random.Stream) {
	most := cells.Dx() * (5 + s.randoms + s.jitters)
	positions, pairs := resized(s.positions, most), resized(s.pairs, most)
	s.ends, s.novel = s.ends[:0], s.novel[:0]
	limit, rowBytes, step, n := s.patch.limit(s.source.Rect.Max), s.source.Stride, uint16(s.patch.Stride), 0
	above, row, below := f.Row(max(y-1, f.Rect.Min.Y)), f.Row(y), f.Row(min(y+1, f.Rect.Max.Y-1))
	start := s.patch.corner(image.Pt(cells.Min.X, y))
	for c := range cells.Dx() {
		x := cells.Min.X + c
		if s.constraint != nil && fixed(s.constraint, s.patchOf(image.Pt(x, y))) {
			s.ends, s.novel = append(s.ends, n), append(s.novel, n)
			continue
		}
		i, first := x-f.Rect.Min.X, n
		match, left, right := row[i], row[max(i-1, 0)], row[min(i+1, len(row)-1)]
		positions[n] = match
		n++
		for _, next := range [...]position{
			{left.x + step, left.y}, {above[i].x, above[i].y + step},
			{right.x - step, right.y}, {below[i].x, below[i].y - step},
		} {
			if next != match && next != positions[n-1] && int(next.x) <= limit.X && int(next.y) <= limit.Y {
				positions[n] = next
				n++
			}
		}
		if s.rests(x, y, n > first+1) {
			n = first
			s.ends, s.novel = append(s.ends, n), append(s.novel, n)
			continue
		}
		s.novel = append(s.novel, n)
		roll := rng.At(x, y)
		s.draw(positions[n:n+s.randoms], c, image.Pt(x, y), limit, &roll)
		n += s.randoms
		bits := roll.Bits()
		for j := range s.jitters {
			reach := 1 << j
			dx, dy := int(bits&63)*(2*reach+1)>>6-reach, int(bits>>6&63)*(2*reach+1)>>6-reach
			positions[n] = positionOf(image.Pt(int(match.x)+dx, int(match.y)+dy), limit)
			bits >>= 12
			n++
		}
		corner := int32(wanted.PixOffset(start.X+c*s.patch.Stride, start.Y))
		for k := first; k < n; k++ {
			pairs[k] = kernel.Pair{A: corner, B: int32(int(positions[k].y)*rowBytes + 4*int(positions[k].x))}
		}
		s.ends = append(s.ends, n)
	}
	s.positions, s.pairs = positions[:n], pairs[:n]
}

// rests reports whether a cell needs no search.
func (s *search) rests(x, y int, onSeam bool) bool {
	if s.content.Rect.Empty() || onSeam && s.patch.Side > fineSide {
		return false
	}
	return s.content.Nearest((x*s.patch.Stride+stride/2)/stride, (y*s.patch.Stride+stride/2)/stride)
}

// draw fills in the random candidates of a cell, which is the c-th of its row.
func (s *search) draw(candidates []position, c int, cell, limit image.Point, rng *random.Stream) {
	var pool []position
	shift, side := 0, uint16(poolStep)
	if t := s.steering; t == nil {
		pool = s.room.pools[s.patch.Side/4]
	} else if label := t.preferences.Row(cell.Y)[c].label; label > 0 || s.lookup == nil {
		pool, shift, side = t.sites.pools[label], t.shift, 1<<t.shift
	} else {
		s.lookup.draw(candidates, cell.Mul(s.patch.Stride), s.patch, rng)
		return
	}
	for i := range candidates {
		p := randomIn(pool, shift, side, rng)
		candidates[i] = position{min(p.x, uint16(limit.X)), min(p.y, uint16(limit.Y))}
	}
}

// continuations returns the matches that would continue each neighbour's. At the field's edge, one has none.
func continuations(f *Field, x, y int) (all [4]position) {
	i, step := f.Offset(x, y), uint16(f.patch.Stride)
	if x > f.Rect.Min.X {
		all[0] = position{f.Pix[i-1].x + step, f.Pix[i-1].y}
	}
	if x+1 < f.Rect.Max.X {
		all[1] = position{f.Pix[i+1].x - step, f.Pix[i+1].y}
	}
	if y > f.Rect.Min.Y {
		all[2] = position{f.Pix[i-f.Stride].x, f.Pix[i-f.Stride].y + step}
	}
	if y+1 < f.Rect.Max.Y {
		all[3] = position{f.Pix[i+f.Stride].x, f.Pix[i+f.Stride].y - step}
	}
	return all
}

// breaks counts the continuations that a match is not. It has no branch, which would often be mispredicted.
func (p position) breaks(c *[4]position) int {
	return p.differs(c[0]) + p.differs(c[1]) + p.differs(c[2]) + p.differs(c[3])
}

func (p position) differs(q position) int { return int(-uint64(p.x^q.x|(p.y^q.y)) >> 63) }

// choose gives each cell of a row its cheapest candidate.
func (s *search) choose(f *Field, left, y int) {
	var preferences []preference
	row := f.Row(y)[left-f.Rect.Min.X:]
	if s.steering != nil {
		preferences = s.steering.preferences.Row(y)
	}
	surcharge, k := in256ths(novelty), 0
	for c, end := range s.ends {
		if k == end {
			continue
		}
		seam := 0
		if preferences != nil {
			s.steering.leave(row[c])
			seam = s.steering.seam * (busySeam + int(preferences[c].reuse)) >> 8
		}
		var continued [4]position
		if seam > 0 {
			continued = continuations(f, left+c, y)
		}
		if s.price > 0 {
			*s.occupancy.at(row[c])--
		}
		first, least, best, novel := k, math.MaxInt, k, s.novel[c]
		for distances := s.distances[:end]; k < len(distances); k++ {
			cost := int(distances[k])
			if k >= novel {
				cost += cost*surcharge>>8 + len(continued)*seam
			} else if seam > 0 {
				cost += seam * s.positions[k].breaks(&continued)
			}
			if cost >= least {
				continue
			}
			p := s.positions[k]
			if s.room != nil && !s.room.fits(p, s.patch.Side) {
				continue
			}
			if s.price > 0 {
				cost += s.price * int(max(0, *s.occupancy.at(p)))
			}
			if preferences != nil {
				cost += s.steering.cost(&preferences[c], p, k == first)
			}
			if cost < least {
				least, best = cost, k
			}
		}
		if row[c] = s.positions[best]; s.price > 0 {
			*s.occupancy.at(row[c])++
		}
		if preferences != nil {
			s.steering.take(row[c], s.distances[best])
		}
	}
}
