package patchwork

import (
	"bytes"
	"image"
	"slices"

	"impasto/core/internal/measure/segment"
	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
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
	ridges := ridgesOf(lab)
	distances := raster.Plane[uint16]{Pix: slices.Repeat([]uint16{farAway}, len(ridges.Pix)), Stride: ridges.Stride, Rect: ridges.Rect}
	traceEdges(distances, ridges.Pix)
	segment.Chamfer(distances)
	return distances.Crop(lab.Rect)
}

// ridgesOf returns the ridges of the blurred lightness's gradient, with a border that has none.
func ridgesOf(lab *image.NRGBA) raster.Plane[byte] {
	ridges, width := raster.NewPlane[byte](lab.Rect.Inset(-1)), lab.Rect.Dx()
	var rows [3][]kernel.Edge
	for i := range rows {
		rows[i] = make([]kernel.Edge, width+2)
	}
	blurred := raster.Blur(raster.Pad(lab, ridges.Rect), edgeBlur)
	for y := lab.Rect.Min.Y; y <= lab.Rect.Max.Y; y++ {
		rows = [...][]kernel.Edge{rows[1], rows[2], rows[0]}
		if clear(rows[2]); y < lab.Rect.Max.Y {
			kernel.Sobel(rows[2][1:][:width], raster.RowsFrom(blurred, image.Pt(ridges.Rect.Min.X, y-1)), weakEdge*weakEdge)
		}
		if y > lab.Rect.Min.Y {
			kernel.Ridges(ridges.Row(y - 1)[1:][:width], rows, strongEdge*strongEdge)
		}
	}
	return ridges
}

// traceEdges sets the distance to zero on the strong ridges, and on the weak ones that join them. It
// erases those ridges.
func traceEdges(distances raster.Plane[uint16], ridges []byte) {
	w := distances.Stride
	var open []int
	for from := 0; ; {
		next := bytes.IndexByte(ridges[from:], kernel.StrongRidge)
		if next < 0 {
			return
		}
		from += next
		for open = append(open, from); len(open) > 0; {
			i := open[len(open)-1]
			open, distances.Pix[i], ridges[i] = open[:len(open)-1], 0, kernel.NoRidge
			above, row, below := (*[3]byte)(ridges[i-w-1:]), (*[3]byte)(ridges[i-1:]), (*[3]byte)(ridges[i+w-1:])
			if (above[0]|above[1]|above[2]|row[0]|row[2]|below[0]|below[1]|below[2])&kernel.WeakRidge == 0 {
				continue
			}
			for _, n := range [...]int{i - w - 1, i - w, i - w + 1, i - 1, i + 1, i + w - 1, i + w, i + w + 1} {
				if ridges[n] == kernel.WeakRidge {
					open, ridges[n] = append(open, n), kernel.NoRidge
				}
			}
		}
	}
}
