package paint

import (
	"image"

	"impasto/core/internal/chance"
	"impasto/core/internal/kernel"
	"impasto/core/internal/raster"
)

const (
	// Small patches start to take over at fineFrom of busyness, and have done so at fineBy. Earlier
	// keeps more of a face, and crumbles bold strokes.
	fineFrom = 0.5
	fineBy   = 0.7
	// fineTries is how many places a small patch tries: the four that its large patches imply, and
	// jitters of those.
	fineTries = 12
)

// refine returns an area of the paint, redone in small patches where the photo is busy.
func (b *scratch) refine(paint, goal *image.NRGBA, needs []need, f *field, source *image.NRGBA, area image.Rectangle, dice chance.Dice) *image.NRGBA {
	r := refinement{large: f, weights: make([]uint32, len(needs)), source: source, goal: goal, dice: dice}
	for i, n := range needs {
		r.weights[i] = min(kernel.UnitGain, gainOf((n.busy-fineFrom)/(fineBy-fineFrom)))
	}
	small := raster.NewPlane[spot](image.Rectangle{f.Rect.Min.Mul(2), f.Rect.Max.Mul(2).Sub(image.Pt(1, 1))})
	distances := make([]int32, fineTries*small.Rect.Dx())
	for y := range small.Rect.Dy() {
		row := small.Row(small.Rect.Min.Y + y)
		r.propose(row, y)
		kernel.Distances(distances, raster.Rows(goal), raster.Rows(source), r.pairs, image.Pt(fineSide, fineSide))
		for i, x := range r.owners {
			best := i * fineTries
			for n := best + 1; n < (i+1)*fineTries; n++ {
				if distances[n] < distances[best] {
					best = n
				}
			}
			row[x] = r.spots[best]
		}
	}
	out := b.padded(paint, area)
	mix(out, b.vote(&small, fineSide, source, area), out, b.spread(r.weights, f.Rect, area), 0)
	return out
}

// A refinement searches for small patches, a row of cells at a time.
type refinement struct {
	large *field
	// weights says for each large cell how far small patches take over.
	weights      []uint32
	source, goal *image.NRGBA
	dice         chance.Dice

	// The row's cells that search, each with fineTries candidates.
	owners []int
	spots  []spot
	pairs  []kernel.Pair
}

// propose starts each small cell of row y, counted from the field's top, within a large patch, and
// lists the candidates of those that will show.
func (r *refinement) propose(row []spot, y int) {
	r.owners, r.spots, r.pairs = r.owners[:0], r.spots[:0], r.pairs[:0]
	f, limit := r.large, limitOf(r.source)
	for x := range row {
		var parents [4]image.Point
		weight := uint32(0)
		for p := range parents {
			px, py := (x+p&1)/2, (y+p>>1)/2
			match := f.Pix[py*f.Stride+px]
			parents[p] = image.Pt(int(match.x)+2+2*x-4*px, int(match.y)+2+2*y-4*py)
			weight |= r.weights[py*f.Rect.Dx()+px]
		}
		if row[x] = (spot{uint16(parents[0].X), uint16(parents[0].Y)}); weight == 0 {
			continue
		}
		cx, cy := 2*f.Rect.Min.X+x, 2*f.Rect.Min.Y+y
		bits, corner := uint64(r.dice.At(cx, cy)), int32(r.goal.PixOffset(2*cx-2, 2*cy-2))
		for n := range fineTries {
			p := parents[n&3]
			if n >= 4 {
				reach := 1 + (n-4)/2
				p.X = max(0, min(limit.X, p.X+int(bits&15)*(2*reach+1)>>4-reach))
				p.Y = max(0, min(limit.Y, p.Y+int(bits>>4&15)*(2*reach+1)>>4-reach))
				bits >>= 8
			}
			r.spots = append(r.spots, spot{uint16(p.X), uint16(p.Y)})
			r.pairs = append(r.pairs, kernel.Pair{A: corner, B: int32(p.Y*r.source.Stride + 4*p.X)})
		}
		r.owners = append(r.owners, x)
	}
}
