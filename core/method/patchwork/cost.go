package patchwork

import (
	"image"

	"impasto/core/internal/kernel"
	"impasto/core/internal/raster"
)

// A bond is what a placed neighbour asks of a square's piece.
type bond struct {
	shared image.Rectangle // Γ, in the result
	shift  image.Point
	centre image.Point // of the neighbour's source
	corner bool        // the cores meet only in a point
}

// A judge prices pieces for one square at a time. It owns its buffers.
type judge struct {
	*stock
	weights
	// pattern is the photo's lightness when that is matched in place of its mean colour.
	pattern *image.NRGBA
	wear    wear

	bounds image.Rectangle
	large  bool
	want   shade
	bonds  []bond
	sides  int // bonds that are no corner

	pairs      []kernel.Pair
	sums, part []int32
	costs      []float64
}

// consider turns the judge to a square and its neighbours.
func (j *judge) consider(q *quilt, s square, neighbours []square) {
	j.bounds, j.want, j.bonds = q.bounds(s), q.cell(s).want, j.bonds[:0]
	j.large, j.sides = q.large(s.level), 0
	for _, n := range neighbours {
		if c := q.cell(n); c.state >= placed {
			theirs := q.bounds(n)
			shared := theirs.Intersect(j.bounds)
			b := bond{shared, c.shift(), centre(theirs).Add(c.shift()), shared.Size() == image.Pt(q.overlap, q.overlap)}
			if j.bonds = append(j.bonds, b); !b.corner {
				j.sides++
			}
		}
	}
}

func centre(r image.Rectangle) image.Point {
	return image.Pt((r.Min.X+r.Max.X)>>1, (r.Min.Y+r.Max.Y)>>1)
}

// price returns Eq. 6 for pieces, given by their top left corners, with two terms of our own.
func (j *judge) price(pieces []image.Point) []float64 {
	j.pairs, j.costs = j.pairs[:0], resize(j.costs, len(pieces))
	j.sums, j.part = resize(j.sums, len(pieces)), resize(j.part, len(pieces))
	for _, p := range pieces {
		j.pairs = append(j.pairs, kernel.Pair{B: int32(j.lab.PixOffset(p.X, p.Y))})
	}
	if j.pattern == nil {
		j.priceColour(pieces)
		if j.large {
			j.priceUnevenness(pieces)
		}
	} else {
		j.pricePattern()
	}
	if len(j.bonds) > 0 {
		j.priceOverlap()
		j.priceLocality(pieces)
	}
	j.priceWear(pieces)
	return j.costs
}

// priceColour is Eq. 1.
func (j *judge) priceColour(pieces []image.Point) {
	for i, p := range pieces {
		j.costs[i] = j.likeness * float64(j.colours.mean(p, j.bounds.Dx()).distance2(j.want))
	}
}

// pricePattern is the mean squared difference from the photo, which §4 compares Eq. 1 with.
func (j *judge) pricePattern() {
	size := j.bounds.Size()
	kernel.Distances(j.part, raster.RowsFrom(j.pattern, j.bounds.Min), raster.Rows(j.lab), j.pairs, size)
	weight := j.likeness * lightnessUnits * lightnessUnits / float64(size.X*size.Y)
	for i, sum := range j.part {
		j.costs[i] = weight * float64(sum)
	}
}

// priceOverlap adds Eq. 3. A pixel counts once for each neighbour that covers it; a neighbour at
// a corner counts only when there is none at a side.
func (j *judge) priceOverlap() {
	clear(j.sums)
	pixels := 0
	for _, b := range j.bonds {
		if b.corner && j.sides > 0 {
			continue
		}
		theirs := raster.RowsFrom(j.lab, b.shared.Min.Add(b.shift))
		ours := raster.RowsFrom(j.lab, j.lab.Rect.Min.Add(b.shared.Min.Sub(j.bounds.Min)))
		kernel.Distances(j.part, theirs, ours, j.pairs, b.shared.Size())
		for i, sum := range j.part {
			j.sums[i] += sum
		}
		pixels += b.shared.Dx() * b.shared.Dy()
	}
	weight := j.overlap / float64(pixels)
	for i, sum := range j.sums {
		j.costs[i] += float64(weight * float64(sum))
	}
}

// priceLocality adds Eq. 5.
func (j *judge) priceLocality(pieces []image.Point) {
	half := j.bounds.Dx() / 2
	for i, p := range pieces {
		nearest := 1 << 62
		for k := range j.bonds {
			dx, dy := p.X+half-j.bonds[k].centre.X, p.Y+half-j.bonds[k].centre.Y
			nearest = min(nearest, dx*dx+dy*dy)
		}
		j.costs[i] += float64(j.locality * float64(nearest))
	}
}

// priceUnevenness adds a cost for a piece with an edge of the painting through it. By Eq. 1 alone
// half a white collar and half a black coat make a perfect grey.
func (j *judge) priceUnevenness(pieces []image.Point) {
	for i, p := range pieces {
		j.costs[i] += float64(j.evenness * float64(j.colours.unevenness(p, j.bounds.Dx())))
	}
}

// priceWear adds a cost for each copy of a piece that has been laid. Copies of a large piece catch
// the eye sooner, so it rises with the side.
func (j *judge) priceWear(pieces []image.Point) {
	half := j.bounds.Dx() / 2
	weight := j.variety * float64(j.bounds.Dx())
	for i, p := range pieces {
		j.costs[i] += float64(weight * j.wear.copies(p.X+half, p.Y+half))
	}
}

// resize returns a buffer of length n, with any content.
func resize[T any](buffer []T, n int) []T {
	if cap(buffer) < n {
		return make([]T, n, 2*n)
	}
	return buffer[:n]
}
