package faithful

import (
	"image"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/synth"
	"impasto/core/method/paint/internal/steer"
)

const (
	// Small patches start to take over at fineFrom of busyness, and have done so at fineBy. Earlier
	// keeps more small shapes, and crumbles bold texture.
	fineFrom = 0.5
	fineBy   = 0.7
	// fineTries is how many places a small patch tries: the four that its large patches imply, and
	// jitters of those.
	fineTries = 8
)

var finePatch = synth.Patch{Side: 4, Stride: 2}

// refine returns an area of a vote, redone in small patches where the goal is busy.
func refine(a *raster.Arena, voted, goal *image.NRGBA, details raster.Plane[steer.Detail], f *synth.Field, source *image.NRGBA, area image.Rectangle, rng random.Stream) *image.NRGBA {
	r := refinement{large: f, weights: make([]uint32, len(details.Pix)), source: source, goal: goal, rng: rng}
	for i, n := range details.Pix {
		r.weights[i] = min(kernel.UnitGain, raster.GainOf((n.Busy-fineFrom)/(fineBy-fineFrom)))
	}
	small := synth.NewField(f.Level, finePatch, image.Rectangle{f.Rect.Min.Mul(2), f.Rect.Max.Mul(2).Sub(image.Pt(1, 1))})
	most := fineTries * small.Rect.Dx()
	r.owners, r.positions, r.pairs = make([]int, small.Rect.Dx()), make([]synth.Position, most), make([]kernel.Pair, most)
	distances := make([]int32, most)
	for y := range small.Rect.Dy() {
		row := small.Row(small.Rect.Min.Y + y)
		found := r.propose(row, y)
		kernel.Distances(distances, raster.Rows(goal), raster.Rows(source), r.pairs[:found*fineTries], finePatch.Size())
		for i, x := range r.owners[:found] {
			best := i * fineTries
			for n := best + 1; n < (i+1)*fineTries; n++ {
				if distances[n] < distances[best] {
					best = n
				}
			}
			row[x] = r.positions[best]
		}
	}
	out := a.Pad(voted, area)
	raster.Mix(out, synth.Vote(a, &small, source, area), out, steer.Spread(a, r.weights, f.Rect, area), 0)
	return out
}

// A refinement searches for small patches, a row of cells at a time.
type refinement struct {
	large *synth.Field
	// weights says for each large cell how far small patches take over.
	weights      []uint32
	source, goal *image.NRGBA
	rng          random.Stream

	// The row's cells that search, each with fineTries candidates.
	owners    []int
	positions []synth.Position
	pairs     []kernel.Pair
}

// propose starts each small cell of row y, counted from the field's top, within a large patch, and
// lists the candidates of those that will show. It returns how many those are.
func (r *refinement) propose(row []synth.Position, y int) (found int) {
	f, limit := r.large, synth.Usual.Limit(r.source.Rect.Max)
	above, below := f.Pix[y/2*f.Stride:], f.Pix[(y+1)/2*f.Stride:]
	weightsAbove, weightsBelow := r.weights[y/2*f.Rect.Dx():], r.weights[(y+1)/2*f.Rect.Dx():]
	// A small cell lies in the middle of a large one, or between two and so a step further into the
	// first and a step less far into the second.
	down := uint16(y & 1 * finePatch.Stride)
	for x := range row {
		left, right, across := x/2, (x+1)/2, uint16(x&1*finePatch.Stride)
		row[x] = synth.Position{X: above[left].X + 2 + across, Y: above[left].Y + 2 + down}
		if weightsAbove[left]|weightsAbove[right]|weightsBelow[left]|weightsBelow[right] == 0 {
			continue
		}
		parents := [4]synth.Position{
			row[x], {X: above[right].X + 2 - across, Y: above[right].Y + 2 + down},
			{X: below[left].X + 2 + across, Y: below[left].Y + 2 - down}, {X: below[right].X + 2 - across, Y: below[right].Y + 2 - down},
		}
		cx, cy := 2*f.Rect.Min.X+x, 2*f.Rect.Min.Y+y
		bits, corner := uint64(r.rng.At(cx, cy)), int32(r.goal.PixOffset(2*cx-2, 2*cy-2))
		positions, pairs := (*[fineTries]synth.Position)(r.positions[found*fineTries:]), (*[fineTries]kernel.Pair)(r.pairs[found*fineTries:])
		for n := range positions {
			px, py := int(parents[n&3].X), int(parents[n&3].Y)
			if reach := n - 3; reach > 0 {
				px = max(0, min(limit.X, px+int(bits&15)*(2*reach+1)>>4-reach))
				py = max(0, min(limit.Y, py+int(bits>>4&15)*(2*reach+1)>>4-reach))
				bits >>= 8
			}
			positions[n], pairs[n] = synth.Position{X: uint16(px), Y: uint16(py)}, kernel.Pair{A: corner, B: int32(py*r.source.Stride + 4*px)}
		}
		r.owners[found] = x
		found++
	}
	return found
}
