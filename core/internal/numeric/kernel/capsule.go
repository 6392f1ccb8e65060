package kernel

import "image"

// A Capsule is the points within Radius of a line, which runs from (X, Y) for Length in the unit
// direction (Cos, Sin).
type Capsule struct{ X, Y, Cos, Sin, Length, Radius float64 }

type capsuleArgs struct {
	Capsule
	dst           Rows
	rows, vectors int
	// left is the centres of the first four pixels, and top that of the first row.
	left               [4]float64
	top, radius2       float64
	one, four          float64
	last               [vectorPixels]int32 // selects the pixels of a row's last vector that count
	pixel, replaceable uint32
}

// FillCapsule sets the pixels of an area whose centres lie in a capsule; if beneath, only those that are 0.
// Dst starts at the area's corner. Without room for three more pixels after its last row the call is slow.
func FillCapsule(dst Rows, area image.Rectangle, c Capsule, pixel uint32, beneath bool) {
	n := (area.Dx() + 3) / 4
	if !vectors || area.Empty() || !dst.holds(0, image.Pt(4*n, area.Dy())) {
		fillCapsulePortable(dst, area, c, pixel, beneath)
		return
	}
	x := float64(area.Min.X)
	args := capsuleArgs{
		c, dst, area.Dy(), n, [4]float64{x + 0.5, x + 1.5, x + 2.5, x + 3.5}, float64(area.Min.Y) + 0.5, c.Radius * c.Radius,
		1, 4, allFitMasks.last[area.Dx()&3], pixel, ^uint32(0),
	}
	if beneath {
		args.replaceable = 0
	}
	fillCapsule(&args)
}

func fillCapsulePortable(dst Rows, area image.Rectangle, c Capsule, pixel uint32, beneath bool) {
	for y := range area.Dy() {
		row, dy := Words(dst.Pix[y*dst.Stride:])[:area.Dx()], float64(area.Min.Y+y)+0.5-c.Y
		for x := range row {
			if beneath && row[x] != 0 {
				continue
			}
			dx := float64(area.Min.X+x) + 0.5 - c.X
			along, across := float64(dx*c.Cos)+float64(dy*c.Sin), float64(dy*c.Cos)-float64(dx*c.Sin)
			if along > c.Length {
				along -= c.Length
			} else if along > 0 {
				along = 0
			}
			if float64(along*along)+float64(across*across) <= float64(c.Radius*c.Radius) {
				row[x] = pixel
			}
		}
	}
}
