package patchwork

import (
	"image"

	"impasto/core/internal/chance"
)

// A fringe is a triangle on a side of a square, in which its piece fades out over smaller ones.
// Their seams are too short to stray from that side, which would otherwise show as a straight line.
type fringe struct {
	first, outward image.Point // the first pixel beyond the side, and the way from there
	length         int
	shift          image.Point
	dice           chance.Dice
}

// fringes passes on a square's fringes. None lies on a seed.
func (q *quilt) fringes(s square, zoom int, lay func(fringe)) {
	if !q.large(s.level) {
		return
	}
	span, side := q.span(s.level), q.spacing(s.level)*zoom
	for _, outward := range [4]image.Point{{X: -1}, {X: 1}, {Y: -1}, {Y: 1}} {
		beside := box(image.Pt(s.x, s.y).Add(outward.Mul(span)), span)
		if !beside.In(q.cells.Rect) || q.squareAt(beside.Min.X, beside.Min.Y).level <= s.level || q.holds(beside, cell.isPinned) {
			continue
		}
		first := q.core(s).Min.Mul(zoom).Add(outward)
		if outward.X+outward.Y > 0 {
			first = first.Add(outward.Mul(side - 1))
		}
		lay(fringe{first, outward, side, q.cell(s).shift().Mul(zoom), chance.New(0).At(beside.Min.X+s.x, beside.Min.Y+s.y)})
	}
}

func (f fringe) lay(out, painting *image.NRGBA) {
	const (
		fine  = 64  // steps of a fraction
		solid = 384 // the piece's share at the base, of 256: the first third is opaque
	)
	apex := f.length * (fine/4 + f.dice.Below(fine/2)) / fine
	height := f.length * (fine/4 + f.dice.Below(fine/4)) / fine
	along := image.Pt(f.outward.Y*f.outward.Y, f.outward.X*f.outward.X)
	to, from := stripOf(out, f.first, along, f.outward), stripOf(painting, f.first.Add(f.shift), along, f.outward)
	for t := range f.length {
		reach := height * min(fine*(t+1)/(apex+1), fine*(f.length-t)/(f.length-apex)) / fine
		at := f.first.Add(along.Mul(t))
		for u := range reach {
			if at.In(out.Rect) {
				*to.at(t, u) = between(*to.at(t, u), *from.at(t, u), uint32(min(256, solid*(reach-u)/(reach+1))))
			}
			at = at.Add(f.outward)
		}
	}
}
