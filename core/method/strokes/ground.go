package strokes

import (
	"image"

	"impasto/core/internal/colour"
	"impasto/core/internal/flow"
	"impasto/core/internal/raster"
)

// A ground is a region as it is painted, in flat colours of the photo.
type ground struct {
	// room is each pixel's distance from the region's edge, in thirds of a pixel; outside it is 0.
	room raster.Plane[int16]
	// paint has alpha 0 where the region is bare.
	paint *image.NRGBA
	// trend is the direction for flat areas, counted from the corner of room.
	trend flow.Field
}

func newGround(labels raster.Plane[int32], label int32) ground {
	const plenty = 1 << 12
	// The photo's own edge is none of the region's.
	room := raster.NewPlane[int16](labels.Rect.Inset(-1))
	for y := room.Rect.Min.Y; y < room.Rect.Max.Y; y++ {
		row := room.Row(y)
		for x := range row {
			if labels.Nearest(room.Rect.Min.X+x, y) == label {
				row[x] = plenty
			}
		}
	}
	inner, stride := room.Crop(labels.Rect), room.Stride
	for _, way := range [...]int{1, -1} { // A chamfer, down and then up.
		for y := range inner.Rect.Dy() {
			i := (y+1)*stride + 1
			if way < 0 {
				i = len(room.Pix) - 1 - i
			}
			for range inner.Rect.Dx() {
				d, back := room.Pix, i-way*stride
				d[i] = min(d[i], d[i-way]+3, d[back]+3, d[back-1]+4, d[back+1]+4)
				i += way
			}
		}
	}
	return ground{room: inner, paint: image.NewNRGBA(labels.Rect)}
}

// roomAt returns the distance from a place to the region's edge, which is negative outside.
func (g *ground) roomAt(at vec) float64 {
	p := at.pixel()
	if !p.In(g.room.Rect) {
		return -1
	}
	return float64(g.room.At(p.X, p.Y))/3 - 0.5
}

// trendOf returns the vector field within the region (§2.2): that of its own lines and its edge,
// carried far into what is flat.
func (g *ground) trendOf(photo *image.NRGBA) flow.Field {
	const cell, edge = 8, 24 // pixels and levels
	alone := raster.Pad(photo, g.room.Rect)
	var inside colour.Moments
	for y := alone.Rect.Min.Y; y < alone.Rect.Max.Y; y += 2 {
		for x, row, rooms := 0, raster.Words(alone, y), g.room.Row(y); x < len(row); x += 2 {
			if rooms[x] > 0 {
				inside.Add(row[x])
			}
		}
	}
	outside := meanOf(&inside).minus(rgb{edge, edge, edge}).word()
	for y := alone.Rect.Min.Y; y < alone.Rect.Max.Y; y++ {
		row := raster.Words(alone, y)
		for x, room := range g.room.Row(y) {
			if room == 0 {
				row[x] = outside
			}
		}
	}
	near := flow.Measure(alone, cell).Smoothed(3)
	return near.Plus(1, near.Smoothed(12)).Field()
}
