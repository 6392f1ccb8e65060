package insert

import (
	"image"
	"math"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/pixel/raster"
)

const (
	// discRadius is that of Eq. 2's neighbourhood. A wider one lets bolder strokes through.
	discRadius = 3
	// cell is the side of the squares that share a texture, a direction and a semantic weight.
	cell = 4
	// halfTurn is 180° in the unit of angles.
	halfTurn = 128
)

// features are what Eq. 8 compares of a picture.
type features struct {
	// looks holds each pixel's mean Y, I and Q over a disc, and its direction.
	looks    raster.Plane[look]
	textures raster.Plane[texture] // by cell
}

type look struct{ y, i, q, angle uint8 }

func describe(yiq *image.NRGBA, field *orientation.Field) features {
	angles := raster.NewPlane[uint8](field.Cells.Rect)
	for i, v := range field.Cells.Pix {
		angles.Pix[i] = uint8(int(math.Round(v.Angle() / math.Pi * halfTurn)))
	}
	looks := discMeans(yiq)
	for y := range looks.Rect.Max.Y {
		row, cells := looks.Row(y), angles.Row(y/cell)
		for x := range row {
			row[x].angle = cells[x/cell]
		}
	}
	return features{looks, textures(yiq)}
}

// discMeans adds up each disc as spans of running sums along rows.
func discMeans(yiq *image.NRGBA) raster.Plane[look] {
	padded := raster.Pad(yiq, yiq.Rect.Inset(-discRadius))
	sums := raster.NewPlane[raster.Wide](image.Rect(0, -discRadius, padded.Rect.Dx()+1, padded.Rect.Max.Y))
	for y := padded.Rect.Min.Y; y < padded.Rect.Max.Y; y++ {
		row := sums.Row(y)
		for x, pixel := range raster.Words(padded, y) {
			row[x+1] = row[x] + raster.Spread(pixel)
		}
	}
	means, totals := raster.NewPlane[look](yiq.Rect), make([]raster.Wide, yiq.Rect.Dx())
	for y := range yiq.Rect.Max.Y {
		clear(totals)
		pixels := 0
		for dy := -discRadius; dy <= discRadius; dy++ {
			reach := int(math.Sqrt(float64(discRadius*(discRadius+1) - dy*dy)))
			from, to := sums.Row(y + dy)[discRadius-reach:], sums.Row(y + dy)[discRadius+reach+1:]
			for x := range totals {
				totals[x] += to[x] - from[x]
			}
			pixels += 2*reach + 1
		}
		row := means.Row(y)
		for x, total := range totals {
			mean := total.Over(uint32(pixels)).Word()
			row[x] = look{y: uint8(mean), i: uint8(mean >> 8), q: uint8(mean >> 16)}
		}
	}
	return means
}
