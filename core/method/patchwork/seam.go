package patchwork

import (
	"image"
	"slices"

	"impasto/core/internal/pixel/raster"
)

// softness is a seam's length over the width that is blended on each side of its cut. Less of it
// hides steps between large pieces better, and blurs more of their brushwork.
const softness = 5

// A seam is a straight border between the cores of two squares, as long as the smaller one's side.
type seam struct {
	start, across image.Point
	length        int
	// before and after are the shifts of the pieces on its two sides.
	before, after image.Point
	// A side that is kept loses no pixel to the other.
	keepBefore, keepAfter bool
}

// A cutter replaces straight seams by minimum-error cuts. A cut runs from one end of its seam to
// the other at no more than 45° to it, so it stays within a diamond that no other cut enters, and
// all the cuts join up however the picture is tiled.
type cutter struct {
	out, painting *image.NRGBA
	costs         []int32
	cut           []int
}

// A strip addresses pixels by how far along and across a seam they lie.
type strip struct {
	pix                   []uint32
	origin, along, across int
}

func stripOf(p *image.NRGBA, origin, along, across image.Point) strip {
	stride := p.Stride / 4
	return strip{raster.AllWords(p), p.PixOffset(origin.X, origin.Y) / 4, along.Y*stride + along.X, across.Y*stride + across.X}
}

func (s *strip) at(t, u int) *uint32 { return &s.pix[s.origin+t*s.along+u*s.across] }

func (s seam) strip(p *image.NRGBA, shift image.Point) strip {
	return stripOf(p, s.start.Add(shift), image.Pt(s.across.Y, s.across.X), s.across)
}

func (n *cutter) stitch(s seam) {
	blend := s.length / softness
	// The tile, with X across the seam and Y along it.
	tile := n.out.Rect.Sub(s.start)
	if s.across.X == 0 {
		tile = image.Rect(tile.Min.Y, tile.Min.X, tile.Max.Y, tile.Max.X)
	}
	if reach := s.length/2 + blend + 1; !tile.Overlaps(image.Rect(-reach, 0, reach, s.length)) {
		return
	}
	before, after, out := s.strip(n.painting, s.before), s.strip(n.painting, s.after), s.strip(n.out, image.Point{})
	n.findCut(s.length, &before, &after)

	if s.keepBefore && !s.keepAfter {
		tile.Min.X = max(tile.Min.X, 0)
	} else if s.keepAfter {
		tile.Max.X = min(tile.Max.X, 0)
	}
	for t := max(0, tile.Min.Y); t < min(s.length, tile.Max.Y); t++ {
		// The blend narrows toward the ends, where it would stop short against the next seam's.
		cut, blend := n.cut[t], min(blend, t+1, s.length-t)
		step := 256 / (2*blend + 2)
		for u := max(min(cut-blend, 0), tile.Min.X); u < min(max(cut+blend+1, 0), tile.Max.X); u++ {
			pixel, share := out.at(t, u), max(0, min(256, 128+(u-cut)*step))
			if u < 0 {
				*pixel = between(*pixel, *after.at(t, u), share)
			} else {
				*pixel = between(*before.at(t, u), *pixel, share)
			}
		}
	}
}

// findCut sets cut[t] to the pixel where the pieces meet at each step t along the seam. Of all
// paths through the diamond, theirs is the one on which the pieces differ least.
func (n *cutter) findCut(length int, before, after *strip) {
	const blocked = 1 << 30
	middle := length/2 + 3
	width := 2 * middle
	n.costs, n.cut = slices.Grow(n.costs[:0], (length+1)*width)[:(length+1)*width], slices.Grow(n.cut[:0], length)[:length]
	clear(n.costs[:width])
	for t := range length {
		reach := min(t, length-1-t) + 1
		last, row := n.costs[t*width:][:width], n.costs[(t+1)*width:][:width]
		offset := t*before.along - reach*before.across
		for u := middle - reach; u < middle+reach; u++ {
			row[u] = min(last[u-1], last[u], last[u+1]) + difference(before.pix[before.origin+offset], after.pix[after.origin+offset])
			offset += before.across
		}
		row[middle-reach-2], row[middle-reach-1], row[middle+reach], row[middle+reach+1] = blocked, blocked, blocked, blocked
	}
	u := middle
	for t := length - 1; t >= 0; t-- {
		row, from := n.costs[(t+1)*width:], u
		if row[from-1] < row[u] {
			u = from - 1
		}
		if row[from+1] < row[u] {
			u = from + 1
		}
		n.cut[t] = u - middle
	}
}

// difference is the squared distance between two pixels' colours.
func difference(p, q uint32) int32 {
	r, g, b := int32(p&0xFF)-int32(q&0xFF), int32(p>>8&0xFF)-int32(q>>8&0xFF), int32(p>>16&0xFF)-int32(q>>16&0xFF)
	return r*r + g*g + b*b
}

// between blends two pixels, with a share of the second from 0 to 256.
func between(p, q uint32, share int) uint32 {
	return raster.Spread(p).Toward(raster.Spread(q), share).Word()
}
