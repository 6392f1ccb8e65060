package patchwork

import (
	"image"

	"impasto/core/internal/numeric/random"
)

// A fringe is a triangle on a side of a square, in which its piece fades out over smaller ones.
// Their seams are too short to stray from that side, which would otherwise show as a straight line.
type fringe struct {
	first          image.Point // the first pixel beyond the side
	along, outward image.Point
	length         int
	shift          image.Point
	rng            random.Stream
}

// fringes passes on a square's fringes. None lies on a seed.
func (q *quilt) fringes(s square, z zoom, lay func(fringe)) {
	if !q.large(s.level) {
		return
	}
	span, core := q.span(s.level), z.rectangle(q.core(s))
	for _, outward := range [4]image.Point{{X: -1}, {X: 1}, {Y: -1}, {Y: 1}} {
		beside := box(image.Pt(s.x, s.y).Add(outward.Mul(span)), span)
		if !beside.In(q.cells.Rect) || q.squareAt(beside.Min.X, beside.Min.Y).level <= s.level || q.holds(beside, cell.isPinned) {
			continue
		}
		first := core.Min.Add(outward)
		if outward.X+outward.Y > 0 {
			first = first.Add(outward.Mul(extent(core, outward) - 1))
		}
		along, rng := image.Pt(outward.Y*outward.Y, outward.X*outward.X), random.New(0).At(beside.Min.X+s.x, beside.Min.Y+s.y)
		lay(fringe{first, along, outward, extent(core, along), z.point(q.cell(s).shift()), rng})
	}
}

func (f fringe) lay(out, painting *image.NRGBA) {
	const (
		fine  = 64  // steps of a fraction
		solid = 384 // the piece's share at the base, of 256: the first third is opaque
	)
	apex := f.length * (fine/4 + f.rng.Below(fine/2)) / fine
	height := f.length * (fine/4 + f.rng.Below(fine/4)) / fine
	to, from := stripOf(out, f.first, f.along, f.outward), stripOf(painting, f.first.Add(f.shift), f.along, f.outward)
	for t := range f.length {
		reach := height * min(fine*(t+1)/(apex+1), fine*(f.length-t)/(f.length-apex)) / fine
		at := f.first.Add(f.along.Mul(t))
		for u := range reach {
			if at.In(out.Rect) {
				*to.at(t, u) = between(*to.at(t, u), *from.at(t, u), min(256, solid*(reach-u)/(reach+1)))
			}
			at = at.Add(f.outward)
		}
	}
}
