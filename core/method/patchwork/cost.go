package patchwork

import (
	"image"
	"math"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
)

// A piece is a square of the painting, by its top left corner.
type piece = kernel.Site

// An evaluator gives the costs of pieces for one square at a time. It owns its buffers.
type evaluator struct {
	source
	weights
	// pattern is the photo's lightness when that is matched in place of its mean colour.
	pattern *image.NRGBA
	usage   usage

	fitter kernel.Fitter

	corner  image.Point // of the square
	side    int
	average averager
	large   bool
	want    meanColour
	// For each of the placed neighbours there is the piece that continues its own, and the piece that has the
	// same centre as its own.
	neighbours                int
	continuations, concentric [mostPieces]piece
	// overlaps are Γ, and perPixel is their weight over their area.
	overlaps, atCorners [mostPieces]kernel.Overlap
	perPixel            float64

	fits             [mostPieces]kernel.Fit
	jumps, distances [mostPieces]int32
	pairs            []kernel.Pair
}

func newEvaluator(s source, w weights, pattern *image.NRGBA, u usage) *evaluator {
	return &evaluator{source: s, weights: w, pattern: pattern, usage: u, fitter: kernel.NewFitter(raster.Rows(s.lab), s.lab.PixOffset(0, 0))}
}

// mostPieces bounds how many are evaluated at once: a square has at most 68 neighbours.
const mostPieces = 72

// consider turns the evaluator to a square. Its neighbours are the squares that overlap it; as the
// overlap is at most a cell, they are those of the ring of cells around it.
func (e *evaluator) consider(q *quilt, s square) {
	span, unit, side := q.span(s.level), q.unit(), q.side(s.level)
	if side != e.side {
		e.side, e.average, e.large = side, averagerFor(side), q.large(s.level)
	}
	overlap, stride, origin := q.overlap, e.lab.Stride, e.lab.PixOffset(0, 0)
	e.corner = image.Pt(s.x*unit-overlap>>1, s.y*unit-overlap>>1)
	want := &q.cells.Pix[q.cells.Offset(s.x, s.y)].want
	e.want[0], e.want[1], e.want[2] = want[0], want[1], want[2]
	all, neighbours, sides, corners, pixels := &q.cells.Rect, 0, 0, 0, 0
	left, top, right, bottom := max(all.Min.X, s.x-1), max(all.Min.Y, s.y-1), min(all.Max.X, s.x+span+1), min(all.Max.Y, s.y+span+1)
	for y := top; y < bottom; y++ {
		row, x, step := q.cells.Row(y), left, 1
		if uint(y-s.y) < uint(span) { // Only the ends of such a row are in the ring.
			if x, step = s.x-1, span+1; x < left {
				x += step
			}
		}
		for ; x < right; x += step {
			c := &row[x-all.Min.X]
			theirs := q.span(int(c.level))
			nx, ny := x&-theirs, y&-theirs
			if c.state < placed || (x-max(nx, left))|(y-max(ny, top)) != 0 {
				continue
			}
			px, py, centre := e.corner.X+int(c.dx), e.corner.Y+int(c.dy), theirs*unit>>1-side>>1
			e.continuations[neighbours] = kernel.SiteAt(px, py)
			e.concentric[neighbours] = kernel.SiteAt(nx*unit+centre+int(c.dx), ny*unit+centre+int(c.dy))
			neighbours++

			fromX, fromY := max(0, nx-s.x)*unit, max(0, ny-s.y)*unit
			width, height := min(span, nx+theirs-s.x)*unit+overlap-fromX, min(span, ny+theirs-s.y)*unit+overlap-fromY
			o, own := &e.overlaps[sides], fromY*stride+4*fromX
			if width+height == 2*overlap {
				o, corners = &e.atCorners[corners], corners+1
			} else {
				sides, pixels = sides+1, pixels+width*height
			}
			o.Own, o.Other, o.Width, o.Height = int32(own), int32(origin+py*stride+4*px+own), int32(width), int32(height)
		}
	}
	if e.neighbours = neighbours; sides > 0 {
		e.fitter.Shape(side, e.overlaps[:sides])
	} else { // A neighbour at a corner counts only when there is none at a side.
		e.fitter.Shape(side, e.atCorners[:corners])
		pixels = max(1, corners*overlap*overlap)
	}
	e.perPixel = e.overlap / float64(pixels)
}

// cheapest returns the first of the pieces whose cost is the least, if that is less than the best's. The
// cost is Eq. 6, with two terms of our own.
func (e *evaluator) cheapest(pieces []piece, best piece, least float64) (piece, float64) {
	if len(pieces) == 0 {
		return best, least
	}
	limit := int32(math.MaxInt32) // Beyond it, Eq. 3 alone costs more than the best.
	if least < float64(e.perPixel*(math.MaxInt32/2)) {
		limit = int32(least/e.perPixel) + 1
	}
	e.fitter.Fit(e.fits[:], pieces, limit)
	e.findJumps(pieces)
	if e.pattern != nil {
		e.matchPattern(pieces)
	}
	for i, p := range pieces {
		fit := &e.fits[i]
		if fit.Distance > limit {
			continue
		}
		l, a, b := e.average.mean(fit)
		cost := e.colourCost(l, a, b)
		if e.pattern != nil {
			cost = float64(e.likeness * lightnessUnits * lightnessUnits / float64(e.side*e.side) * float64(e.distances[i]))
		} else if e.large && cost < least { // By Eq. 1 alone half a white collar and half a black coat make a perfect grey.
			cost += float64(e.evenness * float64(unevenness(e.lab, image.Pt(p.XY()), e.side, l, a, b)))
		}
		cost += float64(e.perPixel * float64(fit.Distance)) // Eq. 3
		if cost = cost + e.localityCost(i) + e.reuseCost(p); cost < least {
			best, least = p, cost
		}
	}
	return best, least
}

// hopeful keeps those of an index's pieces that may cost no more than a limit. It reads no pixel: it sums
// only some of the terms, and in the same order, so rounding can't make it drop one that does.
func (e *evaluator) hopeful(pieces []piece, means []meanColour, limit float64) []piece {
	e.findJumps(pieces)
	kept := 0
	for i, p := range pieces {
		cost := 0.0
		if m := &means[i]; e.pattern == nil {
			cost = e.colourCost(int(m[0]), int(m[1]), int(m[2]))
		}
		if pieces[kept] = p; cost+e.localityCost(i)+e.reuseCost(p) <= limit {
			kept++
		}
	}
	return pieces[:kept]
}

// colourCost is Eq. 1.
func (e *evaluator) colourCost(l, a, b int) float64 {
	return float64(e.likeness * float64(norm2(l-int(e.want[0]), a-int(e.want[1]), b-int(e.want[2]))))
}

// matchPattern finds the squared differences from the photo, whose mean §4 compares Eq. 1 with.
func (e *evaluator) matchPattern(pieces []piece) {
	e.pairs = e.pairs[:0]
	for _, p := range pieces {
		e.pairs = append(e.pairs, kernel.Pair{B: int32(e.lab.PixOffset(p.XY()))})
	}
	kernel.Distances(e.distances[:], raster.RowsFrom(e.pattern, e.corner), raster.Rows(e.lab), e.pairs, image.Pt(e.side, e.side))
}

// findJumps finds the squared distance from each piece's centre to the nearest of the neighbours' pieces'.
func (e *evaluator) findJumps(pieces []piece) {
	if e.neighbours == 0 {
		clear(e.jumps[:len(pieces)])
	} else {
		kernel.Nearest(e.jumps[:], pieces, e.concentric[:e.neighbours])
	}
}

// localityCost is Eq. 5 for the i-th piece.
func (e *evaluator) localityCost(i int) float64 { return float64(e.locality * float64(e.jumps[i])) }

// reuseCost is a penalty for each copy of a piece that has been laid. Copies of a large piece catch
// the eye sooner, so it rises with the side.
func (e *evaluator) reuseCost(p piece) float64 {
	return float64(e.variety * float64(e.side) * e.usage.copies(int(p&0xFFFF)+e.side>>1, int(p>>16)+e.side>>1))
}
