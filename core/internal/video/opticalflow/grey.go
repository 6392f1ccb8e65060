package opticalflow

import (
	"image"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
)

// margin is how far a level's edge is repeated, in pixels: room for a patch that has left it, and for a vector's reading.
const margin = 12

// Grey is a frame's brightness.
type Grey = raster.Plane[uint8]

// GreyOf returns the brightness of a frame whose bounds start at the origin.
func GreyOf(frame *image.NRGBA) Grey {
	g := raster.NewPlane[uint8](frame.Rect)
	for y := range g.Rect.Max.Y {
		kernel.Luma(g.Row(y), raster.Row(frame, y))
	}
	return g
}

// Halve averages each 2×2 block. The search starts from a frame that was halved once.
func Halve(g Grey) Grey {
	half := raster.NewPlane[uint8](raster.Halved(g.Rect, 1))
	for y := range half.Rect.Max.Y {
		out, top, bottom := half.Row(y), g.Row(2*y), g.Row(min(2*y+1, g.Rect.Max.Y-1))
		below := kernel.Words(bottom)
		for x, a := range kernel.Words(top) {
			const even = 0x00FF00FF
			b := below[x]
			sums := (a&even + a>>8&even + b&even + b>>8&even + 0x00020002) >> 2
			out[2*x], out[2*x+1] = byte(sums), byte(sums>>16)
		}
		for x := 2 * len(below); x < len(out); x++ {
			right := min(2*x+1, len(top)-1)
			out[x] = byte((int(top[2*x]) + int(top[right]) + int(bottom[2*x]) + int(bottom[right]) + 2) >> 2)
		}
	}
	return half
}

// padded returns a copy in an arena with a margin all around.
func padded(a *raster.Arena, g Grey) Grey {
	area := g.Rect.Inset(-margin)
	out := Grey{Pix: a.Bytes(raster.Area(area.Size())), Stride: area.Dx(), Rect: area}
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row, own := out.Row(y), g.Row(max(0, min(y, g.Rect.Max.Y-1)))
		copy(row[margin:], own)
		for x := range margin {
			row[x], row[margin+len(own)+x] = own[0], own[len(own)-1]
		}
	}
	return out
}
