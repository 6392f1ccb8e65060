package energy

import (
	"encoding/binary"
	"image"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
)

// tallyBytes is the size of a pixel of the kernel's tally.
const tallyBytes = 8

// update sets a part of the output by Eq. 7, from the matches of all the patches that cover it.
// N is how many those are at each pixel. The energy is a parabola in each value, so the nearest
// whole number to its minimum is the best one.
func (p *problem) update(output *image.NRGBA, matches raster.Plane[match]) {
	const shift = 44 // enough for a product to give the exact quotient
	side := 2*p.reach + 1
	inverses := make([]uint64, side*side+1)
	for n := range inverses {
		inverses[n] = 1<<shift/uint64(alphaUnit+p.alpha*n) + 1
	}
	alpha, area := uint64(p.alpha), output.Rect
	tally, bounds := p.tally(matches)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		sums := tally.Pix[(y-bounds.Min.Y)*tally.Stride+(area.Min.X-bounds.Min.X)*tallyBytes:]
		out, target := raster.Words(output, y), raster.Words(p.target, y)[area.Min.X:area.Max.X]
		for x, pixel := range target {
			sum, t := binary.LittleEndian.Uint64(sums[x*tallyBytes:]), uint64(pixel)
			inverse, half := inverses[sum>>48], (alphaUnit+alpha*(sum>>48))/2
			r := (alphaUnit*(t&0xFF) + alpha*(sum&0xFFFF) + half) * inverse >> shift
			g := (alphaUnit*(t>>8&0xFF) + alpha*(sum>>16&0xFFFF) + half) * inverse >> shift
			b := (alphaUnit*(t>>16&0xFF) + alpha*(sum>>32&0xFFFF) + half) * inverse >> shift
			out[x] = uint32(r | g<<8 | b<<16 | 1<<24)
		}
	}
}

// tally sums the matched patches, each laid around its pixel.
func (p *problem) tally(matches raster.Plane[match]) (tally kernel.Rows, bounds image.Rectangle) {
	area := matches.Rect
	bounds = withSlack(area.Inset(-p.reach))
	tally = kernel.Rows{Pix: make([]byte, tallyBytes*bounds.Dx()*bounds.Dy()), Stride: tallyBytes * bounds.Dx()}
	pairs, radii := make([]kernel.Pair, area.Dx()), p.radii.Crop(area)
	for radius := 1; radius <= p.reach; radius++ {
		side, window := uniformWindow(radius)
		reference := p.patches(image.Pt(-radius, -radius))
		for y := area.Min.Y; y < area.Max.Y; y++ {
			row, own, n := matches.Row(y), radii.Row(y), 0
			start := (y-radius-bounds.Min.Y)*tally.Stride + (p.reach-radius)*tallyBytes
			// Patches that follow each other don't overlap, so that no sum waits for the one before.
			for first := range side {
				for x := first; x < len(row); x += side {
					if int(own[x]) == radius {
						pairs[n] = kernel.Pair{A: int32(start + x*tallyBytes), B: row[x]}
						n++
					}
				}
			}
			kernel.Vote(tally, reference, pairs[:n], side, window)
		}
	}
	return tally, bounds
}

// uniformWindow returns weights of 1 for a patch, within a square that suits the vector kernel.
func uniformWindow(radius int) (side int, window []uint16) {
	side = (2*radius + 1 + slack) &^ slack
	window = make([]uint16, 4*side*side)
	for y := range 2*radius + 1 {
		for i := range 4 * (2*radius + 1) {
			window[4*side*y+i] = 1
		}
	}
	return side, window
}

// patches returns the reference such that a match is the offset of a point near its centre.
func (p *problem) patches(corner image.Point) kernel.Rows {
	return raster.RowsFrom(p.reference, p.centres.Min.Add(corner))
}
