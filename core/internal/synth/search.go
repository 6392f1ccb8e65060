package synth

import (
	"image"
	"math"
	"slices"

	"impasto/core/internal/kernel"
	"impasto/core/internal/random"
	"impasto/core/internal/raster"
)

const (
	// forbidden is the cost of a site that must not be used; it outweighs all else.
	forbidden = 1 << 40
	// novelty is the share that is added to the distance of a match that continues no neighbour's.
	// More keeps longer pieces of the source whole.
	novelty = 0.25
	// outlierPenalty is how many times a site's excess roughness is added to its distance. It keeps eyes,
	// masts and signatures out of plain areas; much more and it keeps bold strokes out too.
	outlierPenalty = 3.0
	// dullPenalty is the same for the square of a shortfall in amplitude. By distance alone a flat patch beats
	// a stroke that is slightly off, and shapes would be built of flat blocks.
	dullPenalty = 1.0
	// allowance is how many times the goal's own roughness a site may have in excess for free.
	allowance = 2
	// visibility caps a site's reuse penalty at this many times its roughness: blank paper may repeat.
	visibility = 14
)

// A search improves the matches of one tile, a row of cells at a time.
type search struct {
	costs
	source *image.NRGBA
	sites  *siteMap
	// siteShift turns a pixel's coordinate into its site's.
	siteShift   int
	preferences raster.Plane[preference]
	mismatch    [][]int32
	// randoms and jitters are how many places are tried anywhere, and ever closer to the match.
	randoms, jitters int

	// A row's candidates; those of cell i end at ends[i].
	positions []position
	pairs     []kernel.Pair
	distances []int32
	ends      []int

	// usage is the last sweep's.
	usage usage
}

func newSearch(src *source, level Level, c costs, mismatch [][]int32, preferences raster.Plane[preference]) *search {
	return &search{
		costs: c, source: src.level(level.Number), sites: src.sitesAt(level.Number), siteShift: siteShift(level.Number),
		preferences: preferences, mismatch: mismatch, randoms: level.Randoms, jitters: level.Jitters, usage: newUsage(c),
	}
}

// limitOf returns the last position of a level of a size at which a patch can start.
func limitOf(size image.Point) image.Point { return size.Sub(image.Pt(patchSide+1, patchSide+1)) }

// sweep searches the cells for patches like the goal's. Good matches run on down the field, or
// up it when downward is false.
func (s *search) sweep(f *Field, cells image.Rectangle, goal *image.NRGBA, rng random.Stream, downward bool) {
	clear(s.usage.byZone)
	s.usage.distance = 0
	for n := range cells.Dy() {
		y := cells.Min.Y + n
		if !downward {
			y = cells.Max.Y - 1 - n
		}
		s.propose(f, cells, y, goal, rng)
		s.distances = slices.Grow(s.distances[:0], len(s.pairs))[:len(s.pairs)]
		kernel.Distances(s.distances, raster.Rows(goal), raster.Rows(s.source), s.pairs, patchSize)
		s.choose(f.Row(y)[cells.Min.X-f.Rect.Min.X:], s.preferences.Row(y))
	}
}

// propose lists each cell's candidates: its match, its neighbours' continued, then random places
// and jitters.
func (s *search) propose(f *Field, cells image.Rectangle, y int, goal *image.NRGBA, rng random.Stream) {
	most := cells.Dx() * (5 + s.randoms + s.jitters)
	positions, pairs := slices.Grow(s.positions[:0], most)[:most], slices.Grow(s.pairs[:0], most)[:most]
	s.ends = s.ends[:0]
	limit, rowBytes, n := limitOf(s.source.Rect.Max), s.source.Stride, 0
	above, row, below := f.Row(max(y-1, f.Rect.Min.Y)), f.Row(y), f.Row(min(y+1, f.Rect.Max.Y-1))
	for c, p := range s.preferences.Row(y) {
		x := cells.Min.X + c
		i, first := x-f.Rect.Min.X, n
		match, left, right := row[i], row[max(i-1, 0)], row[min(i+1, len(row)-1)]
		positions[n] = match
		n++
		for _, next := range [...]position{
			{left.x + stride, left.y}, {above[i].x, above[i].y + stride},
			{right.x - stride, right.y}, {below[i].x, below[i].y - stride},
		} {
			if next != match && next != positions[n-1] && int(next.x) <= limit.X && int(next.y) <= limit.Y {
				positions[n] = next
				n++
			}
		}
		roll, pool := rng.At(x, y), s.sites.pools[p.label]
		for range s.randoms {
			bits, within := roll.Bits(), uint16(1)<<s.siteShift-1
			site := pool[bits>>32*uint64(len(pool))>>32]
			positions[n] = position{site.x<<s.siteShift + uint16(bits)&within, site.y<<s.siteShift + uint16(bits>>16)&within}
			n++
		}
		bits := roll.Bits()
		for j := range s.jitters {
			reach := 1 << j
			dx, dy := int(bits&63)*(2*reach+1)>>6-reach, int(bits>>6&63)*(2*reach+1)>>6-reach
			positions[n] = position{uint16(max(0, min(limit.X, int(match.x)+dx))), uint16(max(0, min(limit.Y, int(match.y)+dy)))}
			bits >>= 12
			n++
		}
		corner := int32(goal.PixOffset((x-1)*stride, (y-1)*stride))
		for k := first; k < n; k++ {
			pairs[k] = kernel.Pair{A: corner, B: int32(int(positions[k].y)*rowBytes + 4*int(positions[k].x))}
		}
		s.ends = append(s.ends, n)
	}
	s.positions, s.pairs = positions[:n], pairs[:n]
}

// choose gives each cell its cheapest candidate.
func (s *search) choose(row []position, preferences []preference) {
	sites, k := &s.sites.sites, 0
	surcharge, outlier, dullness := in256ths(novelty), in256ths(outlierPenalty), in256ths(dullPenalty)
	for c, end := range s.ends {
		p, first, least, best, zone := preferences[c], k, math.MaxInt, k, uint16(0)
		// Firmness is at least any agreement, so that no cost is below its distance.
		firmness, mismatch := int(max(p.x, -p.x)+max(p.y, -p.y))<<7, s.mismatch[p.label]
		for ; k < end; k++ {
			cost := int(s.distances[k])
			if k >= end-s.randoms-s.jitters {
				cost += cost * surcharge >> 8
			}
			if cost >= least {
				continue
			}
			st := sites.Pix[int(s.positions[k].y)>>s.siteShift*sites.Stride+int(s.positions[k].x)>>s.siteShift]
			agreement := int(p.x)*int(st.direction.x) + int(p.y)*int(st.direction.y)
			amplitude := int(st.amplitude)
			cost += min(int(s.reuse[st.zone]), visibility*amplitude*amplitude)*int(p.reuse)>>8 + int(mismatch[st.label]) + s.askew*(firmness-agreement)>>15
			dull := max(0, int(p.amplitude)-amplitude)
			cost += (outlier*max(0, int(st.excess-allowance*p.rough)) + dullness*dull*dull) >> 8
			if st.turned {
				cost += s.turned
			}
			if !st.usable && k > first { // A match handed down lies within a usable site of its own level.
				cost += forbidden
			}
			if cost < least {
				least, best, zone = cost, k, st.zone
			}
		}
		row[c] = s.positions[best]
		s.usage.byZone[zone]++
		s.usage.distance += int64(s.distances[best])
	}
}
