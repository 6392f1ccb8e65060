package synth

import (
	"image"
	"math"
	"slices"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
)

// A search improves the matches of one tile by PatchMatch (Barnes et al., 2009), a row of cells at a time.
type search struct {
	patch  Patch
	source *image.NRGBA
	// randoms and jitters are how many places are tried anywhere, and ever closer to the match.
	randoms, jitters int
	guides           []guideTerm
	// constraint may be nil.
	constraint *image.NRGBA

	row   Row
	pairs []kernel.Pair
	term  []int32
}

func resized[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }

// Sweep searches the tile's cells for patches like a target's. Good matches run on down the field, or
// up it when downward is false.
func (t *Tile) Sweep(term Chooser, target *image.NRGBA, rng random.Stream, downward bool) {
	s, f, cells := &t.search, &t.Field, t.Cells
	for n := range cells.Dy() {
		y := cells.Min.Y + n
		if !downward {
			y = cells.Max.Y - 1 - n
		}
		s.propose(term, f, cells, y, target, rng)
		s.row.Distances = resized(s.row.Distances, len(s.pairs))
		kernel.Distances(s.row.Distances, raster.Rows(target), raster.Rows(s.source), s.pairs, s.patch.Size())
		for _, guide := range s.guides {
			s.add(guide, s.patch.Size())
		}
		s.row.Start, s.row.Matches = image.Pt(cells.Min.X, y), f.Row(y)[cells.Min.X-f.Rect.Min.X:]
		term.Choose(&s.row)
	}
}

// add adds a term, over a block of a size, to the candidates' distances.
func (s *search) add(term guideTerm, size image.Point) {
	s.term = resized(s.term, len(s.pairs))
	kernel.Distances(s.term, term.goal, term.source, s.pairs, size)
	for k, distance := range s.term {
		s.row.Distances[k] = int32(min(math.MaxInt32, int(s.row.Distances[k])+int(distance)*term.weight>>8))
	}
}

// RandomIn returns a position in one of a pool's squares of a side, whose coordinates are shifted right by some bits.
func RandomIn(pool []Position, shift int, side uint16, rng *random.Stream) Position {
	bits := rng.Bits()
	square := pool[bits>>32*uint64(len(pool))>>32]
	return Position{square.X<<shift + uint16(bits)&(side-1), square.Y<<shift + uint16(bits>>16)&(side-1)}
}

// propose lists each cell's candidates: its match, its neighbours' continued, then random places
// and jitters. A fixed cell has none.
func (s *search) propose(term Chooser, f *Field, cells image.Rectangle, y int, target *image.NRGBA, rng random.Stream) {
	most := cells.Dx() * (5 + s.randoms + s.jitters)
	positions, pairs := resized(s.row.Candidates, most), resized(s.pairs, most)
	s.row.Ends, s.row.Novel = s.row.Ends[:0], s.row.Novel[:0]
	limit, rowBytes, step, n := s.patch.Limit(s.source.Rect.Max), s.source.Stride, uint16(s.patch.Stride), 0
	above, row, below := f.Row(max(y-1, f.Rect.Min.Y)), f.Row(y), f.Row(min(y+1, f.Rect.Max.Y-1))
	start := s.patch.Corner(image.Pt(cells.Min.X, y))
	for c := range cells.Dx() {
		x := cells.Min.X + c
		if s.constraint != nil && fixed(s.constraint, s.patchOf(image.Pt(x, y))) {
			s.row.Ends, s.row.Novel = append(s.row.Ends, n), append(s.row.Novel, n)
			continue
		}
		i, first := x-f.Rect.Min.X, n
		match, left, right := row[i], row[max(i-1, 0)], row[min(i+1, len(row)-1)]
		positions[n] = match
		n++
		for _, next := range [...]Position{
			{left.X + step, left.Y}, {above[i].X, above[i].Y + step},
			{right.X - step, right.Y}, {below[i].X, below[i].Y - step},
		} {
			if next != match && next != positions[n-1] && int(next.X) <= limit.X && int(next.Y) <= limit.Y {
				positions[n] = next
				n++
			}
		}
		roll, searched := term.Propose(positions[n:n+s.randoms], image.Pt(x, y), n > first+1, rng.At(x, y))
		if !searched {
			n = first
			s.row.Ends, s.row.Novel = append(s.row.Ends, n), append(s.row.Novel, n)
			continue
		}
		s.row.Novel = append(s.row.Novel, n)
		n += s.randoms
		bits := roll.Bits()
		for j := range s.jitters {
			reach := 1 << j
			dx, dy := int(bits&63)*(2*reach+1)>>6-reach, int(bits>>6&63)*(2*reach+1)>>6-reach
			positions[n] = PositionOf(image.Pt(int(match.X)+dx, int(match.Y)+dy), limit)
			bits >>= 12
			n++
		}
		corner := int32(target.PixOffset(start.X+c*s.patch.Stride, start.Y))
		for k := first; k < n; k++ {
			pairs[k] = kernel.Pair{A: corner, B: int32(int(positions[k].Y)*rowBytes + 4*int(positions[k].X))}
		}
		s.row.Ends = append(s.row.Ends, n)
	}
	s.row.Candidates, s.pairs = positions[:n], pairs[:n]
}
