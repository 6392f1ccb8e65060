package patchwork

import (
	"image"

	"impasto/core/internal/raster"
	"impasto/core/internal/segment"
)

// Canny's parameters. The thresholds are lengths of the Sobel gradient of a blurred L*a*b* picture's
// lightness; higher ones leave faint shapes to large pieces.
const (
	edgeBlur   = 1.2
	weakEdge   = 14
	strongEdge = 32
)

// edgeDistances returns each pixel's distance to the nearest Canny edge of a picture in L*a*b*, in
// thirds of a pixel.
func edgeDistances(lab *image.NRGBA) raster.Plane[uint16] {
	const farAway = 1 << 15
	// The border keeps every loop within its slice.
	blurred := raster.Blur(raster.Pad(lab, lab.Rect.Inset(-1)), edgeBlur)
	distances := raster.NewPlane[uint16](blurred.Rect)
	for i := range distances.Pix {
		distances.Pix[i] = farAway
	}
	traceEdges(distances, gradients(blurred))
	segment.Chamfer(distances)
	return distances.Crop(lab.Rect)
}

// A gradient has its squared length above two bits that give its direction, in eighths of a turn.
type gradient int32

func (g gradient) strength() int32 { return int32(g >> 2) }

func gradients(p *image.NRGBA) []gradient {
	width := p.Rect.Dx()
	all := make([]gradient, width*p.Rect.Dy())
	for y := 1; y < p.Rect.Dy()-1; y++ {
		top := p.Rect.Min.Y + y - 1
		above, row, below, out := raster.Words(p, top), raster.Words(p, top+1), raster.Words(p, top+2), all[y*width:]
		var sum0, sum1, rise0, rise1 int // of the last two columns
		for x := range row {
			a, b, c := int(above[x]&0xFF), int(row[x]&0xFF), int(below[x]&0xFF)
			sum, rise := a+2*b+c, c-a
			if gx, gy := sum-sum0, rise0+2*rise1+rise; x >= 2 && gx*gx+gy*gy >= weakEdge*weakEdge {
				direction := 1
				switch {
				case 6*gy*gy < gx*gx: // tan² 22.5° is about 1/6
					direction = 0
				case 6*gx*gx < gy*gy:
					direction = 2
				case gx*gy < 0:
					direction = 3
				}
				out[x-1] = gradient((gx*gx+gy*gy)<<2 | direction)
			}
			sum0, sum1, rise0, rise1 = sum1, sum, rise1, rise
		}
	}
	return all
}

// traceEdges sets the distance to zero on the strong ridges of the gradient, and on the weak ones
// that join them.
func traceEdges(distances raster.Plane[uint16], all []gradient) {
	w := distances.Stride
	across := [4]int{1, w + 1, w, w - 1}
	var open []int
	claim := func(i int) {
		strength, step := all[i].strength(), across[all[i]&3]
		if distances.Pix[i] != 0 && strength > all[i-step].strength() && strength >= all[i+step].strength() {
			distances.Pix[i] = 0
			open = append(open, i)
		}
	}
	for i, g := range all {
		if g.strength() >= strongEdge*strongEdge {
			claim(i)
		}
	}
	for len(open) > 0 {
		i := open[len(open)-1]
		open = open[:len(open)-1]
		for _, step := range across {
			if all[i-step] != 0 {
				claim(i - step)
			}
			if all[i+step] != 0 {
				claim(i + step)
			}
		}
	}
}
